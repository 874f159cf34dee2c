#include <fmt/format.h>

#include <algorithm>
#include <chrono>

#include "checks/analysis/circuits/solution.hpp"
#include "checks/physics/circuit_trials.hpp"
#include "checks/project/project.hpp"
#include "model/source/text.hpp"
#include "tests/support/ladder.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

doctest::Approx within(double share, double wanted) { return doctest::Approx(wanted).epsilon(share).scale(0); }

TEST_CASE("a line has the published chain matrix") {
  const auto [series, shunt] = LossyLine({0.520e-3, 1.224e-3}, 1e-3).equivalent(900);
  CHECK(std::abs(1.0 + shunt / series - Complex(1.176, 0.530)) < 0.0015);
  CHECK(std::abs(1.0 / series - Complex(0.309, 1.252)) < 0.0015);
  CHECK(std::abs(shunt * (2.0 + shunt / series) - Complex(0.957, 0.155)) < 0.0015);
}

// Of all the places, the highest current in the weakest receiver.
double worst_of(const std::vector<std::vector<double>>& places) {
  REQUIRE(places.size() > 10);
  double worst = 0;
  for (const auto& currents : places) worst = std::max(worst, std::ranges::min(currents));
  return worst;
}

TEST_CASE("ngspice agrees on random circuits: clear, shunted and broken") {
  std::mt19937 generator(7715);  // NOLINT(bugprone-random-generator-seed): every run tries the same circuits
  for (int i = 0; i < 16; ++i) {
    const Ladder ladder = Ladder::random(generator);
    INFO(ladder.design());
    const Json solved = json_of("solve", ladder.design())["sections"][0];
    const std::vector<double> wet = ladder.run(Ladder::Trial::wet).at(0);
    const std::vector<double> dry = ladder.run(Ladder::Trial::dry).at(0);
    for (std::size_t r = 0; r < wet.size(); ++r) {
      CHECK(solved["receivers"][r]["wet_mA"].get<double>() == within(0.005, wet[r]));
      CHECK(solved["receivers"][r]["dry_mA"].get<double>() == within(0.005, dry[r]));
    }
    CHECK(solved["shunted_mA"].get<double>() == within(0.005, worst_of(ladder.run(Ladder::Trial::shunt_each_place))));
    CHECK(solved["broken_mA"].get<double>() == within(0.005, worst_of(ladder.run(Ladder::Trial::break_each_place))));
  }
}

// Rails of no resistance make the circuit a divider, which can be worked by hand.
std::string divider(const std::string& length, const std::string& ballast, const std::string& more = "") {
  return fmt::format(R"(format: trackcheck/1
rules: [typical]
limits: {{rail_resistance: 0 ohm/km, ballast_min: 2 ohm.km, ballast_max: {1}}}
tracks:
  main: {{from: 0 m, to: {0}}}
{2}
sections:
  1T: {{type: dc, feed: {{track: main, at: 0 m, type: DC-10V}}, receivers: [{{track: main, at: {0}, type: br939a}}]}}
)",
                     length, ballast, more);
}

TEST_CASE("solve gives the figures of a divider") {
  // The relay's volts are 10 / (1 + R G), for a feed of R and a conductance G across the rails.
  const Json solved = json_of("solve", divider("500 m", "100 ohm.km"))["sections"][0];
  CHECK(solved["receivers"][0]["wet_mA"].get<double>() == within(1e-4, 500 / (1 + 7.2 * 0.3)));
  CHECK(solved["receivers"][0]["dry_mA"].get<double>() == within(1e-4, 500 / (1 + 7.2 * 0.055)));
  CHECK(solved["shunted_mA"].get<double>() == within(1e-4, 500 / (1 + 7.2 * 2.055)));
  CHECK(solved["drop_shunt_ohm"].get<double>() == within(1e-4, 1 / ((500.0 / 55 - 1) / 7.2 - 0.055)));
  CHECK(solved["feed_min_ohm"].get<double>() == within(1e-4, (500.0 / 55 - 1) / 2.055));
  CHECK(solved["feed_max_ohm"].get<double>() == within(1e-4, (500.0 / 81 - 1) / 0.3));
  CHECK(solved["longest_m"].get<double>() == within(1e-4, 2000 * ((500.0 / 81 - 1) / 7.2 - 0.05)));
  CHECK(solved["pickup_margin_percent"].get<double>() == within(1e-3, 95.34));
}

