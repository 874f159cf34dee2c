#include "model/design/keys.hpp"

#include <algorithm>
#include <memory>

#include "model/design/collections.hpp"
#include "model/design/units.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

using Form = Type::Form;
constexpr std::string_view key_separators = " ._-[]/\n";

std::string joined_key(const std::string& prefix, std::string_view key) {
  return prefix.empty() ? std::string(key) : fmt::format("{}.{}", prefix, key);
}

// Whether a list is an alignment or, if it is an inner list, one point of one. Only those hold bare numbers.
bool holds_coordinates(const Value& list, bool inner) {
  if (list.items.empty()) return false;
  const Value& point = inner ? list : list.items.front();
  return !point.items.empty() && parse_number(point.items.front().text).has_value();
}

std::string list_text(const Value& list, bool inner) {
  std::vector<std::string> items;
  for (const Value& item : list.items)
    items.push_back(item.form == Value::Form::list ? list_text(item, true) : item.text);
  if (!holds_coordinates(list, inner)) std::ranges::sort(items, natural_less);
  return fmt::format("{}", fmt::join(items, inner ? " " : "; "));
}

void add_record(Leaves& leaves, const std::string& prefix, const Table& table, const Value& record);

void add_value(Leaves& leaves, const std::string& key, const Type& declared, const Value& value) {
  const Type& type = part_that_is(declared, value.form == Value::Form::map);
  if (value.form == Value::Form::text) {
    leaves.emplace_back(key, value.text);
  } else if (value.form == Value::Form::map && type.table != nullptr) {
    add_record(leaves, key, *type.table, value);
  } else if (value.form == Value::Form::map) {
    for (std::size_t i = 0; i < value.items.size(); ++i)
      add_value(leaves, joined_key(key, value.keys[i]), type.parts.front(), value.items[i]);
  } else if (!value.items.empty() && part_that_is(type.parts.front(), true).form == Form::record) {
    for (std::size_t i = 0; i < value.items.size(); ++i)
      add_value(leaves, joined_key(key, std::to_string(i + 1)), type.parts.front(), value.items[i]);
  } else if (!value.items.empty()) {
    leaves.emplace_back(key, list_text(value, false));
  }
}

void add_record(Leaves& leaves, const std::string& prefix, const Table& table, const Value& record) {
  for (const Field& field : table.fields) {
    const auto given = std::ranges::find(record.keys, field.key);
    const Value& value = given == record.keys.end()
                             ? field.fallback
                             : record.items[static_cast<std::size_t>(given - record.keys.begin())];
    if (value.form != Value::Form::absent) add_value(leaves, joined_key(prefix, field.key), field.type(), value);
  }
  for (std::size_t i = 0; i < record.keys.size(); ++i) {
    if (record.keys[i].starts_with("x-")) leaves.emplace_back(joined_key(prefix, record.keys[i]), record.items[i].text);
  }
}

std::string_view past_separators(std::string_view text) {
  text = trim(text);
  while (!text.empty() && key_separators.find(text.front()) != std::string_view::npos) text = trim(text.substr(1));
  return text;
}

// What is left of the text after the word, with spacing and letter case aside.
std::optional<std::string_view> after_word(std::string_view text, std::string_view word) {
  for (const char letter : word) {
    if (letter == '_') continue;
    text = past_separators(text);
    if (!same_ignoring_case(text.substr(0, 1), {&letter, 1})) return std::nullopt;
    text.remove_prefix(1);
  }
  return past_separators(text);
}

bool descend(const Table& table, std::string_view text, Key& key);

bool descend(const Type& declared, std::string_view text, Key& key) {
  const Type& type = part_that_is(declared, !text.empty());
  if (type.form == Form::list && part_that_is(type.parts.front(), true).form == Form::record) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    if (digits.size() > 3 || digits.starts_with('0') || text.empty()) return false;
    key.parts.emplace_back(digits.empty() ? "1" : digits);
    return descend(type.parts.front(), past_separators(text.substr(digits.size())), key);
  }
  if (type.form == Form::record) return !text.empty() && descend(*type.table, text, key);
  if (type.form == Form::names && !text.empty()) key.parts.emplace_back(text);
  key.type = type.form == Form::names ? type.parts.front() : type;
  return text.empty() != (type.form == Form::names);
}

