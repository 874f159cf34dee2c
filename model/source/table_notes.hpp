#pragma once

#include "model/source/data_table.hpp"

namespace trackcheck {

// Takes away the notes, totals and signatures under a table's last entry, and says so in a note.
void drop_notes_below(Input& input, DataTable& table, const TableShape& shape);

// Warns of each row above the header that is like the table's entries, as in a sheet that was sorted with its header.
void warn_of_entries_above(Input& input, std::span<const Row> above, const DataTable& table, std::size_t key_column);

}  // namespace trackcheck
