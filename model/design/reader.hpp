#pragma once

#include <filesystem>
#include <optional>
#include <span>

#include "model/design/headings.hpp"
#include "model/source/input.hpp"

namespace trackcheck {

inline constexpr std::size_t max_include_depth = 32;

// What is read along with a design.
struct Companions {
  std::span<const std::filesystem::path> fragments;
  // The headings that its packs give. It is called only if there are tables, and before the objects are read.
  std::function<Headings(const Design&)> headings_of_packs;
};

// Reads the design file `file`, the files that it includes, and then the fragments, into `design`. Give no `file` if
// `design` already holds an imported layout. Errors go to `input`, and the design must not be used if `input.failed()`.
void read_design(Input& input, std::optional<std::uint32_t> file, const Companions& companions, Design& design);
// The same, for a design that is a workbook.
void read_design_workbook(Input& input, const std::string& path, std::string bytes, const Companions& companions,
                          Design& design);

}  // namespace trackcheck
