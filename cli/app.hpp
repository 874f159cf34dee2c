#pragma once

#include <string>
#include <vector>

#include "cli/report/console.hpp"

namespace trackcheck {

// The whole program, given its arguments without its own name. Returns the exit code.
int run(std::vector<std::string> arguments, const Console& console);

}  // namespace trackcheck
