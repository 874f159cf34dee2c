#pragma once

#include <string>
#include <vector>

#include "model/source/input.hpp"

namespace trackcheck {

inline constexpr std::size_t max_cells = 5'000'000;
inline constexpr std::size_t max_columns = 1000;
inline constexpr std::size_t max_unzipped_bytes = std::size_t{128} << 20U;

struct Cell {
  std::string text;  // trimmed
  Position position;
  bool exact = false;  // a workbook's own number, in which a point is a decimal point
};

// The cells of one sheet, without empty rows or the empty cells that end a row.
using Row = std::vector<Cell>;
using Grid = std::vector<Row>;

// Splits a text file at that separator, up to `most_rows`. Problems go to `input` only where it is given.
Grid split_csv(Input* input, std::string_view text, std::uint32_t file, char separator,
               std::size_t most_rows = SIZE_MAX);

// Adds the sheet to the sources, a line for each row. With no name, it is the one called `fallback`, or else the first
// that is visible.
std::optional<Grid> read_worksheet(Input& input, const std::string& path, const std::string& bytes,
                                   std::string_view sheet, std::string_view fallback, Position named_at);

}  // namespace trackcheck
