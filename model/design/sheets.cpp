#include "model/design/sheets.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>
#include <utility>

#include "model/design/design_workbook.hpp"
#include "model/design/document.hpp"
#include "model/design/table_rows.hpp"
#include "model/design/units.hpp"
#include "model/design/writer.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// Lays records out as dotted keys, each with the text of one cell.
class Flattener {
 public:
  explicit Flattener(const Table& table) : table_(table) {}

  // Returns false if plain cells would not read back as that value of one of the table's own keys.
  bool add(Leaves& cells, const std::string& key, const Value& value) { return add_key(cells, "", table_, key, value); }

  // What a column takes. Anything, for a heading that is no plain key.
  const Type& type_under(const std::string& key) {
    const auto [known, is_new] = types_.try_emplace(key, Type{Type::Form::anything});
    if (!is_new) return known->second;
    const auto found = heading_of({key, {}}).unit.empty() ? find_key(table_, key) : std::nullopt;
    if (found && found->text() == key) {
      known->second = found->type;
      plain_keys_.insert(key);
    }
    return known->second;
  }

 private:
  static bool is_plain(const std::string& text) {
    const std::string one_line = replace_all(text, "\n", " ");
    return !text.empty() && trim(text) == text && !gives_nothing(text) && printable(one_line) == one_line;
  }

  // A list in one cell: "2.4 m; 5 m", "0 0; 50 1.2" or "1700 Hz/2300 Hz".
  static std::optional<std::string> list_text(const Value& list, bool inner) {
    std::vector<std::string> items;
    for (const Value& item : list.items) {
      const auto text = item.form == Value::Form::list ? list_text(item, true) : item.text;
      if (!text || !is_plain(*text) || text->find_first_of(";,[\n") != std::string::npos) return std::nullopt;
      items.push_back(*text);
    }
    if (items.empty()) return std::nullopt;
    const std::string_view between_parts = items.front().find(' ') == std::string::npos ? " " : "/";
    return fmt::format("{}", fmt::join(items, inner ? between_parts : "; "));
  }

  bool add_key(Leaves& cells, const std::string& prefix, const Table& table, const std::string& key,
               const Value& value) {
    const auto field = std::ranges::find(table.fields, key, &Field::key);
    return add_value(cells, prefix + key, field == table.fields.end() ? Type() : field->type(), value);
  }

  bool add_value(Leaves& cells, const std::string& key, const Type& declared, const Value& value) {
    constexpr std::size_t most_items = 20;  // that get columns of their own
    const Type type = part_that_is(declared, value.form == Value::Form::map);
    const bool lists_records = type.form == Type::Form::list && part_that_is(type.parts.front(), true).table != nullptr;
    if (value.form != Value::Form::map && !lists_records) {
      const auto text = value.form == Value::Form::text ? value.text : list_text(value, false);
      cells.emplace_back(key, text.value_or(""));
      type_under(key);
      return is_plain(cells.back().second) && plain_keys_.contains(key);
    }
    bool is_fit = !value.items.empty() && (!lists_records || value.items.size() <= most_items);
    for (std::size_t i = 0; is_fit && i < value.items.size(); ++i) {
      const std::string part = lists_records ? std::to_string(i + 1) : value.keys[i];
      is_fit = type.table != nullptr
                   ? add_key(cells, key + ".", *type.table, part, value.items[i])
                   : add_value(cells, fmt::format("{}.{}", key, part), type.parts.front(), value.items[i]);
    }
    return is_fit;
  }

  const Table& table_;
  std::map<std::string, Type> types_;
  std::set<std::string> plain_keys_;
};

std::string as_yaml_heading(const std::string& key) { return fmt::format("{} ({})", key, yaml_unit); }

// Each record as cells. A key that any record cannot give in plain cells is given as YAML by all.
std::vector<Leaves> cells_of(Flattener& flattener, const std::vector<Value>& records) {
  std::set<std::string> as_yaml;
  for (const Value& record : records) {
    Leaves unused;
    for (std::size_t i = 0; i < record.keys.size(); ++i) {
      if (!flattener.add(unused, record.keys[i], record.items[i])) as_yaml.insert(record.keys[i]);
    }
  }
  std::vector<Leaves> rows;
  for (const Value& record : records) {
    Leaves& cells = rows.emplace_back();
    for (std::size_t i = 0; i < record.keys.size(); ++i) {
      if (as_yaml.contains(record.keys[i])) {
        cells.emplace_back(as_yaml_heading(record.keys[i]), one_line_of_yaml(record.items[i]));
      } else {
        flattener.add(cells, record.keys[i], record.items[i]);
      }
    }
  }
  return rows;
}

