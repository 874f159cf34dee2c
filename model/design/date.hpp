#pragma once

#include <compare>
#include <optional>
#include <string>

namespace trackcheck {

struct Date {
  int days = 0;  // since 1970

  static Date today();
  auto operator<=>(const Date&) const = default;
  std::string text() const;  // "2008-07-09"
};

// Year first; day first, as Australians write it; with the month's name; or a spreadsheet's day number.
// A weekday before it and a time after it are passed over.
std::optional<Date> parse_date(std::string_view text);

// A date, a clock time, or both.
struct Moment {
  std::optional<Date> date;
  double seconds = 0;  // from midnight, less any stated offset from UTC
};
// Two figures of which the second has a fraction, as in 01:30.5, are minutes and seconds.
std::optional<Moment> parse_moment(std::string_view text);

inline constexpr std::string_view date_forms =
    "a date, with the year first (2008-07-09) or the day first (9/7/2008, 9 Jul 2008)";

}  // namespace trackcheck
