#pragma once

#include "model/design/table.hpp"
#include "model/source/data_table.hpp"

namespace trackcheck {

// A table with an `id` column as the map that YAML would give, so that one reader takes both.
Node rows_as_map(Input& input, Tree& tree, const Table& fields, DataTable table);

}  // namespace trackcheck
