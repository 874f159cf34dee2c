#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/source/input.hpp"

namespace trackcheck {

// A table that is over any of these limits is refused, so that no file can use up the memory.
inline constexpr std::size_t max_cells = 5'000'000;
inline constexpr std::size_t max_columns = 1000;

struct Cell {
  // Why a workbook's cell may not say what its owner takes it to.
  enum class Flaw : std::uint8_t {
    none,
    error,
    uncalculated,
    struck,         // all its text is struck through
    partly_struck,  // that part is not in `text`
    marked          // it has a raised or lowered mark, which is not in `text`
  };
  enum class Showing : std::uint8_t { shown, hidden, filtered };

  std::string text;  // trimmed
  Position position;
  bool exact = false;  // a workbook's own number, in which a point is a decimal point
  Flaw flaw = Flaw::none;
  bool is_merged = false;            // it is a copy of the cell above, with which it is merged
  Showing showing = Showing::shown;  // of its row, in the row's last cell
  std::optional<double> held{};      // the number itself, where its format scales it or gives it a unit
};

// The cells of one sheet, without empty rows or the empty cells that end a row.
using Row = std::vector<Cell>;
using Grid = std::vector<Row>;

// Splits text into rows and cells at that separator, and stops after `most_rows`. Reports an unclosed quote to `input`.
// A table over the limits is reported too, and gives no rows. Pass a null `input` to try a separator without reporting
// anything.
Grid split_csv(Input* input, std::string_view text, std::uint32_t file, char separator,
               std::size_t most_rows = SIZE_MAX);

}  // namespace trackcheck
