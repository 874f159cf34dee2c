#pragma once

#include <string>

#include "model/design/table.hpp"

namespace trackcheck {

// The design as one YAML file, one object to a line, that reads back to the same design.
std::string write_design(const Design& design);
// What stands above the collections, with its includes merged.
Value write_header(const Design& design);
std::string one_line_of_yaml(const Value& value);

}  // namespace trackcheck
