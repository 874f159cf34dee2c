#pragma once

#include "cli/report/page.hpp"
#include "model/design/sheets.hpp"

// Writes tables for someone to fill in. The first row is the header. No cell can be taken for a formula.
namespace trackcheck {

// The bytes of a CSV file that Excel opens correctly: UTF-8 with a byte order mark, and CRLF line ends. A cell that
// starts as a formula does, and is not a number, gets an apostrophe before it.
std::string to_csv(const TextRows& rows);
// The bytes of an Excel workbook with one worksheet, named `sheet`, in which every cell is text. There must be a
// header, and no row may be shorter than it. Throws std::runtime_error if the workbook cannot be made, as when there
// are too many rows.
std::string to_xlsx(const std::string& sheet, const TextRows& rows);
// The same for several sheets, with numbers as numbers and a list to choose from wherever a column has one.
std::string to_xlsx(std::span<const SheetToWrite> sheets);

}  // namespace trackcheck
