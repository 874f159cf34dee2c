#include "model/source/data_table.hpp"

#include <algorithm>
#include <set>

#include "model/source/files.hpp"
#include "model/source/table_marks.hpp"
#include "model/source/table_notes.hpp"
#include "model/source/text.hpp"
#include "model/source/workbook.hpp"

namespace trackcheck {
namespace {

constexpr std::size_t most_title_rows = 200;

// "book.xlsx#Joints" is a path and a sheet. A "#" anywhere else is part of the path.
std::pair<std::string, std::string> path_and_sheet(const std::string& name) {
  const std::string lower = lower_case(name);
  std::size_t at = std::string::npos;
  for (const char* ending : {".xlsx#", ".xlsm#", ".xlsb#", ".xls#", ".ods#"}) at = std::min(at, lower.find(ending));
  if (at == std::string::npos) return {name, {}};
  const std::size_t hash = name.find('#', at);
  return {name.substr(0, hash), name.substr(hash + 1)};
}

// With the user's own heading replaced by the key that it stands for.
Heading heading_in(const TableShape& shape, const Cell& cell) {
  Heading typed = heading_of(cell);
  auto meant = shape.headings.find(squashed(cell.text));
  const bool is_named_whole = meant != shape.headings.end();
  if (!is_named_whole) meant = shape.headings.find(squashed(typed.name));
  if (meant == shape.headings.end()) return typed;
  Heading heading = heading_of({meant->second, cell.position});
  // A line of `headings` may serve many sheets, and the unit that this one gives is the one that its owner sees.
  if (heading.unit.empty() || (!is_named_whole && !typed.unit.empty())) heading.unit = typed.unit;
  return heading;
}

Grid::const_iterator find_header(const Grid& grid, const TableShape& shape) {
  const auto last = grid.begin() + static_cast<std::ptrdiff_t>(std::min(grid.size(), most_title_rows));
  // One that is struck through will do only if there is no other.
  for (const bool may_be_struck : {false, true}) {
    const auto found = std::find_if(grid.begin(), last, [&](const Row& row) {
      return std::ranges::all_of(shape.required, [&](std::string_view name) {
        return std::ranges::any_of(row, [&](const Cell& cell) {
          return (may_be_struck || cell.flaw != Cell::Flaw::struck) &&
                 squashed(heading_in(shape, cell).name) == squashed(name);
        });
      });
    });
    if (found != last) return found;
  }
  return grid.end();
}

// The separator that a "sep=" line names, or else the one that splits the header into the most cells.
char separator_of(std::string_view text, const TableShape& shape) {
  const std::string_view first = text.substr(text.starts_with('"') ? 1 : 0, 5);
  if (first.size() == 5 && same_ignoring_case(first.substr(0, 4), "sep=") && first[4] != '\n') return first[4];
  std::pair<std::size_t, char> best{0, ','};
  for (const char separator : {',', ';', '\t', '|'}) {
    const Grid top = split_csv(nullptr, text, 0, separator, most_title_rows);
    if (const auto header = find_header(top, shape); header != top.end() && header->size() > best.first)
      best = {header->size(), separator};
  }
  return best.second;
}

struct Evidence {
  bool decimal_comma = false;
  bool decimal_point = false;
};

// The figure in a cell: "152+800,5" has it at the end, and "1.200,5 m" at the start.
std::string_view figure_in(std::string_view text) {
  const std::size_t start = std::min(text.find_first_not_of("+- "), text.size());
  const std::string_view figure = text.substr(start, text.find_first_not_of("0123456789.,", start) - start);
  return figure.empty() || !is_digit(figure.back()) ? std::string_view() : figure;
}

// One mark, with one to three digits before it and three after.
bool reads_either_way(std::string_view figure) {
  const std::size_t mark = figure.find_first_of(".,");
  return mark >= 1 && mark <= 3 && figure.size() == mark + 4 && figure[0] != '0' && figure.find_last_of(".,") == mark;
}

void weigh(std::string_view figure, Evidence& evidence) {
  const std::size_t last = figure.find_last_of(".,");
  if (last == std::string_view::npos || reads_either_way(figure)) return;
  const bool repeats = figure.find(figure[last]) != last;
  // A mark that repeats separates thousands, so the decimal mark is the other one.
  const bool comma_is_decimal = repeats ? figure[last] == '.' : figure[last] == ',';
  if (comma_is_decimal) {
    evidence.decimal_comma = true;
  } else {
    evidence.decimal_point = true;
  }
}

}  // namespace

Heading heading_of(const Cell& cell) {
  const std::string_view text = cell.text;
  const std::size_t open =
      text.ends_with(')') || text.ends_with(']') ? text.find_last_of("([") : std::string_view::npos;
  if (open == std::string_view::npos || open == 0) return {cell.text, {}, cell.position};
  return {std::string(trim(text.substr(0, open))), std::string(trim(text.substr(open + 1, text.size() - open - 2))),
          cell.position};
}

bool gives_nothing(std::string_view text) {
  constexpr std::array<std::string_view, 7> forms{"-", "--", "---", "\u2013", "\u2014", "n/a", "n.a."};
  return std::ranges::any_of(forms, [&](std::string_view each) { return same_ignoring_case(text, each); });
}

std::optional<std::size_t> DataTable::column(std::initializer_list<std::string_view> names) const {
  for (const std::string_view name : names) {
    const auto found =
        std::ranges::find(headings, squashed(name), [](const Heading& each) { return squashed(each.name); });
    if (found != headings.end()) return found - headings.begin();
  }
  return std::nullopt;
}

Cell DataTable::cell(const Row& row, std::optional<std::size_t> column) {
  return column && *column < row.size() ? row[*column] : Cell{{}, row.back().position};
}

void DataTable::settle_figures(std::span<const std::size_t> columns) {
  const auto each_figure = [&](std::size_t column, auto visit) {
    for (Row& row : rows) {
      if (column < row.size() && !row[column].exact) visit(row[column].text, figure_in(row[column].text));
    }
  };
  Evidence table;
  for (const std::size_t column : columns)
    each_figure(column, [&](std::string&, std::string_view figure) { weigh(figure, table); });
  for (const std::size_t column : columns) {
    Evidence own;
    each_figure(column, [&](std::string&, std::string_view figure) { weigh(figure, own); });
    const bool has_its_own = own.decimal_comma || own.decimal_point;
    const Evidence& evidence = has_its_own ? own : table;
    if (evidence.decimal_comma == evidence.decimal_point) continue;
    each_figure(column, [&](std::string& text, std::string_view figure) {
      if (!reads_either_way(figure)) return;
      const std::size_t mark = text.find_first_of(".,");
      if ((text[mark] == ',') == evidence.decimal_comma) {
        text[mark] = '.';
      } else if (text[mark] == ',' || has_its_own || separator == ';') {
        text.erase(mark, 1);
      }
    });
  }
}

std::optional<DataTable> table_in(Input& input, Grid grid, const TableShape& shape, char separator) {
  const auto header = find_header(grid, shape);
  if (header == grid.end()) {
    input.error({static_cast<std::uint32_t>(input.sources.size() - 1), 0},
                "no row of this table has the heading{} '{}'{}", shape.required.size() > 1 ? "s" : "",
                fmt::join(shape.required, "' and '"),
                shape.sheet.empty()
                    ? ""
                    : fmt::format("; if the ids stand under another, add the line  headings: {{{}: {{HEADING: id}}}}",
                                  shape.sheet));
    return std::nullopt;
  }
  DataTable table{{}, {}, separator};
  const Row titles(header->begin(), header->end());
  for (const Cell& cell : titles) table.headings.push_back(heading_in(shape, cell));
  const Grid above(grid.cbegin(), header);
  grid.erase(grid.begin(), header + 1);
  table.rows = std::move(grid);
  // A long schedule repeats its header on each page.
  std::erase_if(table.rows, [&](const Row& row) {
    return std::ranges::equal(row, titles, same_ignoring_case, &Cell::text, &Cell::text) ||
           std::ranges::all_of(row, [](const Cell& cell) { return cell.text.empty() || gives_nothing(cell.text); });
  });
  drop_notes_below(input, table, shape);
  warn_of_entries_above(input, above, table, *table.column({shape.required.front()}));
  heed_marks(input, table, titles, *table.column({shape.required.front()}));
  for (const Row& row : table.rows) {
    if (row.size() <= titles.size()) continue;
    input.add(separator == 0 ? Diagnostic::Level::warning : Diagnostic::Level::error, row.back().position,
              separator == ',' ? "this row has more cells than the header; quote a value that has a comma"
                               : "this row has more cells than the header");
  }
  return table;
}

std::optional<DataTable> parse_table(Input& input, const std::string& name, std::string bytes, Position named_at,
                                     const TableShape& shape) {
  const auto [path, named_sheet] = path_and_sheet(name);
  if (const std::string_view kind = unreadable_kind(path, bytes); !kind.empty()) {
    input.error(named_at, "cannot read {}: it is {}; save it as plain .xlsx", path, kind);
    return std::nullopt;
  }
  if (is_zip(bytes)) {
    try {
      Workbook book(std::move(bytes));
      return table_in(input, book.read(input, path, book.choose(named_sheet, shape.sheet)), shape);
    } catch (const std::runtime_error& problem) {
      input.error(named_at, "cannot read {}: {}", path, problem.what());
      return std::nullopt;
    }
  }
  const std::size_t errors_before = input.error_count();
  const auto file = add_source(input, path, std::move(bytes));
  if (!file) return std::nullopt;
  const char separator = separator_of(input.sources.text(*file), shape);
  Grid grid = split_csv(&input, input.sources.text(*file), *file, separator);
  return input.error_count() > errors_before ? std::nullopt : table_in(input, std::move(grid), shape, separator);
}

std::optional<DataTable> read_table(Input& input, const std::string& name, Position named_at, const TableShape& shape) {
  std::optional<std::string> bytes = read_bytes(input, path_and_sheet(name).first, named_at);
  return bytes ? parse_table(input, name, std::move(*bytes), named_at, shape) : std::nullopt;
}

void warn_of_other_columns(Input& input, const DataTable& table, std::initializer_list<std::string_view> known) {
  std::set<std::string> seen;
  for (const Heading& heading : table.headings) {
    const std::string name = squashed(heading.name);
    if (name.empty()) continue;
    if (std::ranges::none_of(known, [&](std::string_view each) { return squashed(each) == name; })) {
      input.warning(heading.position, "the column '{}' is not read{}", heading.name, suggestion(heading.name, known));
    } else if (!seen.insert(name).second) {
      input.error(heading.position, "the column '{}' is given twice", heading.name);
    }
  }
}

}  // namespace trackcheck
