#include "model/source/table_notes.hpp"

#include <algorithm>
#include <set>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// Fewer cells than this tell nothing by their number.
constexpr std::ptrdiff_t cells_of_an_entry = 3;

bool has_text(const Cell& cell) { return !cell.text.empty(); }
const Cell& first_cell(const Row& row) { return *std::ranges::find_if(row, has_text); }
std::ptrdiff_t filled(const Row& row) { return std::ranges::count_if(row, has_text); }

// Whether the row starts with a word such as "Total" or "Checked". So may a track's name, or a remark on an entry.
bool is_labelled(const Row& row) {
  static const std::vector<std::string_view> labels = words_in(
      "note notes nb remark remarks comment comments legend key source page total totals subtotal grand sum count "
      "average max min designed designer drawn prepared compiled checked checker verified verifier reviewed reviewer "
      "approved approver authorised authorized issued tested tester witnessed signed signature signatures name role "
      "date rev revision");
  const std::string text = lower_case(first_cell(row).text);
  const std::size_t end = std::min(text.find_first_of(" :.(\n"), text.size());
  return std::ranges::count(labels, text.substr(0, end)) > 0;
}

bool is_a_total(const Row& row) {
  static const std::vector<std::string_view> labels = words_in("total totals subtotal grandtotal sum count");
  return std::ranges::count(labels, squashed(first_cell(row).text)) > 0;
}

// Whether its first cell is a label and nothing else: "Total", "Drawn by", "Job:".
bool is_only_a_label(const Row& row) {
  const std::string text = lower_case(first_cell(row).text);
  return text.ends_with(':') || text.ends_with(" by") || text == "name" || text == "role" || is_a_total(row);
}

bool is_prose(const Row& row) {
  constexpr std::size_t words_of_a_sentence = 4;
  const std::string& text = first_cell(row).text;
  const std::size_t words = words_in(text).size();
  if (filled(row) > 1) return words >= words_of_a_sentence;
  return words + 1 >= words_of_a_sentence || text.starts_with('*');
}

// "1/2/2026", "1 March 26".
bool is_a_date(std::string_view text) {
  constexpr std::size_t longest = 17;
  const auto has_three_parts = [&](char mark) { return std::ranges::count(text, mark) == 2; };
  return text.size() > 2 && text.size() <= longest && is_digit(text.front()) &&
         std::ranges::all_of(text.substr(text.size() - 2), is_digit) && text.find(';') == std::string_view::npos &&
         std::ranges::any_of(std::string_view("/-. "), has_three_parts);
}

// A signature has a date, or a line to write on, and little else.
bool is_signed(const Row& row) {
  constexpr std::ptrdiff_t most_cells = 4;
  return filled(row) <= most_cells &&
         std::ranges::any_of(row, [](const Cell& cell) { return is_a_date(cell.text) || cell.text.ends_with("__"); });
}

bool starts_in(const Row& row, std::size_t column) { return column < row.size() && &first_cell(row) == &row[column]; }

// "J12" and "J7" are both "J0".
std::string pattern_of(std::string_view id) {
  std::string pattern;
  for (const char each : id) {
    if (!is_digit(each) || !pattern.ends_with('0')) pattern += is_digit(each) ? '0' : each;
  }
  return pattern;
}

// What a table's entries look like, by which to know one that has a mistake in it.
class Likeness {
 public:
  Likeness(std::span<const Row> rows, std::size_t key_column) : key_column_(key_column) {
    for (const Row& row : rows) {
      patterns_.insert(pattern_of(DataTable::cell(row, key_column).text));
      for (std::size_t i = 0; i < row.size(); ++i) {
        const std::string& text = row[i].text;
        if (has_text(row[i]) && !is_digit(text.front()) && !gives_nothing(text)) words_.emplace(i, text);
      }
    }
  }

