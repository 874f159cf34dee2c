// The cells of one sheet, as its owner sees them.
#include <algorithm>
#include <climits>
#include <utility>

#include "model/source/formula.hpp"
#include "model/source/number_format.hpp"
#include "model/source/office_xml.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

// The cells by row number, within the limits.
class SheetCells {
 public:
  std::map<std::size_t, Row> rows;

  void put(std::size_t column, std::size_t row, Cell cell) {
    constexpr std::size_t last_row = 1U << 20U;
    if (cell.text.empty()) return;
    const bool on_sheet = column >= 1 && column <= max_columns && row >= 1 && row <= last_row;
    if (on_sheet) cells_ += std::max(column, rows[row].size() + 1) - rows[row].size();
    bytes_ += cell.text.size();
    if (!on_sheet || cells_ > max_cells || bytes_ > max_unzipped_bytes)
      throw std::runtime_error(fmt::format("it is over the limit of {} cells, {} columns or {} MB of text", max_cells,
                                           max_columns, max_unzipped_bytes >> 20U));
    rows[row].resize(std::max(rows[row].size(), column));
    rows[row][column - 1] = std::move(cell);
  }

  // A cell merged down over several rows belongs to each of them that has anything else in it.
  void spread(std::string_view range) {
    const auto [first, column] = address_of(range.substr(0, range.find(':')));
    const std::size_t last = address_of(range.substr(range.find(':') + 1)).first;
    auto top = rows.find(first);
    if (top == rows.end() || column < 1 || column > top->second.size()) return;
    Cell copy = top->second[column - 1];
    copy.is_merged = true;
    if (copy.text.empty()) return;
    for (auto each = std::next(top); each != rows.end() && each->first <= last; ++each) put(column, each->first, copy);
  }

 private:
  std::size_t cells_ = 0;
  std::size_t bytes_ = 0;
};

namespace {

Cell text_cell(std::span<const Workbook::Run> runs, bool font_is_struck) {
  Cell cell;
  std::string all;
  for (const Workbook::Run& run : runs) {
    all += run.text;
    const bool is_a_square = run.text == "2" && cell.text.ends_with("/s");
    const bool follows_a_digit = !cell.text.empty() && is_digit(cell.text.back());
    if (run.struck.value_or(font_is_struck)) {
      if (!trim(run.text).empty()) cell.flaw = Cell::Flaw::partly_struck;
    } else if (!trim(run.text).empty() && ((run.raised && !is_a_square) || (run.lowered && follows_a_digit))) {
      cell.flaw = Cell::Flaw::marked;
    } else {
      cell.text += run.text;
    }
  }
  if (trim(cell.text).empty()) {
    cell.text = all;
    cell.flaw = cell.flaw == Cell::Flaw::partly_struck ? Cell::Flaw::struck : Cell::Flaw::none;
  }
  cell.text = trim(cell.text);
  return cell;
}

// Visits each cell's element, with its address.
template <class Visit>
void each_cell(pugi::xml_node sheet, Visit visit) {
  std::size_t row = 0;
  for (const pugi::xml_node line : children_named(child_named(sheet, "sheetData"), "row")) {
    row = line.attribute("r").as_ullong(row + 1);
    std::size_t column = 0;
    for (const pugi::xml_node node : children_named(line, "c")) {
      column = !node.attribute("r").empty() ? address_of(node.attribute("r").value()).second : column + 1;
      visit(node, CellAddress(row, column));
    }
  }
}

std::optional<double> saved_number(pugi::xml_node cell) {
  const std::string_view type = cell.attribute("t").value();
  return type.empty() || type == "n" ? parse_number(child_named(cell, "v").text().get()) : std::nullopt;
}

// A program that cannot calculate saves a formula with no result, or with 0.
bool may_lack_its_result(pugi::xml_node cell) {
  if (child_named(cell, "f").empty()) return false;
  const std::string_view saved = child_named(cell, "v").text().get();
  return saved_number(cell) == 0.0 || (saved.empty() && std::string_view(cell.attribute("t").value()) != "str");
}

}  // namespace

class Workbook::SheetReader {
 public:
  SheetReader(const Workbook& book, pugi::xml_node sheet) : book_(book), sheet_(sheet) {
    bool has_work = false;
    each_cell(sheet,
              [&](pugi::xml_node node, CellAddress /*at*/) { has_work = has_work || may_lack_its_result(node); });
    if (has_work) work_out_formulas();
    const pugi::xml_node filter = child_named(sheet, "autoFilter");
    // A table keeps its filter in a part of its own, and marks the sheet.
    is_filtered_ = !child_named(filter, "filterColumn").empty() ||
                   child_named(sheet, "sheetPr").attribute("filterMode").as_bool() ||
                   !child_named(sheet, "tableParts").first_child().empty();
  }

