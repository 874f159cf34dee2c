#include "model/design/table_rows.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "model/design/table_cells.hpp"
#include "model/design/units.hpp"
#include "model/design/writer.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

struct Column {
  std::size_t index;
  Key key;
};

struct Given {
  const Key* key;
  Node node;
};

Node kept_text(Tree& tree, std::string_view text, Position position) {
  return {position, std::string_view(tree.keep(std::span(text)).data(), text.size())};
}

// By what offices often call a key, or else by its spelling. Empty, if there is none.
std::string likely_key(const Table& fields, std::string_view heading) {
  static const std::map<std::string, std::string> usual{
      {"chainage", "at"},      {"kilometrage", "at"}, {"km", "at"},         {"location", "at"},
      {"position", "at"},      {"line", "track"},     {"road", "track"},    {"side", "rail"},
      {"direction", "toward"}, {"remarks", "note"},   {"comments", "note"}, {"description", "note"}};
  const auto found = usual.find(squashed(heading));
  return found != usual.end() && find_key(fields, found->second) ? found->second : nearest_key(fields, heading);
}

// The line to add for a heading that is no key, with the likeliest key if there is one.
std::string line_to_add(const Table& fields, const Heading& heading) {
  const auto is_it = [&](const CollectionInfo& each) { return &each.table() == &fields; };
  const auto info = std::ranges::find_if(collections(), is_it);
  if (info == collections().end()) return {};
  const std::string likely = likely_key(fields, heading.name);
  Value line;
  line.set(heading.name, Value::of(likely.empty() ? "KEY" : likely));
  return fmt::format("{} read it, add the line  headings: {{{}: {}}}",
                     nearest_key(fields, heading.name).empty() ? "; to" : " To", info->key, one_line_of_yaml(line));
}

// Sorted, so that the columns of one nested value are together, and receivers are in order.
std::vector<Column> columns_of(Input& input, const Table& fields, DataTable& table) {
  std::vector<Column> columns;
  std::set<std::string> seen;
  for (std::size_t i = 0; i < table.headings.size(); ++i) {
    Heading& heading = table.headings[i];
    const bool is_id = squashed(heading.name) == "id";
    const auto key = is_id ? std::nullopt : key_under(fields, heading);
    if ((key || is_id) && !seen.insert(key ? key->text() : "id").second) {
      input.error(heading.position, "the column '{}' is given twice", key ? key->text() : "id");
    } else if (key) {
      columns.push_back({i, *key});
    } else if (!is_id && !heading.name.empty()) {
      input.warning(heading.position, "the column '{}' is not a key of {}, and is not read{}{}", heading.name,
                    fields.name, suggest_key(fields, heading.name), line_to_add(fields, heading));
    } else if (!is_id && std::ranges::any_of(table.rows,
                                             [&](const Row& row) { return i < row.size() && !row[i].text.empty(); })) {
      input.warning(heading.position, "column {} has no heading, and is not read", i + 1);
    }
  }
  std::ranges::sort(columns, [](const Column& a, const Column& b) {
    return std::ranges::lexicographical_compare(a.key.parts, b.key.parts, natural_less);
  });
  return columns;
}

// All the cells share their first `depth` parts.
Node nest(Input& input, Tree& tree, std::span<const Given> cells, std::size_t depth) {
  const Given& first = cells.front();
  if (first.key->parts.size() == depth) {
    if (cells.size() > 1)
      input.error(cells[1].node.position(), "this row gives both '{}' and '{}'", first.key->text(),
                  cells[1].key->text());
    return first.node;
  }
  std::vector<Entry> entries;
  std::vector<Node> items;
  const bool numbered = first.key->counts_at(depth);
  for (auto start = cells.begin(); start != cells.end();) {
    const std::string& part = start->key->parts[depth];
    const auto end =
        std::find_if(start, cells.end(), [&](const Given& each) { return each.key->parts[depth] != part; });
    items.push_back(nest(input, tree, {start, end}, depth + 1));
    entries.push_back({kept_text(tree, part, items.back().position()), items.back()});
    start = end;
  }
  return numbered ? Node(first.node.position(), tree.keep(std::span<const Node>(items)))
                  : Node(first.node.position(), tree.keep(std::span<const Entry>(entries)));
}

