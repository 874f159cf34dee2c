#pragma once

#include <map>
#include <optional>
#include <string_view>

namespace trackcheck {

// A cell's row and column, each counted from 1.
using CellAddress = std::pair<std::size_t, std::size_t>;

// "AB12" is row 12 and column 28. What the text does not give is 0.
CellAddress address_of(std::string_view reference);

// Works out a formula made of numbers, cells of its own sheet, brackets, + - * and /. Returns nothing for any other,
// or if it needs a cell that is not among the `numbers`.
std::optional<double> work_out(std::string_view formula, const std::map<CellAddress, double>& numbers);

}  // namespace trackcheck
