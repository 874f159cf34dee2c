#pragma once

#include "model/network/insulated_legs.hpp"
#include "model/network/rail_graph.hpp"
#include "model/network/search.hpp"
#include "model/source/input.hpp"

namespace trackcheck {

// Sections in different layers may lie over one another, and so may overlays.
enum class Layer : std::uint8_t { circuit, counter, overlay };

// The track that a section covers. Sections that no boundary parts share one area.
struct Area {
  Layer layer;
  EdgeSet edges;
  std::vector<Ref<Section>> sections;
  bool stand_in = false;  // a bonding-level section that could not be derived, spread as at scheme level
  // Track declared undetected that no boundary keeps it from. It is not among the edges, unless the section is placed
  // in it.
  EdgeSet runs_into{};
  bool dual_gauge = false;   // it has a third rail, so it is spread as at scheme level
  bool cut_short = false;    // at bonding level, it stops at the joints of a leg whose bond is missing or misplaced
  bool may_overlap = false;  // it is an axle counter that lists its own heads
};

// Sections that hold the same track.
struct Overlap {
  std::vector<Ref<Section>> sections;
  EdgeSet shared;
};

// Which sections cover which track.
struct Coverage {
  std::vector<Area> areas;
  std::vector<Ref<Area>> area_of;  // by section
  Groups<Ref<Area>> areas_on;      // by edge
  std::vector<Overlap> overlaps;
  std::vector<InsulatedLeg> insulated_legs;
  // By section: why it could not be derived, as the fault's rule or the missing key.
  std::vector<std::string_view> obstacle;
  std::map<Ref<Section>, ObjectRef> lacking;  // where that is a key, the object that lacks it

  const Area& operator[](Ref<Area> area) const { return areas[area.index]; }
  std::span<const Ref<Area>> on(Ref<Edge> edge) const { return areas_on[edge.index]; }
  // None, if no track circuit covers the edge.
  Ref<Area> circuit_on(Ref<Edge> edge) const;
  // Whether a section that can prove the track clear covers it. An overlay proves nothing.
  bool detects(Ref<Edge> edge) const;
  bool covers(Ref<Area> area, Ref<Edge> edge) const { return contains(on(edge), area); }
};

// Whether a section of that type, written at scheme level, ends at the vertex.
bool bounds(const Vertex& vertex, SectionType type);

// The step that leads from one of a section's places into it. Of a place on a boundary, that is the side on which
// the section's other places lie; with nothing to decide it, there is none.
Step step_into(const TrackGraph& graph, const Section& section, const Place& place);

// The step that leads from the place into those edges; none, if it lies outside them.
Step step_in_area(const TrackGraph& graph, const EdgeSet& edges, const Place& place);

// A section that cannot be placed is an error in `input`.
Coverage derive_coverage(Input& input, const Design& design, const TrackGraph& graph, const SignallingRails& rails,
                         const RailCrossings& crossings);
std::vector<Overlap> find_overlaps(const TrackGraph& graph, const Coverage& coverage);

}  // namespace trackcheck
