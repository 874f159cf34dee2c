#pragma once

#include "model/design/collections.hpp"
#include "model/source/workbook.hpp"

// A whole design as a workbook: one sheet of keys and values for the top of the file, and one for each collection.
namespace trackcheck {

inline constexpr std::string_view top_sheet = "Design";

// Whether the bytes are those of a workbook whose top sheet names the format of a design.
bool is_design_workbook(std::string bytes);

// The map that the top sheet stands for. Its nodes live in `tree`. Returns nothing after an error in `input`, and
// throws std::runtime_error if there is no such sheet.
std::optional<Node> read_top_sheet(Input& input, Tree& tree, const std::string& path, Workbook& book);

// The sheets that are named like collections. Any other that is not named as a note gets a warning at `position`.
std::vector<std::pair<Kind, const Workbook::Sheet*>> collection_sheets(Input& input, const Workbook& book,
                                                                       Position position);

}  // namespace trackcheck
