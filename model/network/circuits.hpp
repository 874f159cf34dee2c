#pragma once

#include "model/network/paths.hpp"

namespace trackcheck {

// Rail of one circuit, all in one piece, in which a break would cut off no receiver.
struct ParallelRail {
  std::vector<Ref<Conductor>> rails;
  Length length;  // the longest run along it
};

// How a track circuit is made of rails.
struct Circuit {
  // Its traction rail, if it is single-rail: the nets that run on past its ends, unjointed or by a traction bond.
  std::vector<Ref<Net>> common;
  std::vector<const Receiver*> unfed;

  // The rest is known at bonding level alone.
  Ref<Net> positive;
  std::vector<Ref<Conductor>> series;  // a break in one would cut off a receiver; sorted
  std::vector<ParallelRail> parallel;  // longest first; not the traction rail

  bool single_rail() const { return !common.empty(); }
};

// One for each section. That of an axle counter, an overlay or a section that could not be derived is empty.
std::vector<Circuit> derive_circuits(const Design& design, const TrackGraph& graph, const SignallingRails& rails,
                                     const Coverage& coverage, std::span<const AreaPaths> paths);

// A stretch of one rail.
struct RailStretch : Stretch {
  Side rail;
};
// Rails that follow one another in the list, and on the ground, become one stretch. Those of no length are left out.
std::vector<RailStretch> rail_stretches(const TrackGraph& graph, std::span<const Ref<Conductor>> rails);
// Left rails before right, each in order of track and kilometrage.
void sort_by_rail(std::vector<Ref<Conductor>>& rails);

}  // namespace trackcheck
