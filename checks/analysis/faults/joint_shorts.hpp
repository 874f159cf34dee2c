#pragma once

#include "checks/analysis/faults/fault.hpp"

namespace trackcheck {

// Adds each joint shorted, with what the connections and polarities alone say of it.
void add_joint_shorts(const Analysis& analysis, std::vector<Fault>& faults);

// Whether the section is a track circuit with rails of its own.
inline bool has_own_rails(const Section& section) {
  return section.is_track_circuit() && section.type != SectionType::overlay;
}

}  // namespace trackcheck
