#pragma once

#include "checks/analysis/analysis.hpp"
#include "checks/analysis/circuits/solution.hpp"
#include "cli/draw/scene.hpp"
#include "cli/report/console.hpp"

// What `solve` prints, plots and writes.
namespace trackcheck {

using Solutions = std::vector<std::reference_wrapper<const Solution>>;

std::string solutions_text(const Analysis& analysis, const Solutions& solutions, const Terminal& terminal);
std::string solutions_json(const Analysis& analysis, const Solutions& solutions);
// These take only the circuits that could be solved, and throw std::runtime_error if there is none.
Scene solutions_plot(const Design& design, const Solutions& solutions);
std::string solutions_spice(const Design& design, const Solutions& solutions);

}  // namespace trackcheck
