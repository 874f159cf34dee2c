#pragma once

#include "model/design/table.hpp"

namespace trackcheck {

// One sheet of a workbook that is to be written.
struct SheetToWrite {
  struct Column {
    std::string heading;
    std::vector<std::string_view> choices{};  // if it takes only these
    bool takes_numbers = false;
  };
  struct Entry {
    std::string text;  // empty for no cell
    std::optional<double> number{};
  };
  std::string name;
  std::vector<Column> columns{};
  std::vector<std::vector<Entry>> rows{};  // none is longer than the columns
};

// The design as a workbook that reads back to the same design. Every collection has a sheet, those in use first.
std::vector<SheetToWrite> sheets_of(const Design& design);

}  // namespace trackcheck
