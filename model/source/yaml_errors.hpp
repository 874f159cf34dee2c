#pragma once

#include <string_view>

#include "model/source/input.hpp"

namespace trackcheck {

// Adds one error to `input` for YAML that could not be parsed. The parser may stop far past the real mistake. So this
// searches the lines from `last_value`, the last value read, to `stopped` for a tab, an unclosed quote or an unclosed
// bracket. If it finds none, it reports the parser's own message, with advice.
void report_yaml_error(Input& input, Position last_value, Position stopped, std::string_view parser_message);

// Warns if the quoted value at `start` runs on over a line that is indented too little to be part of it. The parser
// allows that, so a lost quote mark can swallow the keys that follow.
void warn_of_a_long_quote(Input& input, Position start);

}  // namespace trackcheck