// Cuts text into pieces that fit a cell. No cut is made beside a space, since a cell's ends are trimmed.
std::vector<std::string> pieces_of(std::string_view text) {
  constexpr std::size_t longest = 30'000;
  const auto can_cut_before = [&](std::size_t at) {
    const auto is_solid = [](char byte) { return byte > ' ' && byte <= '~'; };
    return is_solid(text[at - 1]) && is_solid(text[at]);
  };
  std::vector<std::string> pieces;
  while (text.size() > longest) {
    std::size_t at = longest;
    while (at > longest / 2 && !can_cut_before(at)) --at;
    while (at > 1 && is_continuation_byte(text[at])) --at;
    pieces.emplace_back(text.substr(0, at));
    text.remove_prefix(at);
  }
  pieces.emplace_back(text);
  return pieces;
}

// The keys in use, and those that are likely to be wanted, in the order of the table's own.
std::vector<std::string> keys_to_show(const Table& table, const std::vector<Leaves>& rows) {
  std::vector<std::string> keys;
  std::set<std::string> seen;
  std::set<std::string> tops_in_use;
  const auto top_of = [](const std::string& key) { return key.substr(0, key.find_first_of(". ")); };
  for (const auto& [key, text] : rows | std::views::join) {
    if (seen.insert(key).second) keys.push_back(key);
    tops_in_use.insert(top_of(key));
  }
  for (const std::string& key : key_names(table)) {
    const bool is_wanted = key == top_of(key) || (rows.empty() && top_of(key) != "limits");
    if (is_wanted && !tops_in_use.contains(top_of(key)) && find_key(table, key)) keys.push_back(key);
  }
  if (!tops_in_use.contains("note")) keys.emplace_back("note");
  std::ranges::stable_sort(keys, {}, [&](const std::string& key) {
    return std::ranges::find(table.fields, top_of(key), &Field::key) - table.fields.begin();
  });
  return keys;
}

std::string_view unit_of(std::string_view quantity) { return quantity.substr(quantity.find(' ') + 1); }

// Adds the column of one key, and any that its longest text runs on into.
void add_columns(SheetToWrite& sheet, const std::string& key, const Type& type, const std::vector<Leaves>& rows) {
  const std::size_t first = sheet.columns.size();
  const bool is_a_quantity = type.form == Type::Form::quantity;
  SheetToWrite::Column column{key, type.keywords,
                              is_a_quantity || type.form == Type::Form::number || type.form == Type::Form::integer};
  if (type.form == Type::Form::flag) column.choices = {"true", "false"};
  sheet.columns.push_back(column);
  std::string unit;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string* text = find_leaf(rows[i], key);
    if (text == nullptr) continue;
    if (is_a_quantity && unit.empty()) unit = unit_of(*text);
    std::vector<SheetToWrite::Entry>& row = sheet.rows[i];
    row.resize(first);
    for (std::string& piece : pieces_of(*text)) row.push_back({std::move(piece)});
    if (column.takes_numbers && (!is_a_quantity || unit_of(*text) == unit))
      row.back().number = parse_number(text->substr(0, text->find(' ')));
    sheet.columns.resize(std::max(sheet.columns.size(), row.size()), {std::string(continued_heading)});
  }
  if (is_a_quantity)
    sheet.columns[first].heading +=
        fmt::format(" ({})", unit.empty() ? usual_unit(type.dimension).spellings.front() : unit);
}

SheetToWrite sheet_of(const Design& design, const CollectionInfo& info) {
  const AnyCollection& objects = design.collection(info.kind);
  SheetToWrite sheet{std::string(info.key), {{"id"}}};
  std::vector<Value> records;
  for (std::size_t i = 0; i < objects.size(); ++i) {
    records.push_back(info.table().write(design, objects.record(i)));
    sheet.rows.push_back({{objects.object(i).id}});
  }
  Flattener flattener(info.table());
  const std::vector<Leaves> rows = cells_of(flattener, records);
  for (const std::string& key : keys_to_show(info.table(), rows))
    add_columns(sheet, key, flattener.type_under(key), rows);
  return sheet;
}

SheetToWrite top_sheet_of(const Design& design) {
  SheetToWrite sheet{std::string(top_sheet), {{"key"}, {"value"}}};
  Flattener flattener(table_of<Document>());
  Leaves cells = cells_of(flattener, {write_header(design)}).front();
  for (const char* key : {"name", "revision"}) {
    if (find_leaf(cells, key) == nullptr && find_leaf(cells, as_yaml_heading(key)) == nullptr)
      cells.emplace_back(key, "");
  }
  for (const auto& [key, text] : cells) {
    std::string heading = key;
    for (std::string& piece : pieces_of(text))
      sheet.rows.push_back({{std::exchange(heading, continued_heading)}, {std::move(piece)}});
  }
  return sheet;
}

}  // namespace

std::vector<SheetToWrite> sheets_of(const Design& design) {
  std::vector<SheetToWrite> sheets{top_sheet_of(design)};
  for (const CollectionInfo& info : collections()) sheets.push_back(sheet_of(design, info));
  std::ranges::stable_partition(sheets, [](const SheetToWrite& each) { return !each.rows.empty(); });
  return sheets;
}

}  // namespace trackcheck
