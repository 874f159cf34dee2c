#include "model/source/table_marks.hpp"

#include <algorithm>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// Warns that something is struck through or hidden. Returns whether it is to be left out.
bool pass_over(Input& input, Position position, std::string_view what) {
  input.passed_over_cells = true;
  input.warning(position, "{}, {}", what,
                input.takes_every_cell ? "but is read, since the design does not load without all such cells"
                                       : "and is not read");
  return !input.takes_every_cell;
}

void heed_flaw(Input& input, Cell& cell) {
  switch (cell.flaw) {
    case Cell::Flaw::none:
      break;
    case Cell::Flaw::error:
      input.warning(cell.position, "this cell holds an error");
      break;
    case Cell::Flaw::uncalculated:
      input.warning(cell.position, "this formula has no saved result: open the workbook in a spreadsheet, and save it");
      break;
    case Cell::Flaw::struck:
      if (pass_over(input, cell.position, "this cell is struck through")) cell.text.clear();
      break;
    case Cell::Flaw::partly_struck:
      input.warning(cell.position, "some of this cell is struck through, so it is read as '{}'", cell.text);
      break;
    case Cell::Flaw::marked:
      input.warning(cell.position, "this cell has a raised or lowered mark, and is read without it, as '{}'",
                    cell.text);
      break;
  }
}

// Rows that follow one another get one warning. Returns how many from the first are to be left out.
std::size_t heed_unseen_rows(Input& input, std::span<const Row> rows) {
  const Cell::Showing showing = rows.front().back().showing;
  const auto run = static_cast<std::size_t>(
      std::ranges::find_if(rows, [&](const Row& row) { return row.back().showing != showing; }) - rows.begin());
  const std::string which = run == 1 ? "this row" : fmt::format("this run of {} rows", run);
  if (showing == Cell::Showing::hidden)
    return pass_over(input, rows.front().front().position, which + " is hidden") ? run : 0;
  input.warning(rows.front().front().position, "{} is hidden by a filter, and is read all the same", which);
  return 0;
}

}  // namespace

void heed_marks(Input& input, DataTable& table, const Row& titles, std::size_t key_column) {
  std::vector<bool> is_struck_column(titles.size());
  for (std::size_t i = 0; i < titles.size(); ++i) {
    if (titles[i].flaw != Cell::Flaw::struck || i == key_column) continue;
    is_struck_column[i] = pass_over(input, titles[i].position, "this column's heading is struck through");
    if (is_struck_column[i]) table.headings[i].name.clear();
  }
  Grid kept;
  Cell::Showing above = Cell::Showing::shown;
  std::size_t to_leave_out = 0;
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    Row& row = table.rows[i];
    const Cell::Showing showing = row.back().showing;
    if (showing != Cell::Showing::shown && showing != above)
      to_leave_out = heed_unseen_rows(input, std::span(table.rows).subspan(i));
    above = showing;
    if (to_leave_out > 0) {
      --to_leave_out;
      continue;
    }
    const Cell key = DataTable::cell(row, key_column);
    const bool is_struck = key.flaw == Cell::Flaw::struck;
    if (is_struck && pass_over(input, key.position, "this row is struck through")) continue;
    for (std::size_t column = 0; column < row.size() && !is_struck; ++column) {
      if (column < titles.size() && is_struck_column[column]) {
        row[column].text.clear();
      } else {
        heed_flaw(input, row[column]);
      }
    }
    kept.push_back(std::move(row));
  }
  table.rows = std::move(kept);
}

}  // namespace trackcheck
