#pragma once

#include "cli/report/page.hpp"

// A table to be filled in, whose first row is its header. No cell is ever a formula.
namespace trackcheck {

std::string to_csv(const TextRows& rows);
std::string to_xlsx(const std::string& sheet, const TextRows& rows);

}  // namespace trackcheck
