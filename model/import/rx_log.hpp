#pragma once

#include <vector>

#include "model/source/input.hpp"

namespace trackcheck {

struct RxReading {
  double time;  // seconds from the first row
  double rx;
};

// A table with the columns `time` (seconds, or clock time with or without a date) and `rx`.
std::vector<RxReading> read_rx_log(Input& input, const std::string& name);

}  // namespace trackcheck
