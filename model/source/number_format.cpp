#include "model/source/number_format.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// The first part of a number format, which is the part for positive numbers.
struct NumberFormat {
  std::string code;    // the placeholders, such as "0.00" or "d/m/yy", in lower case
  std::string suffix;  // the literal text
  bool is_elapsed = false;
  bool ends_in_text = false;  // and not in a placeholder
};

NumberFormat parse_format(std::string_view format) {
  NumberFormat parsed;
  for (std::size_t at = 0; at < format.size() && format[at] != ';'; ++at) {
    const char mark = format[at];
    if (mark == '"') {
      const std::size_t close = std::min(format.find('"', at + 1), format.size());
      parsed.suffix += format.substr(at + 1, close - at - 1);
      parsed.ends_in_text = true;
      at = close;
    } else if (mark == '[') {  // a colour, a condition, a locale, or the unit of an elapsed time
      const std::size_t close = std::min(format.find(']', at), format.size());
      const std::string inside = lower_case(format.substr(at + 1, close - at - 1));
      if (!inside.empty() && inside.find_first_not_of("hms") == std::string::npos) {
        parsed.code += inside;
        parsed.is_elapsed = true;
      }
      at = close;
    } else if (mark == '\\') {  // the next character is literal
      ++at;
      parsed.suffix += format.substr(at, 1);
      parsed.ends_in_text = true;
    } else if (mark == '_' || mark == '*') {  // the next character is padding
      ++at;
    } else {
      parsed.code += mark;
      parsed.ends_in_text = parsed.ends_in_text && mark == ' ';
    }
  }
  parsed.code = lower_case(parsed.code);
  return parsed;
}

// The number, with the leading and trailing zeros of a code such as "000" or "0.00" if that rounds nothing away.
std::string with_zeros(double value, const std::string& code) {
  constexpr std::size_t too_many_digits = 20;
  std::string text = fmt::format("{:.15g}", value);
  if (code.empty() || code.size() >= too_many_digits || code.find_first_not_of("0.") != std::string::npos) return text;
  const std::size_t point = code.find('.');
  const std::size_t decimals = point == std::string::npos ? 0 : code.size() - point - 1;
  const std::string fixed = fmt::format("{:0{}.{}f}", value, code.size(), decimals);
  return parse_number(fixed) == parse_number(text) ? fixed : text;
}

constexpr long long milliseconds_per_day = 86'400'000;

std::string clock_text(long long milliseconds, bool with_seconds) {
  const long long second = milliseconds / 1000;
  std::string clock = fmt::format("{:02}:{:02}", second / 3600, second / 60 % 60);
  if (with_seconds || milliseconds % 60'000 != 0) clock += fmt::format(":{:02}", second % 60);
  if (milliseconds % 1000 != 0) clock += fmt::format(".{:03}", milliseconds % 1000);
  return clock;
}

std::string date_text(double days, const NumberFormat& format, bool from_1904) {
  const long long milliseconds = std::llround(days * milliseconds_per_day);
  const auto has = [&](std::string_view letters) { return format.code.find_first_of(letters) != std::string::npos; };
  const double seconds = static_cast<double>(milliseconds) / 1000;
  // A format with one unit alone, such as [s], shows a length of time.
  if (has("s") && !has("dmyh")) return fmt::format("{:.15g} s", seconds);
  if (format.is_elapsed && !has("hs")) return fmt::format("{:.15g} min", seconds / 60);
  if (format.is_elapsed && !has("ms")) return fmt::format("{:.15g} h", seconds / 3600);
  if (days < 1 || format.is_elapsed) return clock_text(milliseconds, has("s") || days >= 1);
  using std::chrono::year;
  const std::chrono::year_month_day date(std::chrono::sys_days(from_1904 ? year(1904) / 1 / 1 : year(1899) / 12 / 30) +
                                         std::chrono::days(milliseconds / milliseconds_per_day));
  const long long time = milliseconds % milliseconds_per_day;
  return fmt::format("{}-{:02}-{:02}{}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                     static_cast<unsigned>(date.day()), time == 0 ? "" : " " + clock_text(time, true));
}

}  // namespace

Cell number_cell(double value, std::string_view format, bool from_1904) {
  constexpr double day_number_limit = 3e6;  // a little past the year 9999
  const auto exactly = [](std::string_view text) { return Cell{std::string(trim(text)), {}, true}; };
  NumberFormat parsed = parse_format(format);
  std::string& code = parsed.code;
  const bool is_date = trim(code) != "general" && code.find_first_of("dmyhs") != std::string::npos;
  if (is_date && value >= 0 && value < day_number_limit) return exactly(date_text(value, parsed, from_1904));
  // A kilometrage held in metres is shown as 1+200 or 1.200 by a mark before its last three digits, or by a comma
  // after.
  const std::string marks = replace_all(replace_all(std::string(format), "\"", ""), "\\", "");
  if (marks.find("0+000") != std::string::npos || marks.find("#+000") != std::string::npos)
    return exactly(fmt::format("{}{:.0f}+{:07.3f}", value < 0 ? "-" : "", std::floor(std::abs(value) / 1000),
                               std::fmod(std::abs(value), 1000)));
  const bool in_thousands =
      trim(code).ends_with(',') || (code.find('.') == std::string::npos && marks.find("0.000") != std::string::npos);
  if (in_thousands) {
    parsed.suffix = replace_all(parsed.suffix, ".", "");
    code.clear();
  }
  if (code.ends_with('%')) return exactly(fmt::format("{:.15g} %", value * 100));
  // A kilometrage is also written "km 1.200".
  const bool leads_with_km = lower_case(marks).starts_with("km") && same_ignoring_case(trim(parsed.suffix), "km");
  if (leads_with_km) parsed.suffix = " km";
  const bool has_a_unit = (parsed.ends_in_text || leads_with_km) && !trim(parsed.suffix).empty() &&
                          parsed.suffix.find_first_of("+()") == std::string::npos;
  Cell cell = exactly(with_zeros(in_thousands ? value / 1000 : value, code) + (has_a_unit ? parsed.suffix : ""));
  if (in_thousands || has_a_unit) cell.held = value;
  return cell;
}

}  // namespace trackcheck
