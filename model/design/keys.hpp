#pragma once

#include "model/design/table.hpp"

// An object as dotted keys with text values, which is how tables, records and differences spell it:
// "feed.voltage", "receivers.2.at", "x-box".
namespace trackcheck {

using Leaves = std::vector<std::pair<std::string, std::string>>;

// With defaults filled in, and without `note`. A list of plain values is one leaf, in sorted order unless it is an
// alignment. Quantities are in their usual units, so that equal values have equal text.
Leaves leaves_of(const Table& table, const Value& record);
Leaves leaves_of(const Design& design, ObjectRef object);
// Null if there is none.
const std::string* find_leaf(const Leaves& leaves, std::string_view key);

struct Key {
  std::vector<std::string> parts;
  const Table* table = nullptr;  // that holds the field; null for free text
  const Field* field = nullptr;
  Type type{};                  // of the value, which for "repeats.P2R" is not the field's own
  std::size_t field_depth = 0;  // how many of the parts lead to the field

  std::string text() const;
};

// In any letter case and spacing. "receivers.at" is the first receiver's.
std::optional<Key> find_key(const Table& table, std::string_view typed);
// "; did you mean 'feed.voltage'?"
std::string suggest_key(const Table& table, std::string_view typed);

// Text as the node that the key takes: a list is split, and a bare number gets `unit`.
Node node_for(Tree& tree, const Type& type, std::string_view text, std::string_view unit, Position position);

// The leaf's text for a value as someone typed it. Nothing, with an error in `input`, if the key cannot take it.
std::optional<std::string> read_leaf(Input& input, const Design& design, const Key& key, std::string_view text,
                                     std::string_view unit, Position position);

// "predictors/QUEEN", with the collection in any letter case, and singular or plural.
std::optional<std::pair<Kind, std::string_view>> parse_path(std::string_view path);
const Object* find_object(const Design& design, std::string_view path);

}  // namespace trackcheck