  std::map<std::size_t, Row> rows() const {
    SheetCells cells;
    std::map<std::size_t, Cell::Showing> unseen;
    each_cell(sheet_, [&](pugi::xml_node node, CellAddress at) {
      cells.put(at.second, at.first, cell_of(node, at));
      const pugi::xml_node row = node.parent();
      if (row.attribute("hidden").as_bool() || row.attribute("ht").as_double(1) == 0)
        unseen[at.first] = is_filtered_ ? Cell::Showing::filtered : Cell::Showing::hidden;
    });
    for (const pugi::xml_node merged : children_named(child_named(sheet_, "mergeCells"), "mergeCell"))
      cells.spread(merged.attribute("ref").value());
    for (auto& [number, row] : cells.rows) {
      if (unseen.contains(number)) row.back().showing = unseen.at(number);
    }
    return std::move(cells.rows);
  }

  bool may_strike_by_condition() const {
    const auto does = [&](pugi::xml_node rule) {
      return book_.striking_conditions_.contains(rule.attribute("dxfId").as_uint(UINT_MAX));
    };
    return std::ranges::any_of(children_named(sheet_, "conditionalFormatting"), [&](pugi::xml_node each) {
      return std::ranges::any_of(children_named(each, "cfRule"), does);
    });
  }

 private:
  void work_out_formulas() {
    each_cell(sheet_, [&](pugi::xml_node node, CellAddress at) {
      if (const auto number = saved_number(node); number && !may_lack_its_result(node)) numbers_[at] = *number;
    });
    each_cell(sheet_, [&](pugi::xml_node node, CellAddress at) {
      if (!may_lack_its_result(node)) return;
      if (const auto result = work_out(child_named(node, "f").text().get(), numbers_)) numbers_[at] = *result;
    });
  }

  Cell cell_of(pugi::xml_node node, CellAddress at) const {
    static const Style plain;
    const std::size_t number = node.attribute("s").as_uint();
    const Style& style = number < book_.styles_.size() ? book_.styles_[number] : plain;
    const std::string_view type = node.attribute("t").value();
    const pugi::xml_text saved = child_named(node, "v").text();
    if (type == "inlineStr") return text_cell(runs_of(child_named(node, "is")), style.struck);
    if (type == "s")
      return saved.as_uint(UINT_MAX) < book_.strings_.size() ? text_cell(book_.strings_[saved.as_uint()], style.struck)
                                                             : Cell();
    Cell cell{std::string(trim(saved.get())), {}};
    const auto worked_out = numbers_.find(at);
    const auto figure = worked_out != numbers_.end() ? worked_out->second : saved_number(node);
    if (worked_out == numbers_.end() && may_lack_its_result(node) && (!figure || book_.asks_to_be_calculated_)) {
      cell = {.text = "=", .position = {}, .flaw = Cell::Flaw::uncalculated};
    } else if (figure) {
      cell = number_cell(*figure, style.number_format, book_.from_1904_);
    }
    if (type == "b") cell.text = cell.text == "1" ? "TRUE" : "FALSE";
    if (type == "e") cell.flaw = Cell::Flaw::error;
    if (style.struck) cell.flaw = Cell::Flaw::struck;
    return cell;
  }

  const Workbook& book_;
  pugi::xml_node sheet_;
  std::map<CellAddress, double> numbers_;  // only if some formula needs them
  bool is_filtered_ = false;
};

Grid Workbook::read(Input& input, const std::string& path, const Sheet& sheet) {
  pugi::xml_document document;
  if (!load_part(archive_, sheet.part, document)) throw std::runtime_error("it is damaged: a sheet is missing");
  const SheetReader reader(*this, document.document_element());
  const auto file = static_cast<std::uint32_t>(input.sources.size());
  std::string text;
  std::size_t lines = 1;
  Grid grid;
  for (auto& [number, row] : reader.rows()) {
    text.append(number - std::exchange(lines, number), '\n');
    for (Cell& cell : row) {
      cell.text = valid_utf8(std::move(cell.text));
      cell.position = {file, static_cast<std::uint32_t>(text.size())};
      text += replace_all(replace_all(cell.text, "\t", " "), "\n", " ") + (&cell == &row.back() ? "" : "\t");
    }
    grid.push_back(std::move(row));
  }
  input.sources.add(path, std::move(text), sheet.name);
  if (reader.may_strike_by_condition())
    input.warning({file, 0}, "a conditional format may strike some of this sheet through, and all of it is read");
  return grid;
}

}  // namespace trackcheck
