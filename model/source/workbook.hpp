#pragma once

#include <set>
#include <span>

#include "model/source/archive.hpp"
#include "model/source/grid.hpp"

namespace trackcheck {

// What a spreadsheet file is, in words that follow "it is", if it is of a kind that cannot be read. Otherwise empty.
std::string_view unreadable_kind(std::string_view path, std::string_view bytes);
inline bool is_spreadsheet(std::string_view path, std::string_view bytes) {
  return is_zip(bytes) || !unreadable_kind(path, bytes).empty();
}

// An .xlsx workbook. It throws std::runtime_error with the reason that it cannot be read.
class Workbook {
 public:
  struct Sheet {
    std::string name;
    bool hidden;
    std::string part;  // its name in the archive
  };
  // Some of a cell's text, in one font.
  struct Run {
    std::string text;
    std::optional<bool> struck{};  // if it does not take the cell's font
    bool raised = false;
    bool lowered = false;
  };
  struct Style {
    std::string number_format;
    bool struck = false;
  };

  explicit Workbook(std::string bytes);

  std::span<const Sheet> sheets() const { return sheets_; }
  // In any letter case or spacing. Null, if there is none.
  const Sheet* find(std::string_view name) const;
  // The sheet called `wanted`. If that is empty, the one called `fallback`, or else the first that is not hidden.
  const Sheet& choose(std::string_view wanted, std::string_view fallback) const;
  // Its cells. Its text is added to `input.sources`, under that path.
  Grid read(Input& input, const std::string& path, const Sheet& sheet);

 private:
  class SheetReader;
  void read_styles(const std::string& part);

  Archive archive_;
  std::vector<Sheet> sheets_;
  std::vector<std::vector<Run>> strings_;
  std::vector<Style> styles_;
  std::set<unsigned> striking_conditions_;  // the conditional formats that strike text through
  bool from_1904_ = false;
  bool asks_to_be_calculated_ = false;
};

}  // namespace trackcheck
