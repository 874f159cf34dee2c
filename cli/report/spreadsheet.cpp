#include "cli/report/spreadsheet.hpp"

#include <csv.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xlsxwriter.h>

#include <fstream>
#include <sstream>

#include "model/source/text.hpp"

namespace trackcheck {

std::string to_csv(const TextRows& rows) {
  std::string text = "\xEF\xBB\xBF";  // without the mark, Excel does not read it as UTF-8
  for (const auto& row : rows) {
    for (const std::string& typed : row) {
      std::string cell = printable(typed);
      if (trim(cell).find_first_of("=+-@") == 0 && !parse_number(cell)) cell.insert(0, "'");
      if (cell.find_first_of(",;\"") != std::string::npos) {
        std::string quoted(csv_write(nullptr, 0, cell.data(), cell.size()), '\0');
        csv_write(quoted.data(), quoted.size(), cell.data(), cell.size());
        cell = std::move(quoted);
      }
      text += cell + (&typed == &row.back() ? "\r\n" : ",");
    }
  }
  return text;
}

namespace {

// Text that looks like a workbook's spelling of a control character must itself be spelt out.
std::string without_escapes(std::string text) {
  constexpr std::size_t spelt = std::string_view("_x000D_").size();
  for (std::size_t at = text.find("_x"); at != std::string::npos; at = text.find("_x", at + 2)) {
    if (at + spelt > text.size() || text[at + spelt - 1] != '_') continue;
    text.replace(at, 1, "_x005F_");
    at += spelt - 1;
  }
  return text;
}

class WorkbookWriter {
 public:
  // The library writes only to a named file, so it is given one that lives in memory.
  WorkbookWriter()
      : descriptor_(memfd_create("workbook", MFD_CLOEXEC)), name_(fmt::format("/proc/self/fd/{}", descriptor_)) {
    book_ = descriptor_ < 0 ? nullptr : workbook_new(name_.c_str());
    if (book_ == nullptr) throw std::runtime_error("cannot make the workbook: there is no room for it");
    lxw_doc_properties properties{};
    properties.created = 946684800;  // 1 January 2000, so that every run gives the same bytes
    workbook_set_properties(book_, &properties);
    for (lxw_format** format : {&header_, &text_, &number_}) {
      *format = workbook_add_format(book_);
      format_set_text_wrap(*format);
      format_set_align(*format, LXW_ALIGN_VERTICAL_TOP);
      format_set_border(*format, LXW_BORDER_THIN);
    }
    typed_text_ = workbook_add_format(book_);
    for (lxw_format* format : {header_, text_, typed_text_}) format_set_num_format(format, "@");
    format_set_bold(header_);
  }

  void add(const SheetToWrite& sheet) {
    lxw_worksheet* page = workbook_add_worksheet(book_, sheet.name.c_str());
    if (page == nullptr || sheet.rows.size() >= LXW_ROW_MAX || sheet.columns.size() > LXW_COL_MAX)
      return note(LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE);
    for (std::size_t i = 0; i < sheet.columns.size(); ++i) add_column(page, sheet, static_cast<lxw_col_t>(i));
    worksheet_freeze_panes(page, 1, 0);
    worksheet_repeat_rows(page, 0, 0);
    worksheet_set_landscape(page);
    worksheet_fit_to_pages(page, 1, 0);
  }

  std::string finish() && {
    note(workbook_close(book_));
    std::ostringstream bytes;
    bytes << std::ifstream(name_, std::ios::binary).rdbuf();
    close(descriptor_);
    if (problem_ != LXW_NO_ERROR)
      throw std::runtime_error(fmt::format("cannot make the workbook: {}", lxw_strerror(problem_)));
    return bytes.str();
  }

 private:
  void note(lxw_error result) {
    if (problem_ == LXW_NO_ERROR) problem_ = result;
  }

  void add_column(lxw_worksheet* page, const SheetToWrite& sheet, lxw_col_t index) {
    constexpr std::size_t narrowest = 8;  // in characters
    constexpr std::size_t widest = 46;
    constexpr std::size_t margin = 2;
    const SheetToWrite::Column& column = sheet.columns[index];
    note(worksheet_write_string(page, 0, index, without_escapes(column.heading).c_str(), header_));
    std::size_t width = std::max(narrowest, count_characters(column.heading));
    for (lxw_row_t row = 0; row < sheet.rows.size(); ++row) {
      static const SheetToWrite::Entry blank;
      const auto& [text, number] = index < sheet.rows[row].size() ? sheet.rows[row][index] : blank;
      width = std::max(width, count_characters(text));
      lxw_format* format = column.takes_numbers ? number_ : text_;
      note(number ? worksheet_write_number(page, row + 1, index, *number, format)
                  : worksheet_write_string(page, row + 1, index, without_escapes(text).c_str(), format));
    }
    worksheet_set_column(page, index, index, static_cast<double>(std::min(width, widest) + margin),
                         column.takes_numbers ? nullptr : typed_text_);
    if (!column.choices.empty()) add_choices(page, index, column);
  }

  void add_choices(lxw_worksheet* page, lxw_col_t index, const SheetToWrite::Column& column) {
    std::vector<std::string> choices(column.choices.begin(), column.choices.end());
    std::vector<char*> list;
    list.reserve(choices.size() + 1);
    for (std::string& each : choices) list.push_back(each.data());
    list.push_back(nullptr);
    lxw_data_validation validation{};
    validation.validate = LXW_VALIDATION_TYPE_LIST;
    // Later versions of the library take constant text.
    validation.value_list = const_cast<decltype(validation.value_list)>(list.data());
    note(worksheet_data_validation_range(page, 1, index, LXW_ROW_MAX - 1, index, &validation));
  }

  int descriptor_;
  std::string name_;
  lxw_workbook* book_ = nullptr;
  lxw_format* header_ = nullptr;
  lxw_format* text_ = nullptr;
  lxw_format* number_ = nullptr;
  lxw_format* typed_text_ = nullptr;  // of the cells below, so that a typed 007 or 1:9 stays as it is
  lxw_error problem_ = LXW_NO_ERROR;
};

}  // namespace

std::string to_xlsx(std::span<const SheetToWrite> sheets) {
  WorkbookWriter writer;
  for (const SheetToWrite& sheet : sheets) writer.add(sheet);
  return std::move(writer).finish();
}

std::string to_xlsx(const std::string& sheet, const TextRows& rows) {
  SheetToWrite whole{sheet};
  for (const std::string& heading : rows.front()) whole.columns.push_back({printable(heading)});
  for (const auto& row : std::span(rows).subspan(1)) {
    auto& entries = whole.rows.emplace_back();
    for (const std::string& cell : row) entries.push_back({printable(cell)});
  }
  return to_xlsx(std::span(&whole, 1));
}

}  // namespace trackcheck