void join_continued_columns(DataTable& table) {
  std::size_t start = 0;
  for (std::size_t i = 1; i < table.headings.size(); ++i) {
    if (table.headings[i].name != continued_heading) {
      start = i;
      continue;
    }
    table.headings[i].name.clear();
    for (Row& row : table.rows) {
      if (i < row.size()) row[start].text += std::exchange(row[i].text, {});
    }
  }
}

// A row is surely an entry if it has an id, and something of the right kind for each key that is required.
std::function<bool(const Row&)> test_of_entries(const Table& fields, const DataTable& table) {
  std::map<std::string_view, std::vector<Column>> required;
  for (std::size_t i = 0; i < table.headings.size(); ++i) {
    Heading heading = table.headings[i];
    const auto key = key_under(fields, heading);
    if (!key) continue;
    const auto field = std::ranges::find(fields.fields, key->parts.front(), &Field::key);
    if (field != fields.fields.end() && field->required) required[field->key].push_back({i, *key});
  }
  return [required, ids = table.column({"id"})](const Row& row) {
    const auto is_given = [&](const Column& each) {
      return could_be(each.key.type, DataTable::cell(row, each.index).text);
    };
    return !DataTable::cell(row, ids).text.empty() &&
           std::ranges::all_of(required, [&](const auto& each) { return std::ranges::any_of(each.second, is_given); });
  };
}

}  // namespace

std::optional<Key> key_under(const Table& fields, Heading& heading) {
  if (same_ignoring_case(heading.unit, yaml_unit)) {
    const auto name_of = [](const Field& each) { return squashed(each.key); };
    const auto field = std::ranges::find(fields.fields, squashed(heading.name), name_of);
    if (field != fields.fields.end())
      return Key{{std::string(field->key)}, &fields, &*field, {Type::Form::anything}, 1};
  }
  if (auto key = find_key(fields, heading.name)) return key;
  const std::size_t gap = heading.name.find_last_of(" _");
  auto key =
      gap == std::string::npos || !heading.unit.empty() ? std::nullopt : find_key(fields, heading.name.substr(0, gap));
  if (!key || key->type.form != Type::Form::quantity ||
      !parse_quantity("1 " + heading.name.substr(gap + 1), key->type.dimension).error.empty())
    return std::nullopt;
  heading.unit = heading.name.substr(gap + 1);
  return key;
}

TableShape shape_of(const CollectionInfo& info, std::map<std::string, std::string> headings) {
  return {{"id"}, info.key, std::move(headings), [&info](const DataTable& table) {
            return test_of_entries(info.table(), table);
          }};
}

Node rows_as_map(Input& input, Tree& tree, const Table& fields, DataTable table) {
  join_continued_columns(table);
  const std::vector<Column> columns = columns_of(input, fields, table);
  const auto ids = table.column({"id"});
  take_row_of_units(input, table, *ids);
  std::vector<std::size_t> figures;
  for (const Column& column : columns) {
    if (column.key.type.form == Type::Form::quantity || column.key.type.form == Type::Form::number)
      figures.push_back(column.index);
  }
  table.settle_figures(figures);
  std::vector<Entry> objects;
  for (const Row& row : table.rows) {
    std::vector<Given> cells;
    for (const auto& [index, key] : columns) {
      if (index < row.size() && gives_a_value(key, row[index]))
        cells.push_back({&key, node_of(input, tree, key.type, row[index], table.headings[index])});
    }
    const Cell id = DataTable::cell(row, ids);
    if (id.text.empty() && !cells.empty()) input.error(id.position, "this row has no id");
    if (!id.text.empty())
      objects.push_back(
          {kept_text(tree, id.text, id.position), cells.empty() ? Node(id.position) : nest(input, tree, cells, 0)});
  }
  return {table.headings.front().position, tree.keep(std::span<const Entry>(objects))};
}

}  // namespace trackcheck
