#include "model/design/table_cells.hpp"

#include <algorithm>

#include "model/design/codecs.hpp"
#include "model/design/table_rows.hpp"
#include "model/design/units.hpp"
#include "model/source/text.hpp"
#include "model/source/yaml.hpp"

namespace trackcheck {
namespace {

// The unit in "km", "(km)" or "[km]". Empty, if the text is no unit.
std::string unit_in(std::string_view text) {
  if (text.size() > 2 && (text.starts_with('(') || text.starts_with('['))) text = trim(text.substr(1, text.size() - 2));
  const bool is_a_unit = !text.empty() && !is_digit(text.front()) && parse_any_quantity(fmt::format("1 {}", text));
  return is_a_unit ? std::string(text) : "";
}

bool is_a_row_of_units(const DataTable& table, const Row& row, std::size_t key_column) {
  const std::string key = DataTable::cell(row, key_column).text;
  // A heading may be merged down into it.
  const bool is_merged = key_column < row.size() && row[key_column].is_merged;
  const bool has_no_key = key.empty() || is_merged || gives_nothing(key) || squashed(key).starts_with("unit") ||
                          (!unit_in(key).empty() && squashed(table.headings[key_column].name) != "id");
  const auto is_a_figure = [](const Cell& cell) { return !cell.text.empty() && is_digit(cell.text.front()); };
  return has_no_key && std::ranges::none_of(row, is_a_figure) &&
         std::ranges::any_of(row, [](const Cell& cell) { return !unit_in(cell.text).empty(); });
}

// A copy in `tree`, all of it at one position.
Node moved_to(Tree& tree, const Node& node, Position position) {
  if (node.is_scalar())
    return {position, std::string_view(tree.keep(std::span(node.text())).data(), node.text().size())};
  std::vector<Node> items;
  for (const Node& item : node.items()) items.push_back(moved_to(tree, item, position));
  if (node.is_list()) return {position, tree.keep(std::span<const Node>(items))};
  std::vector<Entry> entries;
  for (const auto& [key, value] : node.entries())
    entries.push_back({moved_to(tree, key, position), moved_to(tree, value, position)});
  return node.is_map() ? Node(position, tree.keep(std::span<const Entry>(entries))) : Node(position);
}

bool has_an_anchor(const Node& node) {
  return node.is_anchored() || std::ranges::any_of(node.items(), has_an_anchor) ||
         std::ranges::any_of(node.entries(), has_an_anchor, &Entry::value);
}

Node yaml_in(Input& input, Tree& tree, const Cell& cell) {
  Input alone;
  const std::optional<Tree> parsed = parse_yaml(alone, alone.sources.add({}, cell.text));
  for (const Diagnostic& each : alone.diagnostics()) input.add(each.level, cell.position, each.message);
  if (!parsed) return Node(cell.position);
  // The limit on aliases is for a file, and would be multiplied by the number of cells.
  if (!has_an_anchor(parsed->root)) return moved_to(tree, parsed->root, cell.position);
  input.error(cell.position, "the YAML in a cell may have no anchors");
  return Node(cell.position);
}

// Where a display format and the heading give a number different units, the heading's is the number's own.
std::string text_by_the_heading(Input& input, Dimension dimension, const Cell& cell, const Heading& heading) {
  std::string held = fmt::format("{:.15g} {}", *cell.held, heading.unit);
  const bool shows_a_unit = !parse_number(cell.text);
  const std::string shown = shows_a_unit ? cell.text : fmt::format("{} {}", cell.text, heading.unit);
  const ParsedQuantity as_held = parse_quantity(held, dimension);
  const ParsedQuantity as_shown = parse_quantity(shown, dimension);
  constexpr double rounding = 1e-12;
  // Metres that are shown in thousands stand well under a heading in kilometres.
  const bool is_in_thousands =
      !shows_a_unit && lower_case(heading.unit).starts_with('k') && lower_case(heading.unit) != "km/h";
  if (!as_held.error.empty() || is_in_thousands) return cell.text;
  if (!as_shown.error.empty() || std::abs(as_held.si - as_shown.si) <= rounding * std::abs(as_held.si)) return held;
  input.passed_over_cells = true;
  input.warning(cell.position, "this cell holds {} by its heading, and its format shows {}; it is read as {}", held,
                shown, input.takes_every_cell ? shown : held);
  return input.takes_every_cell ? shown : held;
}

}  // namespace

void take_row_of_units(Input& input, DataTable& table, std::size_t key_column) {
  if (table.rows.empty() || !is_a_row_of_units(table, table.rows.front(), key_column)) return;
  const Row units = table.rows.front();
  for (std::size_t i = 0; i < std::min(units.size(), table.headings.size()); ++i) {
    const std::string unit = unit_in(units[i].text);
    std::string& own = table.headings[i].unit;
    if (unit.empty()) continue;
    const auto one = [](const std::string& each) { return parse_any_quantity("1 " + each).value_or(AnyQuantity()).si; };
    if (!unit_in(own).empty() && one(own) != one(unit))
      input.error(units[i].position, "this column is in {} by its heading, and in {} here", own, unit);
    own = unit;
  }
  // It is repeated with the header on each page.
  std::erase_if(table.rows,
                [&](const Row& row) { return std::ranges::equal(row, units, {}, &Cell::text, &Cell::text); });
}

bool gives_a_value(const Key& key, const Cell& cell) {
  if (!gives_nothing(cell.text)) return !cell.text.empty();
  const bool is_free_text = key.type.form == Type::Form::text && key.type.description == "text";
  return key.field == nullptr || key.type.form == Type::Form::anything || (is_free_text && key.field->required);
}

bool could_be(const Type& type, std::string_view text) {
  if (text.empty()) return false;
  if (type.form == Type::Form::keyword) return find_keyword(text, type.keywords).has_value();
  if (type.is_date) return parse_date(text).has_value();
  if (type.form != Type::Form::quantity) return true;
  return parse_quantity(text, type.dimension).error.empty() ||
         (text.find_first_not_of("0123456789.,+-eE ") == std::string_view::npos &&
          std::ranges::any_of(text, is_digit) && text.find('-', 1) == std::string_view::npos &&
          std::ranges::count(text, '.') < 2);
}

Node node_of(Input& input, Tree& tree, const Type& type, const Cell& cell, const Heading& heading) {
  if (same_ignoring_case(heading.unit, yaml_unit)) return yaml_in(input, tree, cell);
  const bool may_disagree = cell.held && type.form == Type::Form::quantity && !heading.unit.empty();
  return node_for(tree, type, may_disagree ? text_by_the_heading(input, type.dimension, cell, heading) : cell.text,
                  heading.unit, cell.position);
}

}  // namespace trackcheck
