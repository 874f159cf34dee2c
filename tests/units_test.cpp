#include "model/design/units.hpp"

#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

using enum Dimension;

TEST_CASE("quantities as people type them") {
  const std::vector<std::tuple<std::string, Dimension, double>> table{{"152.8 km", length, 152800},
                                                                      {"1200m", length, 1200},
                                                                      {"152+800", length, 152800},
                                                                      {"-0+200.5", length, -200.5},
                                                                      {"12 mi 34 ch", length, 19996.0992},
                                                                      {"60 FT", length, 18.288},
                                                                      {"010 m", length, 10},
                                                                      {"1,5 m", length, 1.5},
                                                                      {"0,250 km", length, 250},
                                                                      {"1 200,5 m", length, 1200.5},
                                                                      {"1,200.5 m", length, 1200.5},
                                                                      {"1.200,5 m", length, 1200.5},
                                                                      {"1,200,000 mm", length, 1200},
                                                                      {"12\u00A0m", length, 12},
                                                                      {"\u22125 m", length, -5},
                                                                      {"1e3 m", length, 1000},
                                                                      {".5 m", length, 0.5},
                                                                      {"108 km/h", speed, 30},
                                                                      {"50 mph", speed, 22.352},
                                                                      {"10 min", time, 600},
                                                                      {"13 weeks", time, 7862400},
                                                                      {"1 h 30 min", time, 5400},
                                                                      {"1.7 kHz", frequency, 1700},
                                                                      {"0.5 Ω", resistance, 0.5},
                                                                      {"1.5 ohm.km", ballast, 1500},
                                                                      {"1.5 Ω·km", ballast, 1500},
                                                                      {"0.058 ohm/km", resistance_per_length, 0.000058},
                                                                      {"81 mA", current, 0.081},
                                                                      {"100 Ah", charge, 360000},
                                                                      {"1.3 mH/km", inductance_per_length, 1.3e-6},
                                                                      {"0.5 m/s2", acceleration, 0.5},
                                                                      {"0.5 m/s²", acceleration, 0.5},
                                                                      {"2 %", share, 0.02}};
  for (const auto& [text, dimension, si] : table) {
    const ParsedQuantity parsed = parse_quantity(text, dimension);
    CHECK_MESSAGE(parsed.si / si == doctest::Approx(1).epsilon(1e-12), text, " ", parsed.error);
  }
}

TEST_CASE("a quantity that is refused says why") {
  const std::vector<std::pair<std::string, std::string>> table{
      {"152.8", "no unit"},     {"80 km/h", "unit of speed"}, {"3 furlongs", "unknown unit"},
      {"1,200 m", "ambiguous"}, {"12+50", "chainage"},        {"12m 34ch", "miles"},
      {"1e12 m", "too large"},  {"1e999 m", "number"},        {"nan m", "number"},
      {"", "number"},           {"1.2.3 m", "number"},        {"5 5 m", "number"},
      {"12 mi 34", "no unit"},  {"--5 m", "number"}};
  for (const auto& [text, why] : table) CHECK_SAYS(parse_quantity(text, length).error, why);
}

}  // namespace
}  // namespace trackcheck::test
