#include "model/design/table.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// "Drop time" and "drop-time" are `drop_time`.
bool names_key(std::string_view typed, std::string_view key) {
  if (typed == key) return true;
  if (typed.size() != key.size()) return false;
  std::string folded = lower_case(typed);
  std::ranges::replace_if(folded, [](char byte) { return byte == ' ' || byte == '-'; }, '_');
  return folded == key;
}

bool is_note(std::string_view key) {
  return same_ignoring_case(key, "note") || same_ignoring_case(key.substr(0, 2), "x-");
}

bool is_only_anchors(const Node& value) {
  if (value.is_anchored()) return true;
  return !value.is_scalar() && std::ranges::all_of(value.items(), is_only_anchors) &&
         std::ranges::all_of(value.entries(), is_only_anchors, &Entry::value);
}

void add_notes(Annotated& annotated, const std::string& key, const Node& value) {
  if (value.is_scalar()) annotated.notes.emplace_back(key, value.text());
  std::size_t number = 0;
  for (const Node& item : value.items()) add_notes(annotated, fmt::format("{}.{}", key, ++number), item);
  for (const Entry& entry : value.entries())
    add_notes(annotated, fmt::format("{}.{}", key, entry.key.text()), entry.value);
}

// Returns the key that the user probably meant, or empty text if none is close.
std::string_view report_unknown_key(Input& input, const Table& table, const Entry& entry) {
  const std::string_view typed = entry.key.text();
  std::vector<std::string_view> known{"note"};
  for (const Field& field : table.fields) known.push_back(field.key);
  constexpr std::size_t too_many_to_list = 20;
  const std::string_view meant = nearest_word(typed, known);
  std::string advice;
  if (!meant.empty()) {
    advice = suggestion(typed, known);
  } else if (entry.value.is_empty()) {
    advice = typed.find(':') != std::string_view::npos
                 ? "; put a space after the colon"
                 : "; inside { } a comma ends a value, so quote one that has a comma";
  } else if (known.size() < too_many_to_list) {
    advice = fmt::format("; its keys are {}", fmt::join(known.begin() + 1, known.end(), ", "));
  }
  input.error(entry.key.position(), "unknown key '{}' in {}{}", typed, table.name, advice);
  return meant;
}

// "null" and "~" leave a value out, except where they could be an id.
bool left_out(const Field& field, const Node& value) {
  const bool null = value.text() == "~" || same_ignoring_case(value.text(), "null");
  return value.is_empty() || (null && field.type().form != Type::Form::text);
}

}  // namespace

void Value::set(std::string key, Value value) {
  form = Form::map;
  keys.push_back(std::move(key));
  items.push_back(std::move(value));
}

bool Reading::expected(const Node& node, std::string_view what) const {
  constexpr std::size_t longest_quote = 200;
  std::string found = "nothing";
  if (node.is_map()) found = "a map";
  if (node.is_list()) found = "a list";
  if (node.is_scalar()) found = fmt::format("'{}'", node.text().substr(0, longest_quote));
  input.error(node.position(), "'{}' takes {}, not {}", field.key, what, found);
  return false;
}

bool RecordCheck::sound(std::string_view key) const { return std::ranges::find(unread_, key) == unread_.end(); }

Position RecordCheck::position_of(std::string_view key) const {
  for (const Entry& entry : node_.entries()) {
    if (names_key(entry.key.text(), key)) return entry.value.position();
  }
  return node_.position();
}

void Table::add(Field field) {
  if (fields.size() >= most_fields)
    throw std::length_error(fmt::format("the table of {} has no room for the key '{}'", name, field.key));
  fields.push_back(std::move(field));
}

bool Table::read(Input& input, const Design& design, const Node& node, Position owner, void* record) const {
  if (!node.is_map() && !node.is_empty()) {
    input.error(node.position(), "{} is a map of keys, such as {{{}: ...}}", name, fields.front().key);
    return false;
  }
  const std::size_t errors_before = input.error_count();
  std::vector<std::string_view> unread;
  std::uint64_t seen = 0;
  std::uint64_t given = 0;
  static_assert(most_fields <= std::numeric_limits<decltype(seen)>::digits);
  for (const Entry& entry : node.entries()) {
    const std::string_view key = entry.key.text();
    const auto field = std::ranges::find_if(fields, [&](const Field& each) { return names_key(key, each.key); });
    if (field == fields.end()) {
      if (!is_note(key)) {
        unread.push_back(report_unknown_key(input, *this, entry));
      } else if (annotations != nullptr && !(holds_anchors && is_only_anchors(entry.value))) {
        add_notes(*annotations(record), lower_case(key), entry.value);
      }
      continue;
    }
    const std::uint64_t bit = std::uint64_t{1} << static_cast<unsigned>(field - fields.begin());
    if ((seen & bit) != 0) {
      // A key merged from an anchor stands above the map that overrides it.
      if (entry.key.position() >= node.position()) input.error(entry.key.position(), "'{}' is given twice", field->key);
      continue;
    }
    seen |= bit;
    if (left_out(*field, entry.value)) continue;
    given |= bit;
    if (!field->read({input, design, *field}, entry.value, record)) unread.push_back(field->key);
  }
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (!fields[i].required || ((given >> i) & 1U) != 0 || std::ranges::count(unread, fields[i].key) > 0) continue;
    input.error(owner, "{} needs '{}' ({})", name, fields[i].key, fields[i].help);
    unread.push_back(fields[i].key);
  }
  const RecordCheck check(input, design, node, unread);
  for (const auto& each : checks) each(record, check);
  return input.error_count() == errors_before;
}

Value Table::write(const Design& design, const void* record) const {
  Value map{Value::Form::map};
  for (const Field& field : fields) {
    Value value = field.write(design, record);
    if (value.form != Value::Form::absent && value != field.fallback) map.set(std::string(field.key), std::move(value));
  }
  if (annotations != nullptr) {
    for (const auto& [key, text] : annotations(const_cast<void*>(record))->notes) map.set(key, Value::of(text));
  }
  return map;
}

}  // namespace trackcheck
