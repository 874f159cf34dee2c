#include "model/import/rx_log.hpp"

#include "model/design/date.hpp"
#include "model/design/table_cells.hpp"
#include "model/design/units.hpp"
#include "model/source/data_table.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr double hour = 3600;
constexpr double day = 86400;
constexpr double too_large = 1e12;

// Whether a number could be a spreadsheet's day number, for a date from 1954 to 2173.
bool could_be_day_number(double number) { return number > 20'000 && number < 100'000; }

std::optional<double> decimal(std::string_view text) {
  const auto number = parse_number(replace_all(std::string(text), ",", "."));
  return number && std::abs(*number) < too_large ? number : std::nullopt;
}

struct LogTime {
  double seconds;
  bool wraps;  // a clock time with no date
};

std::optional<LogTime> time_in(const std::string& typed, const std::string& unit, const std::string& date) {
  const ParsedQuantity scale = parse_quantity("1 " + unit, Dimension::time);
  if (const auto bare = decimal(typed)) return LogTime{*bare * (scale.error.empty() ? scale.si : 1), false};
  if (const ParsedQuantity parsed = parse_quantity(typed, Dimension::time); parsed.error.empty())
    return LogTime{parsed.si, false};
  std::optional<Moment> moment = parse_moment(typed);
  if (moment && !moment->date && !date.empty()) moment = parse_moment(fmt::format("{} {}", date, typed));
  return moment ? std::optional(LogTime{moment->date.value_or(Date()).days * day + moment->seconds, !moment->date})
                : std::nullopt;
}

bool is_blank(const Cell& reading) { return reading.text.empty() || gives_nothing(reading.text); }

// Below the samples there may be a summary, whose rows have a word for a time.
std::function<bool(const Row&)> test_of_samples(const DataTable& log) {
  return [times = log.column({"time"})](const Row& row) {
    return std::ranges::any_of(DataTable::cell(row, times).text, is_digit);
  };
}

}  // namespace

std::vector<RxReading> read_rx_log(Input& input, const std::string& name) {
  constexpr double highest_rx = 255;
  auto table = read_table(input, name, {}, {.required = {"time", "rx"}, .test_of_entries = test_of_samples});
  if (!table) return {};
  warn_of_other_columns(input, *table, {"time", "rx", "date", "note"});
  const auto times = table->column({"time"});
  take_row_of_units(input, *table, *times);
  const auto dates = table->column({"date"});
  const auto readings = table->column({"rx"});
  const Heading& heading = table->headings[*times];
  std::vector<RxReading> log;
  std::vector<Position> blanks;
  double origin = 0;
  for (const Row& row : table->rows) {
    const Cell when = DataTable::cell(row, times);
    const Cell reading = DataTable::cell(row, readings);
    if (is_blank(reading)) {
      blanks.push_back(reading.position);
      continue;
    }
    const auto time = time_in(when.text, heading.unit, DataTable::cell(row, dates).text);
    const auto rx = decimal(reading.text);
    const bool rx_fits = rx && *rx >= 0 && *rx <= highest_rx;
    if (!time)
      input.error(when.position, "'{}' is not a time: give seconds, or 22:03:15, or 2008-07-08 22:03:15", when.text);
    if (!rx_fits)
      input.error(reading.position, "'{}' is not an RX: give a number from 0 to {}", reading.text, highest_rx);
    if (!time || !rx_fits) continue;
    if (log.empty()) origin = time->seconds;
    // A clock that goes back by more than an hour has passed midnight.
    if (!log.empty() && time->wraps && time->seconds - origin < log.back().time - hour) origin -= day;
    if (!log.empty() && time->seconds - origin < log.back().time) {
      input.error(when.position, "this time is before that of the row above");
    } else {
      log.push_back({time->seconds - origin, *rx});
    }
  }
  if (!blanks.empty())
    input.add(Diagnostic::Level::note, blanks.front(),
              fmt::format("passed over: sample with no RX ({} in all)", blanks.size()));
  if (table->rows.size() == blanks.size()) input.error(heading.position, "this log has no rows");
  if (log.size() > 1 && heading.unit.empty() && could_be_day_number(origin) && log.back().time < 1)
    input.error(
        heading.position,
        "these times could be seconds or a spreadsheet's day numbers: head the column 'time (s)' or 'time (days)'");
  return log;
}

}  // namespace trackcheck
