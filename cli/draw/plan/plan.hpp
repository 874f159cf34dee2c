#pragma once

#include "checks/analysis/analysis.hpp"
#include "checks/analysis/crossing_duties.hpp"
#include "checks/engine/finding.hpp"
#include "cli/draw/layout/layout.hpp"
#include "cli/draw/plan/canvas.hpp"
#include "cli/draw/plan/sheets.hpp"

namespace trackcheck {

// What the stages of drawing a bonding or scheme plan share.
struct Plan {
  const Network& network;
  const Design& design;
  const TrackGraph& graph;
  const Layout& layout;
  double gap;  // between the rails; zero in a scheme plan
  Canvas& canvas;
  std::map<ObjectRef, std::vector<std::string>> duties = crossing_duties(design);

  bool two_rail() const { return gap > 0; }
  Point on_rail(const Place& place, Side side) const {
    return layout.at(place) + Point{0, layout.rail_offset(graph.leaving(place, Direction::increasing).edge(), side)};
  }
  void add(Figure figure, ObjectRef object) const {
    figure.object = design.path_of(object);
    canvas.add(std::move(figure));
  }
  // Of two ways of drawing a symbol, the one that lies over less of what is there already; the first, if equal.
  template <class Draw>
  Figure on_clearer_side(double preferred, Point centre, Draw draw) const {
    const auto cost = [&](double side) {
      Box box = draw(side).bounds();
      (side < 0 ? box.bottom : box.top) = centre.y + side * (gap / 2 + 2.2);
      return canvas.collisions(box);
    };
    return draw(cost(-preferred) < cost(preferred) ? -preferred : preferred);
  }
  // Labels the object with its id, and with its kilometrage if a place is given.
  void label(ObjectRef object, Point anchor, double standoff, double side, const Place* place = nullptr) const;
};

// Places that a plan marks, at which the track graph has no cut of its own.
struct PlanMarks {
  struct Extent {
    ObjectRef object;
    Place centre;
    std::array<Place, 2> ends;
  };
  std::vector<std::pair<ObjectRef, Place>> clearance_points;
  std::vector<Extent> tuned_zones;
  std::vector<Extent> roads;
  std::vector<Place> cuts;  // all of those, and some at which a loop of track can be broken
};

PlanMarks find_marks(const Analysis& analysis);
// By vertex, the half width of the symbols there.
std::vector<double> room_needed(const Network& network, const PlanMarks& marks, bool two_rail);

// The stages of a plan, in the order in which they are run. Each adds figures and labels to the canvas.
void highlight_path(const Plan& plan, std::span<const RailStretch> path);
void draw_track(const Plan& plan);
void draw_pointwork(const Plan& plan);
void draw_fittings(const Plan& plan, const PlanMarks& marks);
void draw_cables(const Plan& plan);
void draw_approaches(const Plan& plan);
void draw_substations(const Plan& plan);
void label_sections(const Plan& plan);
void label_tracks(const Plan& plan);
// Round kilometrages of that track, each with its x.
std::vector<RulerTick> ruler_ticks(const Network& network, const Layout& layout, const Track& track);
// Rings each finding that has a place in the drawing, with its number.
void ring_findings(const Plan& plan, std::span<const Finding> findings);

// "152+800".
std::string format_chainage(Length at);
// "A" to "Z", then "AA".
std::string letter_for(std::size_t number);
// The x of a kilometrage, on the longest track that has it.
std::optional<double> x_of_kilometrage(const Network& network, const Layout& layout, Length at);

}  // namespace trackcheck
