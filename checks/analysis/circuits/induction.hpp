#pragma once

#include "checks/analysis/circuits/crosstalk.hpp"

namespace trackcheck {

// Adds what each circuit of its frequency on a track alongside induces in the model's spans, with a train on that
// circuit at the place that makes it greatest.
void add_induced(const Analysis& analysis, const Section& section, const CircuitModel& model, Strays& strays);

}  // namespace trackcheck
