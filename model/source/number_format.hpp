#pragma once

#include <string_view>

#include "model/source/grid.hpp"

namespace trackcheck {

// A workbook's number as its format shows it, where that loses nothing: a date, a time, a percentage, 007, 1.10, or
// 480 "m". `from_1904` is whether the workbook counts its days from that year.
Cell number_cell(double value, std::string_view format, bool from_1904);

}  // namespace trackcheck