TEST_CASE("a broken rail is worst at a ballast between wet and dry") {
  // With 1 km of b ohm.km broken at x km, the earth is a star of three resistances.
  double worst = 0;
  for (int i = 1; i < 200; ++i) {
    for (int j = 20; j < 200; ++j) {
      const double x = i / 200.0;
      const double b = j / 10.0;
      const double relay_side = b / (2 * (1 - x)) + 20;
      worst = std::max(worst, 5000 * b / ((7.2 + b / (2 * x)) * (relay_side + b / 2) + b / 2 * relay_side));
    }
  }
  CHECK(json_of("solve", divider("1000 m", "100 ohm.km"))["sections"][0]["broken_mA"].get<double>() ==
        within(0.0001, worst));
}

TEST_CASE("very short and very long lines, and ballast that does not leak, stay stable") {
  const std::string branch =
      "  spur: {from: 0 m, to: 1 mm}\nturnouts: {1: {track: main, at: 1 mm, branch: spur, end: from}}";
  for (const std::string& more : {std::string(), branch}) {
    const Json tiny = json_of("solve", divider("2 mm", "1e15 ohm.km", more))["sections"][0];
    CHECK(tiny["receivers"][0]["dry_mA"].get<double>() == within(1e-4, 10000 / 27.2));
    CHECK(tiny["shunted_mA"].get<double>() == within(1e-4, 500 / (1 + 7.2 * 2.05)));
    const Json vast =
        json_of("solve", replace_all(divider("90000 km", "1e15 ohm.km", more), "0 ohm/km", "1 ohm/km"))["sections"][0];
    CHECK(vast["receivers"][0]["wet_mA"] == 0);
    CHECK(vast["receivers"][0]["dry_mA"].get<double>() == within(1e-3, 10000 / 90027.2));
  }
}

TEST_CASE("a yard of many turnouts gives the divider's figures") {
  std::string tracks;
  std::string turnouts = "turnouts:\n";
  for (int i = 1; i <= 25; ++i) {
    tracks += fmt::format("  s{}: {{from: 0 m, to: 10 m}}\n", i);
    turnouts += fmt::format("  {0}: {{track: main, at: {0} m, branch: s{0}, end: from}}\n", i);
  }
  const Json solved = json_of("solve", divider("250 m", "100 ohm.km", tracks + turnouts))["sections"][0];
  CHECK(solved["receivers"][0]["wet_mA"].get<double>() == within(1e-4, 500 / (1 + 7.2 * 0.3)));
  CHECK(solved["shunted_mA"].get<double>() == within(1e-4, 500 / (1 + 7.2 * 2.055)));
}

TEST_CASE("ngspice runs the netlist as it is, and the plot is drawn") {
  const Scratch scratch;
  const Json solved = run_program({"solve", project_dir() / "examples/track-circuits.yaml", "--spice", "out.cir",
                                   "--plot", "out.svg", "--format", "json"})
                          .json()["sections"];
  const std::string printed = run_tool({"ngspice", "-b", "out.cir"});
  const auto figure = [&](const std::string& name) {
    REQUIRE_MESSAGE(printed.find(name) != std::string::npos, printed);
    return std::stod(printed.substr(printed.find(name) + name.size()));
  };
  for (std::size_t i = 0; i < solved.size(); ++i) {
    CHECK(solved[i]["receivers"][0]["wet_mA"].get<double>() ==
          within(0.002, figure(fmt::format("s{}wet_rx1_ma = ", i + 1))));
    if (solved[i]["receivers"].size() == 1)
      CHECK(solved[i]["shunted_mA"].get<double>() == within(0.002, figure(fmt::format("s{}shunted_rx1_ma = ", i + 1))));
  }
  CHECK_SAYS(read_file("out.svg"), "Shunted, along siding");
  CHECK(run_program({"check", project_dir() / "examples/track-circuits.yaml", "--strict", "--only",
                     "pickup-wet,drop-shunt,broken-rail,vehicle-shunt"})
            .exit == 0);
}