  // Whether it has a word, such as a track's name, that an entry has in the same column.
  bool share_a_word_with(const Row& row) const {
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (words_.contains({i, row[i].text})) return true;
    }
    return false;
  }

  bool share_an_id_or_a_word_with(const Row& row) const {
    if (is_only_a_label(row) && starts_in(row, key_column_)) return false;
    const std::string id = DataTable::cell(row, key_column_).text;
    return (!id.empty() && patterns_.contains(pattern_of(id))) || share_a_word_with(row);
  }

  bool resemble(const Row& row) const {
    if (share_an_id_or_a_word_with(row)) return true;
    if (is_labelled(row) || is_only_a_label(row)) return false;
    const bool lacks_only_its_start = !has_text(row.front()) && filled(row) > 1;
    return lacks_only_its_start || (filled(row) >= cells_of_an_entry && !is_signed(row));
  }

 private:
  std::size_t key_column_;
  std::set<std::string> patterns_;  // of their ids
  std::set<std::pair<std::size_t, std::string_view>> words_;
};

void warn_of_entries_among(Input& input, std::span<const Row> notes, const Likeness& entries) {
  // What has no label may be the title of more entries. Under a label, such as "Revisions", other tables are usual.
  bool is_under_a_label = false;
  for (const Row& row : notes) {
    is_under_a_label = is_labelled(row) || is_only_a_label(row) || (is_under_a_label && filled(row) > 1);
    // Notes are often numbered, as ids are.
    const bool is_numbered = filled(row) == 2 && parse_number(first_cell(row).text);
    if (is_under_a_label && is_numbered) continue;
    if (filled(row) > 1 && (is_under_a_label ? entries.share_an_id_or_a_word_with(row) : entries.resemble(row)))
      input.warning(row.front().position, "this row lies among the notes under the table, and is not read");
  }
}

}  // namespace

void drop_notes_below(Input& input, DataTable& table, const TableShape& shape) {
  const std::size_t key = *table.column({shape.required.front()});
  std::function<bool(const Row&)> is_entry = [&](const Row& row) {
    if (!has_text(DataTable::cell(row, key)) || filled(row) < 2) return false;
    if (!is_labelled(row) && !is_only_a_label(row)) return true;
    const auto is_given = [&](std::string_view name) { return has_text(DataTable::cell(row, table.column({name}))); };
    return std::ranges::all_of(shape.required, is_given) && filled(row) >= cells_of_an_entry &&
           (!starts_in(row, key) || (!is_only_a_label(row) && !is_signed(row)));
  };
  if (shape.test_of_entries) is_entry = shape.test_of_entries(table);
  Grid& rows = table.rows;
  auto end = std::find_if(rows.rbegin(), rows.rend(), is_entry).base();
  // A total can have a figure under every heading.
  if (end - rows.begin() > 1 && is_a_total(*(end - 1)) && starts_in(*(end - 1), key) &&
      !Likeness({rows.begin(), end - 1}, key).share_a_word_with(*(end - 1)))
    end = std::find_if(std::reverse_iterator(end - 1), rows.rend(), is_entry).base();
  if (end == rows.end()) return;
  const Likeness entries({rows.begin(), end}, key);
  const auto line_of = [&](const Row& row) { return input.sources.locate(row.front().position).line; };
  const auto starts_the_notes = [&](const Row& row) {
    const bool is_set_apart = &row != rows.data() && line_of(row) > line_of(*(&row - 1)) + 1;
    return (is_labelled(row) || is_only_a_label(row) || is_prose(row) || is_set_apart) && !entries.resemble(row);
  };
  const auto first = std::find_if(end, rows.end(), starts_the_notes);
  if (first == rows.end()) return;
  input.add(Diagnostic::Level::note, first_cell(*first).position,
            fmt::format("the table ends above this: {} taken as notes", count_of(rows.end() - first, "row")));
  warn_of_entries_among(input, {first, rows.end()}, entries);
  rows.erase(first, rows.end());
}

void warn_of_entries_above(Input& input, std::span<const Row> above, const DataTable& table, std::size_t key_column) {
  const auto is_full = [](const Row& row) { return filled(row) >= cells_of_an_entry; };
  if (std::ranges::none_of(above, is_full)) return;
  const Likeness entries(table.rows, key_column);
  for (const Row& row : above) {
    if (is_full(row) && entries.share_a_word_with(row) && entries.resemble(row))
      input.warning(row.front().position, "this row lies above the header, and is not read");
  }
}

}  // namespace trackcheck
