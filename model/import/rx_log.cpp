#include "model/import/rx_log.hpp"

#include <algorithm>
#include <array>
#include <chrono>

#include "model/design/date.hpp"
#include "model/design/units.hpp"
#include "model/source/data_table.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr double day = 86400;

std::optional<double> decimal(std::string_view text) {
  const auto number = parse_number(replace_all(std::string(text), ",", "."));
  return number && std::abs(*number) < 1e12 ? number : std::nullopt;
}

std::vector<double> numbers_in(std::string_view text, std::string_view separators) {
  std::vector<double> numbers;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    const auto number = decimal(text.substr(start, end - start));
    if (!number || *number < 0 || *number > 9999) return {};
    numbers.push_back(*number);
    start = end + 1;
  }
  return numbers;
}

struct Moment {
  double seconds;
  bool wraps;  // a clock time with no date
};

std::optional<Moment> moment_of(const std::string& typed, const std::string& unit) {
  if (typed.find(':') == std::string::npos) {
    const ParsedQuantity scale = parse_quantity("1 " + unit, Dimension::time);
    if (const auto bare = decimal(typed)) return Moment{*bare * (scale.error.empty() ? scale.si : 1), false};
    const ParsedQuantity parsed = parse_quantity(typed, Dimension::time);
    return parsed.error.empty() ? std::optional(Moment{parsed.si, false}) : std::nullopt;
  }
  const std::string text = lower_case(typed);
  const std::size_t split = text.find_last_of(" t", text.find(':'));
  const auto date = split == std::string::npos ? Date() : parse_date(text.substr(0, split));
  std::string_view clock = std::string_view(text).substr(split + 1);
  const bool morning = clock.ends_with("am");
  const bool evening = clock.ends_with("pm");
  clock.remove_suffix(morning || evening ? 2 : clock.ends_with('z') ? 1 : 0);
  std::vector<double> parts = numbers_in(clock, ":");
  if (!date || parts.size() < 2 || parts.size() > 3) return std::nullopt;
  parts.resize(3);
  if (morning || evening) parts[0] = std::fmod(parts[0], 12) + (evening ? 12 : 0);
  if (parts[1] >= 60 || parts[2] >= 61) return std::nullopt;
  return Moment{date->days * day + parts[0] * 3600 + parts[1] * 60 + parts[2], split == std::string::npos};
}

}  // namespace

std::vector<RxReading> read_rx_log(Input& input, const std::string& name) {
  constexpr double highest_rx = 255;
  const auto table = read_table(input, name, {}, {"time", "rx"});
  if (!table) return {};
  const auto times = table->column({"time"});
  const auto readings = table->column({"rx"});
  std::vector<RxReading> log;
  double origin = 0;
  for (const Row& whole : table->rows) {
    const std::array row{DataTable::cell(whole, times), DataTable::cell(whole, readings)};
    const auto moment = moment_of(row[0].text, table->headings[*times].unit);
    const auto rx = decimal(row[1].text);
    const bool rx_fits = rx && *rx >= 0 && *rx <= highest_rx;
    if (!moment)
      input.error(row[0].position, "'{}' is not a time: give seconds, or 22:03:15, or 2008-07-08 22:03:15",
                  row[0].text);
    if (!rx_fits)
      input.error(row[1].position, "'{}' is not an RX: give a number from 0 to {}", row[1].text, highest_rx);
    if (!moment || !rx_fits) continue;
    if (log.empty()) origin = moment->seconds;
    // A clock that goes back by more than an hour has passed midnight.
    if (!log.empty() && moment->wraps && moment->seconds - origin < log.back().time - 3600) origin -= day;
    if (!log.empty() && moment->seconds - origin < log.back().time) {
      input.error(row[0].position, "this time is before that of the row above");
    } else {
      log.push_back({moment->seconds - origin, *rx});
    }
  }
  if (table->rows.empty()) input.error(table->headings.front().position, "this log has no rows");
  return log;
}

}  // namespace trackcheck