TEST_CASE("at scheme level, a bond across the rails leaves the section unsolved") {
  const std::string bond =
      "bonds: {B: {from: {track: main, at: 9 m, rail: left}, to: {track: main, at: 9 m, rail: right}}}";
  CHECK(json_of("solve", divider("500 m", "9 ohm.km", bond))["sections"][0]["needs"] == Json{"positive"});
}

TEST_CASE("a road whose centre is just beyond a joint still loads an audio circuit") {
  const auto wet = [](const std::string& centre) {
    std::string text = divider(
        "500 m", "9 ohm.km",
        "  next: {from: 500 m, to: 600 m}\nlinks: {L: {a: {track: main, end: to}, b: {track: next, end: from}}}\n"
        "joints: {J: {track: next, at: 500 m}}\ncrossings: {X: {track: next, at: " +
            centre + ", width: 20 m}}");
    text = replace_all(replace_all(text, "type: dc", "type: audio, frequency: 1700 Hz"), "limits: {",
                       "limits: {rail_inductance: 0 mH/km, ");
    return json_of("solve", text)["sections"][0]["receivers"][0]["wet_mA"].get<double>();
  };
  CHECK(wet("502 m") == within(1e-4, 500 / (1 + 7.2 * (0.05 + 0.5 / 0.6 + 0.5))));
  CHECK(wet("510 m") == within(1e-4, 500 / (1 + 7.2 * (0.05 + 0.5 / 0.6))));
}

TEST_CASE("a circuit of hundreds of stretches is not solved") {
  std::string capacitors = "capacitors:\n";
  for (int i = 1; i <= 300; ++i) capacitors += fmt::format("  {0}: {{track: main, at: {0} m, capacitance: 1 uF}}\n", i);
  CHECK_SAYS(run_on("solve", divider("500 m", "9 ohm.km", capacitors)).out, "too large to solve");
}

TEST_CASE("an unknown type of equipment is refused") {
  CHECK_SAYS(run_on("solve", replace_all(divider("1 km", "9 ohm.km"), "br939a", "BR939")).err,
             "did you mean 'br939a'?");
}

// Run by ./dev bench. ngspice gets the coarsest ladder that has a node at each place, and its start-up is not counted.
TEST_CASE("benchmark: a sweep of shunt places" * doctest::skip()) {
  using Clock = std::chrono::steady_clock;
  const auto seconds = [](auto work) {
    const auto start = Clock::now();
    work();
    return std::chrono::duration<double>(Clock::now() - start).count();
  };
  const Ladder ladder{.cell = 20, .length = 900, .toe = 400, .branch = 200, .branch_receiver = true, .frequency = 1700};
  std::vector<std::vector<double>> theirs;
  const double ngspice = seconds([&] { theirs = ladder.run(Ladder::Trial::shunt_each_place); }) -
                         seconds([&] { ladder.run(Ladder::Trial::nothing); });
  const auto opened = Project().open(Whereabouts::of_text("design.yaml", ladder.design()));
  const CircuitModel& model = opened->analysis().solution(*opened->design.sections.begin()).model;
  constexpr int repeats = 200;
  std::vector<double> ours;
  const double solver =
      seconds([&] {
        for (int i = 0; i < repeats; ++i) {
          ours.clear();
          const ShuntSweep sweep(model.circuit, model.dry_weather());
          for (const auto& [span, from, to] :
               {std::array{0, 0, 400}, {1, 20, 20}, {2, 20, 480}, {3, 0, 20}, {4, 20, 180}}) {
            for (int at = from; at <= to; at += ladder.cell)
              ours.insert(ours.end(), {sweep.current(span, at, 0.5, 0), sweep.current(span, at, 0.5, 1)});
          }
        }
      }) /
      repeats;
  REQUIRE(ours.size() == 2 * theirs.size());
  double apart = 0;
  for (std::size_t i = 0; i < ours.size(); ++i)
    apart = std::max(apart, std::abs(1000 * ours[i] / theirs[i / 2][i % 2] - 1));
  CHECK(apart < 0.005);
  fmt::print(
      "{} shunt places, agreeing within {:.2f} %: ngspice {:.1f} ms, trackcheck {:.3f} ms, {:.0f} times as fast\n",
      theirs.size(), 100 * apart, 1000 * ngspice, 1000 * solver, ngspice / solver);
}

}  // namespace
}  // namespace trackcheck::test