bool descend(const Table& table, std::string_view text, Key& key) {
  if (same_ignoring_case(text.substr(0, 2), "x-") || squashed(text) == "note" || squashed(text) == "notes") {
    key.parts.push_back(same_ignoring_case(text.substr(0, 2), "x-") ? lower_case(text) : "note");
    key.table = nullptr;
    key.field = nullptr;
    key.type = {};
    return true;
  }
  for (const Field& field : table.fields) {
    const Type type = field.type();
    for (const bool singular : {false, true}) {
      if (singular && (type.form != Form::list || !field.key.ends_with('s'))) continue;
      const auto rest = after_word(text, field.key.substr(0, field.key.size() - (singular ? 1 : 0)));
      if (!rest) continue;
      Key deeper{key.parts, &table, &field, {}, key.parts.size() + 1};
      deeper.parts.emplace_back(field.key);
      if (!descend(type, *rest, deeper)) continue;
      key = std::move(deeper);
      return true;
    }
  }
  return false;
}

void add_key_names(std::vector<std::string>& names, const std::string& prefix, const Table& table) {
  for (const Field& field : table.fields) {
    const Type type = field.type();
    const Type& inner = part_that_is(type.form == Form::list ? type.parts.front() : type, true);
    const std::string key =
        joined_key(prefix, field.key) + (type.form == Form::list && inner.table != nullptr ? ".1" : "");
    if (inner.table != nullptr) {
      add_key_names(names, key, *inner.table);
    } else {
      names.push_back(key);
    }
  }
}

// What separates the items of a list that is typed in one cell. An inner list is an item of another, such as a point.
std::string_view separator_in(std::string_view text, const Type& item, bool inner) {
  const auto has = [&](std::string_view mark) { return text.find(mark) != std::string_view::npos; };
  if (inner) {
    if (has("/")) return "/";
    return has(", ") ? ", " : " ";
  }
  if (has(";")) return ";";
  if (has("\n")) return "\n";
  if (item.form == Form::list) return ";";
  // In a quantity, a comma with no space after it may be a decimal comma.
  return item.form == Form::quantity ? ", " : ",";
}

std::vector<std::string_view> items_in(std::string_view text, const Type& item, bool inner) {
  if (text.starts_with('[') && text.ends_with(']') && item.form != Form::list) text = text.substr(1, text.size() - 2);
  std::vector<std::string_view> items = split(text, separator_in(text, item, inner));
  for (std::string_view& each : items) each = trim(each);
  std::erase(items, std::string_view());
  return items;
}

// A spreadsheet shows a length of time as 00:00:01.5 or 00:01.5. A bare 01:30 could be hours or minutes, and is not
// one.
std::optional<double> seconds_on_a_clock(std::string_view text) {
  const auto colons = std::ranges::count(text, ':');
  const bool is_clear = colons == 2 || (colons == 1 && text.find_first_of(".,") != std::string_view::npos);
  if (!is_clear || text.find_first_not_of("0123456789:.,") != std::string_view::npos) return std::nullopt;
  const auto moment = parse_moment(text);
  return moment && !moment->date ? std::optional(moment->seconds) : std::nullopt;
}

Node node_at(Tree& tree, const Type& type, std::string_view text, std::string_view unit, Position position,
             bool inner) {
  if (type.form == Form::list) {
    std::vector<Node> items;
    for (const std::string_view item : items_in(text, type.parts.front(), inner))
      items.push_back(node_at(tree, type.parts.front(), item, unit, position, true));
    return {position, tree.keep(std::span<const Node>(items))};
  }
  std::string whole(text);
  if (const auto seconds = type.dimension == Dimension::time ? seconds_on_a_clock(text) : std::nullopt)
    whole = format_number(*seconds, 3) + " s";
  const bool chainage =
      text.find('+', 1) != std::string_view::npos && text.find_first_of("eE") == std::string_view::npos;
  if (type.form == Form::quantity && !unit.empty() && !chainage && !whole.empty() && is_digit(whole.back()) &&
      !text.ends_with("s2") && !text.ends_with("^2"))
    whole += fmt::format(" {}", unit);
  // A comma is a decimal comma, unless exactly three characters follow it, as in 1,200.
  if (type.form == Form::number && text.find('.') == std::string_view::npos && text.size() - text.find(',') != 4)
    whole = replace_all(whole, ",", ".");
  return {position, std::string_view(tree.keep(std::span<const char>(whole)).data(), whole.size())};
}

}  // namespace

