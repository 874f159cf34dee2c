#pragma once

#include "model/design/table.hpp"

// An object as dotted keys with text values, which is how tables, records and differences spell it:
// "feed.voltage", "receivers.2.at", "x-box".
namespace trackcheck {

// Of a type that takes either a map or something else, the alternative that is, or is not, a map. Any other type is
// itself.
Type part_that_is(const Type& type, bool map);

// Each leaf is a dotted key and its value.
using Leaves = std::vector<std::pair<std::string, std::string>>;

// Flattens an object into leaves, with defaults filled in and without `note`. A list of plain values is one leaf,
// sorted unless it is an alignment. Quantities are in their usual units, so that equal values have equal text.
Leaves leaves_of(const Table& table, const Value& record);
Leaves leaves_of(const Design& design, ObjectRef object);
// The value under that key, or null if there is none.
const std::string* find_leaf(const Leaves& leaves, std::string_view key);

// A dotted key that has been matched to a field.
struct Key {
  std::vector<std::string> parts;
  const Table* table = nullptr;  // that holds the field; null for free text
  const Field* field = nullptr;
  Type type{};                  // of the value, which for "repeats.P2R" is not the field's own
  std::size_t field_depth = 0;  // how many of the parts lead to the field

  std::string text() const;
  // Whether that part is the number of an item in a list.
  bool counts_at(std::size_t depth) const;
};

// Matches a typed key to a field, in any letter case and spacing. A list item with no number is the first, so
// "receivers.at" is "receivers.1.at". Returns nothing if no field matches.
std::optional<Key> find_key(const Table& table, std::string_view typed);
// Every key that takes a plain value, with the first item of each list of records.
std::vector<std::string> key_names(const Table& table);
// The key that was most likely meant. Empty if none is close.
std::string nearest_key(const Table& table, std::string_view typed);
// The ending for a message about an unknown key: "; did you mean 'feed.voltage'?". Empty if no key is close.
std::string suggest_key(const Table& table, std::string_view typed);

// Turns text, such as a table's cell, into the node that a field of that type reads. A list is split into its items,
// and a bare number gets `unit`. The node lives in `tree`.
Node node_for(Tree& tree, const Type& type, std::string_view text, std::string_view unit, Position position);

// Reads a typed value for that key, and returns it as leaves_of() would write it. Returns nothing, with an error in
// `input`, if the key cannot take the value.
std::optional<std::string> read_leaf(Input& input, const Design& design, const Key& key, std::string_view text,
                                     std::string_view unit, Position position);

// Splits a path such as "predictors/QUEEN" into a kind and an id. The collection may be singular or plural, in any
// letter case. Returns nothing if there is no slash, or no such collection.
std::optional<std::pair<Kind, std::string_view>> parse_path(std::string_view path);
// The object at such a path, or null if there is none.
const Object* find_object(const Design& design, std::string_view path);

}  // namespace trackcheck
