#pragma once

#include <filesystem>
#include <span>

#include "model/source/grid.hpp"

namespace trackcheck {

struct Heading {
  std::string name;  // as typed, without its unit
  std::string unit;  // from the brackets in "at (km)"
  Position position;
};

// A CSV file or a worksheet: the headings, and the rows below them.
struct DataTable {
  std::vector<Heading> headings;
  Grid rows;
  char separator = 0;  // none, for a worksheet

  // The column with any of those names, in any letter case or spacing.
  std::optional<std::size_t> column(std::initializer_list<std::string_view> names) const;
  // Empty where the row is short or the table lacks the column.
  static Cell cell(const Row& row, std::optional<std::size_t> column);

  // Rewrites decimal commas and thousands separators in those columns. A figure that could be read either way is read
  // as the others in its column are, or else those in the other columns. With nothing to decide it, it is left.
  void settle_figures(std::span<const std::size_t> columns);
};

// `name` is a path, perhaps with "#Sheet". The header is the first row that has all the `required` headings.
// `sheet` is the worksheet to prefer if the name gives none.
std::optional<DataTable> read_table(Input& input, const std::string& name, Position named_at,
                                    std::initializer_list<std::string_view> required, std::string_view sheet = {});
std::optional<DataTable> parse_table(Input& input, const std::string& name, std::string bytes, Position named_at,
                                     std::initializer_list<std::string_view> required, std::string_view sheet = {});

// Warns of each column that has none of those names.
void warn_of_other_columns(Input& input, const DataTable& table, std::initializer_list<std::string_view> known);

}  // namespace trackcheck
