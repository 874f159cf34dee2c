#pragma once

#include "model/design/keys.hpp"
#include "model/source/data_table.hpp"

// What one cell of a table means, under its heading.
namespace trackcheck {

// If the row below the header gives the columns' units, moves them into the headings. It is known by having nothing
// of its own in `key_column`, or a unit.
void take_row_of_units(Input& input, DataTable& table, std::size_t key_column);

// False for an empty cell, and for a dash or "n/a" where that is not free text that the key must have.
bool gives_a_value(const Key& key, const Cell& cell);
// Whether the text looks like a value of that type, whatever its unit.
bool could_be(const Type& type, std::string_view text);

// The node that a field of that type reads. It lives in `tree`.
Node node_of(Input& input, Tree& tree, const Type& type, const Cell& cell, const Heading& heading);

}  // namespace trackcheck
