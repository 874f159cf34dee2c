#include "model/source/csv.hpp"

#include <csv.h>

#include <algorithm>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

using Row = std::vector<Cell>;

struct Splitter {
  std::vector<Row> rows{1};
  Position start;
  std::uint32_t offset = 0;
  bool unclosed = false;
};

// The parser gives no positions, so it is fed a byte at a time.
Splitter split(std::string_view text, std::uint32_t file, char separator) {
  Splitter state{.start = {file, 0}};
  const auto on_cell = [](void* data, std::size_t size, void* self) {
    Splitter& splitter = *static_cast<Splitter*>(self);
    const std::string_view cell =
        size == 0 ? std::string_view() : std::string_view(static_cast<const char*>(data), size);
    splitter.rows.back().push_back({std::string(trim(cell)), splitter.start});
    splitter.start.offset = splitter.offset + 1;
  };
  const auto on_row = [](int /*terminator*/, void* self) {
    Splitter& splitter = *static_cast<Splitter*>(self);
    splitter.rows.emplace_back();
    splitter.start.offset = splitter.offset + 1;
  };
  csv_parser parser{};
  csv_init(&parser, CSV_REPALL_NL);
  csv_set_delim(&parser, static_cast<unsigned char>(separator));
  csv_set_space_func(&parser, [](unsigned char byte) { return static_cast<int>(byte == ' '); });
  for (; state.offset < text.size(); ++state.offset)
    csv_parse(&parser, &text[state.offset], 1, on_cell, on_row, &state);
  csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
  state.unclosed = csv_fini(&parser, on_cell, on_row, &state) != 0;
  csv_free(&parser);
  return state;
}

// "Time (s)" is the heading "time" with the unit "s".
std::pair<std::string, std::string> heading_of(const Cell& cell) {
  const std::string text = lower_case(cell.text);
  const std::size_t open = text.find_first_of("([");
  if (open == std::string::npos) return {text, {}};
  return {std::string(trim(text.substr(0, open))),
          std::string(trim(text.substr(open + 1, text.find_first_of(")]") - open - 1)))};
}

}  // namespace

std::optional<Columns> read_columns(Input& input, std::uint32_t file, std::span<const std::string_view> headings) {
  for (const char separator : {',', ';', '\t', '|'}) {
    const Splitter table = split(input.sources.text(file), file, separator);
    const auto column_of = [](const Row& row, std::string_view heading) {
      return static_cast<std::size_t>(
          std::ranges::find_if(row, [&](const Cell& cell) { return heading_of(cell).first == heading; }) - row.begin());
    };
    const auto header = std::ranges::find_if(table.rows, [&](const Row& row) {
      return std::ranges::all_of(headings,
                                 [&](std::string_view heading) { return column_of(row, heading) < row.size(); });
    });
    if (header == table.rows.end()) continue;
    if (table.unclosed) input.error(table.start, "this quote is never closed");
    Columns columns;
    std::vector<std::size_t> wanted;
    for (const std::string_view heading : headings) {
      wanted.push_back(column_of(*header, heading));
      columns.units.push_back(heading_of((*header)[wanted.back()]).second);
    }
    const auto is_blank = [](const Cell& cell) { return cell.text.empty(); };
    for (const Row& row : std::span(header + 1, table.rows.end())) {
      if (std::ranges::all_of(row, is_blank)) continue;
      if (row.size() > header->size() && !std::all_of(row.begin() + std::ssize(*header), row.end(), is_blank)) {
        input.error(row[header->size()].position,
                    "this row has more cells than the header; quote a number that has a comma");
      }
      Row& kept = columns.rows.emplace_back();
      for (const std::size_t column : wanted)
        kept.push_back(column < row.size() ? row[column] : Cell{{}, row.back().position});
    }
    return columns;
  }
  input.error({file, 0}, "no row of this table has the headings '{}'", fmt::join(headings, "' and '"));
  return std::nullopt;
}

}  // namespace trackcheck
