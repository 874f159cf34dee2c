#pragma once

#include <string>

#include "model/design/design.hpp"

namespace trackcheck {

// The design as one YAML file, one object to a line, that reads back to the same design.
std::string write_design(const Design& design);

}  // namespace trackcheck
