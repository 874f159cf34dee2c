#pragma once

#include "model/network/fleet.hpp"
#include "model/network/graph.hpp"

namespace trackcheck {

// A centre line, with the kilometrage of each point measured from some origin on it.
struct CentreLine {
  std::vector<Point> points;
  std::vector<double> distances;

  // Beyond its ends, the line goes straight on.
  Point at(double distance) const;
};

class Alignments {
 public:
  explicit Alignments(const Design& design);

  // The centre line each way from the start of the step, on the straight route and for as far as it is drawn.
  // Nothing, if none of it ahead is.
  std::optional<CentreLine> through(const TrackGraph& graph, Step step) const;

 private:
  void follow(const TrackGraph& graph, Step first, double sign, CentreLine& line) const;

  std::vector<CentreLine> tracks_;
};

struct Separation {
  Length distance;  // along the line, from its origin
  Length widening;  // the throw of the vehicles on both lines, there
};

// Where a vehicle on `own` stands clear of one on `other`: the centre lines are `centres` apart, plus the
// end or centre throw of the worst body on each. Nothing, if the lines do not meet at their origins or never part.
std::optional<Separation> find_separation(const CentreLine& own, const CentreLine& other, Length centres,
                                          std::span<const Body> bodies);

}  // namespace trackcheck
