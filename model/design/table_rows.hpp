#pragma once

#include "model/design/collections.hpp"
#include "model/design/keys.hpp"
#include "model/source/data_table.hpp"

namespace trackcheck {

// The heading of a column that carries on the text of the one before, which is too long for one cell.
inline constexpr std::string_view continued_heading = "(continued)";
// In place of a unit, this says that a column holds the whole value of its key, as YAML.
inline constexpr std::string_view yaml_unit = "yaml";

// The key that a heading names. "At km" and "at_km" are "at (km)", and give the heading its unit.
std::optional<Key> key_under(const Table& fields, Heading& heading);

// What is expected of the table of a collection. `headings` are the user's own, by their squashed text.
TableShape shape_of(const CollectionInfo& info, std::map<std::string, std::string> headings);

// Turns a table with an `id` column into the map of id to object that YAML would give, so that one reader serves both.
// `fields` says which columns there may be, and the nodes live in `tree`. An unknown column gives a warning. A repeated
// column, or a row with no id, gives an error.
Node rows_as_map(Input& input, Tree& tree, const Table& fields, DataTable table);

}  // namespace trackcheck
