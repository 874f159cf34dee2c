#pragma once

#include <optional>
#include <span>

#include "model/source/input.hpp"

namespace trackcheck {

struct Cell {
  std::string text;  // trimmed
  Position position;
};

// The cells under the wanted headings, row by row, in the order of `headings`. The header is the first row that has
// them all, in any letter case and with any unit in brackets. Rows above it and empty rows are passed over. Commas,
// semicolons or tabs may separate the cells.
struct Columns {
  std::vector<std::string> units;  // from the headings, in lower case
  std::vector<std::vector<Cell>> rows;
};
std::optional<Columns> read_columns(Input& input, std::uint32_t file, std::span<const std::string_view> headings);

}  // namespace trackcheck
