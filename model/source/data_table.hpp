#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <span>

#include "model/source/grid.hpp"

namespace trackcheck {

// The title of one column.
struct Heading {
  std::string name;  // as typed, without its unit
  std::string unit;  // from the brackets in "at (km)"
  Position position;
};
// Parts the unit from the name.
Heading heading_of(const Cell& cell);

// Whether the text only says that there is nothing to give: a dash, or "n/a".
bool gives_nothing(std::string_view text);

// A CSV file or a worksheet: the headings, and the rows below them.
struct DataTable {
  std::vector<Heading> headings;
  Grid rows;
  char separator = 0;  // none, for a worksheet

  // The index of the column with one of those names, in any letter case or spacing. Earlier names are tried first.
  // Returns nothing if there is no such column.
  std::optional<std::size_t> column(std::initializer_list<std::string_view> names) const;
  // The row's cell in that column. Its text is empty if the row is too short or the table lacks the column.
  static Cell cell(const Row& row, std::optional<std::size_t> column);

  // Rewrites the ambiguous figures in those columns: "1,200" could be 1.2 or 1200. If the other figures in its column
  // show which mark is the decimal one, it is read in the same way. If they do not, the other columns decide. If
  // nothing decides, the figure is left as typed.
  void settle_figures(std::span<const std::size_t> columns);
};

// What a reader expects of a table.
struct TableShape {
  // The header is the first row that has all these headings. The first of them says what a row is about.
  std::vector<std::string_view> required;
  std::string_view sheet{};                       // the worksheet to prefer
  std::map<std::string, std::string> headings{};  // what the user's own headings stand for, by their squashed text
  // Makes the test of whether a row is surely an entry, and not a note under the table. Without it, one is if it fills
  // the first required column and another, and is not labelled as a note.
  std::function<std::function<bool(const Row&)>(const DataTable&)> test_of_entries{};
};

// Reads a CSV file or a worksheet. `name` is a path, perhaps with "#Sheet" after it. Returns nothing, with an error in
// `input`, if the file cannot be read or has no header. `named_at` is where the user named the file.
std::optional<DataTable> read_table(Input& input, const std::string& name, Position named_at, const TableShape& shape);
// The same, for a file whose bytes have been read already.
std::optional<DataTable> parse_table(Input& input, const std::string& name, std::string bytes, Position named_at,
                                     const TableShape& shape);
// The same, for the cells of the file that was last added to `input.sources`.
std::optional<DataTable> table_in(Input& input, Grid grid, const TableShape& shape, char separator = 0);

// Warns of each column whose name is not in `known`. A known column that is given twice is an error.
void warn_of_other_columns(Input& input, const DataTable& table, std::initializer_list<std::string_view> known);

}  // namespace trackcheck
