#pragma once

#include "model/network/alignment.hpp"
#include "model/network/fleet.hpp"
#include "model/network/paths.hpp"

namespace trackcheck {

// All that is derived from a design. It is built once, and rules only query it.
// It may be used only if the input has not failed, and the design must outlive it.
struct Network {
  Network(Input& input, const Design& of);

  const Design& design;
  const TrackGraph graph;
  const Alignments alignments;
  const std::optional<Fleet> fleet;
  const Coverage coverage;
  const DeadZones dead;

  const Area& area(const Section& section) const { return coverage[coverage.area_of[section.index]]; }
  const AreaPaths& paths(Ref<Area> area) const { return paths_[area.index]; }
  const AreaPaths& paths(const Section& section) const { return paths(coverage.area_of[section.index]); }
  std::span<const Meeting> meetings(const Section& section) const {
    return meetings_[coverage.area_of[section.index].index];
  }
  // The section of an area; the first, where several overlap.
  const Section& section(Ref<Area> area) const { return design.sections[coverage[area].sections.front()]; }
  std::string_view obstacle(const Section& section) const { return coverage.obstacle[section.index]; }

  std::vector<Ref<Section>> neighbours(const Section& section) const;
  // The tracks that an object lies on.
  std::vector<Ref<Track>> tracks_of(ObjectRef object) const;
  // The joints, tuned zones or heads at the finish of the step.
  std::vector<ObjectRef> boundaries_after(Step step) const;
  // "480 m to 552 m on main and 0 m to 52 m on siding".
  std::string describe(const EdgeSet& edges) const;

 private:
  std::vector<AreaPaths> paths_;
  Groups<Meeting> meetings_;
};

}  // namespace trackcheck
