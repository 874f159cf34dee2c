#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/design/quantity.hpp"

namespace trackcheck {

// No quantity may be larger than this many of its SI unit. It keeps sums of millimetres far from overflow.
inline constexpr double max_quantity = 1e9;
// But ballast may be as good as infinite.
inline constexpr double max_ballast = 1e18;

struct Unit {
  Dimension dimension;
  std::vector<std::string_view> spellings;  // the first is the one that we write
  double si;
};

// The first unit of each dimension is its usual one.
const std::vector<Unit>& units();
const Unit& usual_unit(Dimension dimension);
std::string_view dimension_name(Dimension dimension);

struct ParsedQuantity {
  double si = 0;
  std::string error;  // empty on success; otherwise reads on from the text: "has no unit: ..."
};

ParsedQuantity parse_quantity(std::string_view text, Dimension dimension);

struct AnyQuantity {
  Dimension dimension;
  double si;
};
// Of whatever dimension its unit has.
std::optional<AnyQuantity> parse_any_quantity(std::string_view text);

// To nine decimals, in a unit that suits its size: "99 min", "81 mA". Equal values give equal text.
std::string format_exactly(Dimension dimension, double si);

}  // namespace trackcheck
