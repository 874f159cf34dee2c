#include "model/design/design_workbook.hpp"

#include <algorithm>
#include <ranges>

#include "model/design/document.hpp"
#include "model/design/table_cells.hpp"
#include "model/design/table_rows.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

bool is_design_workbook(std::string bytes) {
  try {
    Workbook book(std::move(bytes));
    const Workbook::Sheet* top = book.find(top_sheet);
    if (top == nullptr) return false;
    Input unused;
    const auto names_it = [](const Cell& cell) { return lower_case(cell.text).starts_with("trackcheck/"); };
    const Grid grid = book.read(unused, {}, *top);
    // One that has lost its format is still a design, and must not be passed over in silence.
    const auto is_the_header = [](const Row& row) {
      return row.size() == 2 && squashed(row[0].text) == "key" && squashed(row[1].text) == "value";
    };
    return std::ranges::any_of(grid | std::views::join, names_it) ||
           (std::ranges::any_of(grid, is_the_header) && book.find("tracks") != nullptr);
  } catch (const std::runtime_error&) {
    return false;
  }
}

std::optional<Node> read_top_sheet(Input& input, Tree& tree, const std::string& path, Workbook& book) {
  const Workbook::Sheet* top = book.find(top_sheet);
  if (top == nullptr)
    throw std::runtime_error(
        fmt::format("it has no sheet '{}', so it is not a design; a design names a table of objects as in 'joints: {}'",
                    top_sheet, path));
  // Keys such as "name" and "note" would otherwise be taken for notes under the table.
  const auto every_row = [](const DataTable& /*table*/) { return [](const Row& /*row*/) { return true; }; };
  const auto table =
      table_in(input, book.read(input, path, *top), {.required = {"key", "value"}, .test_of_entries = every_row});
  if (!table) return std::nullopt;
  // Turned on its side, it is a table of one object.
  const Position start = table->headings.front().position;
  DataTable turned{{{"id", {}, start}}, {{{std::string(top_sheet), start}}}};
  for (const Row& row : table->rows) {
    Heading heading = heading_of(DataTable::cell(row, table->column({"key"})));
    if (heading.name == continued_heading || key_under(table_of<Document>(), heading)) {
      turned.headings.push_back(heading);
      turned.rows.front().push_back(DataTable::cell(row, table->column({"value"})));
    } else if (Heading whole{heading.name, std::string(yaml_unit), {}}; key_under(table_of<Document>(), whole)) {
      input.error(heading.position, "'{0}' holds more than one value; write it as YAML, in a row called '{0} (yaml)'",
                  whole.name);
    } else {
      input.error(heading.position, "unknown key '{}' in a design{}", heading.name,
                  suggest_key(table_of<Document>(), heading.name));
    }
  }
  return rows_as_map(input, tree, table_of<Document>(), std::move(turned)).entries().front().value;
}

std::vector<std::pair<Kind, const Workbook::Sheet*>> collection_sheets(Input& input, const Workbook& book,
                                                                       Position position) {
  constexpr auto for_people = words("design", "notes", "cover", "contents", "revisions");
  std::vector<std::pair<Kind, const Workbook::Sheet*>> found;
  for (const Workbook::Sheet& sheet : book.sheets()) {
    if (const CollectionInfo* info = collection_named(sheet.name)) {
      found.emplace_back(info->kind, &sheet);
      if (sheet.hidden) input.warning(position, "the sheet '{}' is hidden, and is read all the same", sheet.name);
    } else if (std::ranges::count(for_people, squashed(sheet.name)) == 0 && !lower_case(sheet.name).starts_with("x-")) {
      const std::string likely = suggest_collection(sheet.name);
      input.warning(position, "the sheet '{}' is no collection, and is not read{}", sheet.name,
                    likely.empty() ? "; start its name with 'x-' if that is meant" : likely);
    }
  }
  return found;
}

}  // namespace trackcheck
