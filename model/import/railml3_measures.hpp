#pragma once

#include <map>

#include "model/import/xml.hpp"

namespace trackcheck {

// The kilometrages of a railML 3 file. One may jump, or run back on itself, part of the way along a net element.
class Measures {
 public:
  explicit Measures(const Element& root);

  // In metres, by the first positioning system that the net element has. Nothing, unless that runs from end to end.
  std::optional<double> length_of(const Element& net_element) const;

  struct Share {
    double value;            // of the net element's length, from its start
    std::string_view doubt;  // why it may be wrong, in words that follow the measure; empty if there is no doubt
  };
  // Where a <linearCoordinate> lies on a net element of that length. Nothing, if the element's measures do not say.
  std::optional<Share> share_at(const Element& net_element, double length, const Element& coordinate) const;

 private:
  struct System {
    double metres_in_a_unit = 1;
    std::map<double, double> anchors{};  // from a measure to how far along the line it really is
  };
  // Some of a net element over which the kilometrage runs evenly. Its measures are without the system's own jumps.
  struct Run {
    double from_share, to_share;
    double from_measure, to_measure;
  };
  const System& system_of(std::string_view id) const;
  double without_jumps(std::string_view system, double measure) const;
  // Empty, unless the system's anchors show that the measure comes twice, or not at all.
  std::string_view doubt_about(std::string_view system, double measure) const;
  std::vector<Run> runs_of(const Element& net_element, std::string_view system) const;

  std::map<std::string_view, System> systems_;
};

}  // namespace trackcheck
