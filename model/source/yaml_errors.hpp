#pragma once

#include <string_view>

#include "model/source/input.hpp"

namespace trackcheck {

// The parser stops where it gave up, which may be far past the slip. This looks between the last value
// that it read and that place for the usual causes, and reports the cause where it finds one.
void report_yaml_error(Input& input, Position last_value, Position stopped, std::string_view parser_message);

}  // namespace trackcheck
