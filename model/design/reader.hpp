#pragma once

#include <filesystem>
#include <optional>
#include <span>

#include "model/design/design.hpp"
#include "model/source/input.hpp"

namespace trackcheck {

inline constexpr std::size_t max_include_depth = 32;

// Adds to `design` the design file `file` (none for an imported layout), what it includes, and the fragments.
// The design may be used only if the input has not failed.
void read_design(Input& input, std::optional<std::uint32_t> file, std::span<const std::filesystem::path> fragments,
                 Design& design);

}  // namespace trackcheck
