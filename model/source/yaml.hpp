#pragma once

#include <optional>

#include "model/source/input.hpp"
#include "model/source/tree.hpp"

namespace trackcheck {

inline constexpr std::size_t max_nesting = 40;
// Aliases may add this many values to a file, and ten more for each byte of it.
inline constexpr std::size_t max_alias_expansion = 1'000'000;

// Parses one YAML document, with aliases and merge keys resolved. A repeated key is reported and left out;
// any other error gives no tree.
std::optional<Tree> parse_yaml(Input& input, std::uint32_t file);

}  // namespace trackcheck
