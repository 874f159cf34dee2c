#include "model/source/formula.hpp"

#include <algorithm>
#include <cmath>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// What cannot be worked out is not a number, and so is all that follows from it.
class Arithmetic {
 public:
  Arithmetic(std::string_view text, const std::map<CellAddress, double>& numbers) : rest_(text), numbers_(numbers) {}

  double whole() {
    const double value = sum();
    return trim(rest_).empty() ? value : NAN;
  }

 private:
  bool take(char mark) {
    rest_ = trim(rest_);
    if (!rest_.starts_with(mark)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  double sum() {
    double value = product();
    while (true) {
      if (take('+')) {
        value += product();
      } else if (take('-')) {
        value -= product();
      } else {
        return value;
      }
    }
  }

  double product() {
    double value = operand();
    while (true) {
      if (take('*')) {
        value *= operand();
      } else if (take('/')) {
        const double divisor = operand();
        value = divisor == 0 ? NAN : value / divisor;
      } else {
        return value;
      }
    }
  }

  double operand() {
    if (take('-')) return -operand();
    if (take('+')) return operand();
    if (take('(')) {
      const double value = sum();
      return take(')') ? value : NAN;
    }
    const std::string_view word = rest_.substr(0, rest_.find_first_of("+-*/() "));
    rest_.remove_prefix(word.size());
    if (const auto number = parse_number(word)) return *number;
    const std::size_t digits = std::min(word.find_first_not_of("$ABCDEFGHIJKLMNOPQRSTUVWXYZ"), word.size());
    const auto found = numbers_.find(address_of(word));
    return found != numbers_.end() && std::ranges::all_of(word.substr(digits), is_digit) ? found->second : NAN;
  }

  std::string_view rest_;
  const std::map<CellAddress, double>& numbers_;
};

}  // namespace

CellAddress address_of(std::string_view reference) {
  constexpr std::size_t longest = 12;
  std::size_t column = 0;
  std::size_t row = 0;
  for (const char each : reference.substr(0, longest)) {
    if (is_digit(each)) row = row * 10 + static_cast<std::size_t>(each - '0');
    if (each >= 'A' && each <= 'Z') column = column * 26 + static_cast<std::size_t>(each - 'A' + 1);
  }
  return {row, column};
}

std::optional<double> work_out(std::string_view formula, const std::map<CellAddress, double>& numbers) {
  constexpr std::size_t longest = 500;  // which bounds the depth of its brackets too
  if (formula.size() > longest) return std::nullopt;
  const double value = Arithmetic(formula, numbers).whole();
  return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace trackcheck
