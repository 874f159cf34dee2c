#pragma once

#include <optional>

#include "model/source/input.hpp"
#include "model/source/tree.hpp"

namespace trackcheck {

// To the same tree as YAML gives, within the same limit on nesting.
std::optional<Tree> parse_json(Input& input, std::uint32_t file);

}  // namespace trackcheck