Type part_that_is(const Type& type, bool map) {
  if (type.form != Form::either) return type;
  const auto is_map = [](const Type& part) { return part.form == Form::record || part.form == Form::names; };
  const auto found = std::ranges::find(type.parts, map, is_map);
  return found == type.parts.end() ? type.parts.front() : *found;
}

Leaves leaves_of(const Table& table, const Value& record) {
  Leaves leaves;
  add_record(leaves, "", table, record);
  return leaves;
}

Leaves leaves_of(const Design& design, ObjectRef object) {
  const Table& table = collection_info(object.kind).table();
  return leaves_of(table, table.write(design, design.collection(object.kind).record(object.index)));
}

const std::string* find_leaf(const Leaves& leaves, std::string_view key) {
  const auto found = std::ranges::find(leaves, key, &Leaves::value_type::first);
  return found == leaves.end() ? nullptr : &found->second;
}

std::string Key::text() const { return fmt::format("{}", fmt::join(parts, ".")); }

bool Key::counts_at(std::size_t depth) const {
  const bool is_a_name =
      field != nullptr && depth >= field_depth && part_that_is(field->type(), true).form == Form::names;
  return is_digit(parts[depth].front()) && !is_a_name;
}

std::optional<Key> find_key(const Table& table, std::string_view typed) {
  Key key;
  return descend(table, trim(typed), key) ? std::optional(key) : std::nullopt;
}

std::vector<std::string> key_names(const Table& table) {
  std::vector<std::string> names;
  add_key_names(names, "", table);
  return names;
}

std::string nearest_key(const Table& table, std::string_view typed) {
  const std::vector<std::string> names = key_names(table);
  for (const std::string& name : names) {
    if (name.ends_with("." + lower_case(typed))) return name;
  }
  return std::string(nearest_word(typed, std::vector<std::string_view>(names.begin(), names.end())));
}

std::string suggest_key(const Table& table, std::string_view typed) {
  const std::string nearest = nearest_key(table, typed);
  return nearest.empty() ? "" : fmt::format("; did you mean '{}'?", nearest);
}

Node node_for(Tree& tree, const Type& type, std::string_view text, std::string_view unit, Position position) {
  return node_at(tree, type, text, unit, position, false);
}

std::optional<std::string> read_leaf(Input& input, const Design& design, const Key& key, std::string_view text,
                                     std::string_view unit, Position position) {
  if (key.field == nullptr) return std::string(trim(text));
  Tree tree;
  Node node = node_for(tree, key.type, text, unit, position);
  const bool named = key.field_depth < key.parts.size() && part_that_is(key.field->type(), true).form == Form::names;
  const Entry entry{Node(position, std::string_view(key.parts.back())), node};
  if (named) node = Node(position, std::span(&entry, 1));
  const std::shared_ptr<void> record = key.table->make();
  if (!key.field->read({input, design, *key.field}, node, record.get())) return std::nullopt;
  Leaves leaves;
  add_value(leaves, "", key.field->type(), key.field->write(design, record.get()));
  return leaves.empty() ? "" : leaves.front().second;
}

std::optional<std::pair<Kind, std::string_view>> parse_path(std::string_view path) {
  const std::size_t slash = path.find('/');
  const std::string name = squashed(path.substr(0, slash));
  for (const CollectionInfo& info : collections()) {
    if (slash != std::string_view::npos && (name == squashed(info.key) || name == squashed(info.noun)))
      return std::pair(info.kind, trim(path.substr(slash + 1)));
  }
  return std::nullopt;
}

const Object* find_object(const Design& design, std::string_view path) {
  const auto parsed = parse_path(path);
  return parsed ? design.collection(parsed->first).find(parsed->second) : nullptr;
}

}  // namespace trackcheck
