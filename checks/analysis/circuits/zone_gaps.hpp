#pragma once

#include "checks/analysis/analysis.hpp"

namespace trackcheck {

// The part of a tuned zone in which one axle drops neither circuit, in dry ballast. Track that an axle counter
// covers is left out, and so is any that is neither in an audio circuit nor in a gap between sections.
struct ZoneGap {
  bool ends_a_circuit = false;   // an audio circuit ends there; if not, there is nothing more
  bool has_any_figures = false;  // the zone gives its tuning, or a circuit beside it can be solved
  std::vector<Need> needs;
  std::optional<Length> length{};  // from the first such place to the last
  Resistance shunt{};              // of that axle
};

// The axle has the railway's test shunt, or `poorer` if that is higher.
ZoneGap gap_in(const Analysis& analysis, const TunedZone& zone, Resistance poorer = {});

}  // namespace trackcheck
