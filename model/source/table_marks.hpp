#pragma once

#include "model/source/data_table.hpp"

namespace trackcheck {

// Takes out of a worksheet's table what its owner has struck through or hidden, and warns of that and of every other
// flaw in its cells. `titles` is its header, and a row is struck through if its cell in `key_column` is.
void heed_marks(Input& input, DataTable& table, const Row& titles, std::size_t key_column);

}  // namespace trackcheck
