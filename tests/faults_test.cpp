// The table of single failures. tests/random_sites_test.py holds its figures against ngspice.
#include <fmt/format.h>

#include "model/source/text.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

// The row of the table, or of those that are not checked.
Json row_of(const std::string& design, const std::string& object, const std::string& failure, const Json& part = {}) {
  const Json report = json_of("faults", design);
  for (const char* list : {"faults", "not_checked"}) {
    for (const Json& row : report[list]) {
      if (row["object"] == object && row["failure"] == failure && row["part"] == part) return row;
    }
  }
  return {};
}

// Two circuits that meet at J1, where 1T has its relay and 2T its feed. The rails have no resistance.
std::string pair_of(const std::string& positive, const std::string& feed = "", const std::string& relay = "") {
  return fmt::format(R"(format: trackcheck/1
limits: {{rail_resistance: 0 ohm/km, ballast_min: 2 ohm.km, ballast_max: 1e9 ohm.km, shunt: 0.5 ohm, broken_rail_detection: true}}
tracks:
  main: {{from: 0 m, to: 400 m}}
joints:
  J1: {{track: main, at: 200 m}}
sections:
  1T: {{type: dc, feed: {{track: main, at: 0 m, positive: left{1}}}, receivers: [{{track: main, at: 199 m{2}}}]}}
  2T: {{type: dc, feed: {{track: main, at: 201 m, positive: {0}{1}}}, receivers: [{{track: main, at: 400 m{2}}}]}}
)",
                     positive, feed, relay);
}

std::string with_figures(const std::string& positive, int dropaway) {
  return pair_of(positive, ", voltage: 10 V, resistance: 7.2 ohm",
                 fmt::format(", resistance: 20 ohm, dropaway: {} mA", dropaway));
}

TEST_CASE("with no figures, a joint is judged by polarity, and the table says so") {
  CHECK(row_of(pair_of("right"), "joints/J1", "short")["outcome"] == "revealed");
  CHECK(row_of(pair_of("left"), "joints/J1", "short")["outcome"] == "unsafe");
  CHECK(row_of(pair_of("left"), "joints/J1", "short-one-rail", "left rail")["outcome"] == "hidden");
  const std::string single_rail = replace_all(pair_of("left"), "200 m}", "200 m, rail: left}");
  CHECK(row_of(single_rail, "joints/J1", "short")["outcome"] == "unsafe");
  const std::string unlike = replace_all(pair_of("left"), "2T: {type: dc", "2T: {type: ac");
  CHECK(row_of(unlike, "joints/J1", "short")["outcome"] == "hidden");
  const std::string scheme = replace_all(pair_of("left"), ", positive: left", "");
  CHECK(row_of(scheme, "joints/J1", "short")["needs"] == Json{"positive"});
  CHECK_SAYS(run_on("faults", pair_of("left")).out, "Reasoned from connections alone");
}

TEST_CASE("with figures, like feeds in parallel are unsafe only if they spoil the drop shunt") {
  // Two feeds of 10 V and 7.2 ohm drive two relays of 20 ohm and a shunt of 0.5 ohm.
  const double shunted = 1000 * (20 / 7.2) / (2 / 7.2 + 2.0 / 20 + 2) / 20;
  const Json unsafe = row_of(with_figures("left", 58), "joints/J1", "short");
  CHECK(unsafe["outcome"] == "unsafe");
  CHECK(unsafe["basis"] == "figures");
  CHECK(unsafe["current_mA"].get<double>() == doctest::Approx(shunted).epsilon(1e-4));
  CHECK(row_of(with_figures("left", 59), "joints/J1", "short")["outcome"] == "hidden");
  CHECK(row_of(with_figures("right", 58), "joints/J1", "short")["outcome"] == "revealed");
  // One feed alone leaves 31.7 mA, so this circuit misses trains before anything fails.
  CHECK(row_of(with_figures("left", 31), "joints/J1", "short")["needs"] == Json{"drop-shunt"});
}

// The bond feeds the outer rail of the siding, beyond the insulation.
std::string turnout(const std::string& cables, const std::string& receiver) {
  return fmt::format(R"(format: trackcheck/1
tracks:
  main: {{from: 0 m, to: 100 m}}
  siding: {{from: 0 m, to: 60 m}}
turnouts:
  1: {{track: main, at: 20 m, branch: siding, end: from, hand: left, lead: 22 m}}
joints:
  J1: {{track: siding, at: 11 m}}
bonds:
  B1: {{cables: {}, from: {{track: main, at: 35 m, rail: right}}, to: {{track: siding, at: 15 m, rail: left}}}}
sections:
  1T: {{type: dc, feed: {{track: main, at: 0 m, positive: left}}, receivers: [{{track: main, at: 100 m}}{}]}}
)",
                     cables, receiver);
}

TEST_CASE("a cable is revealed in series, unsafe in parallel, and hidden if it has a twin") {
  CHECK(row_of(turnout("1", ", {track: siding, at: 60 m}"), "bonds/B1", "open")["outcome"] == "revealed");
  CHECK(row_of(turnout("2", ""), "bonds/B1", "open", "one cable")["outcome"] == "hidden");
  const Json parallel = row_of(turnout("1", ""), "bonds/B1", "open");
  CHECK(parallel["outcome"] == "unsafe");
  CHECK(parallel["unseen_at"] == Json{{"track", "siding"}, {"at_m", 60}});
  CHECK(row_of(turnout("1", ""), "joints/J1", "short")["outcome"] == "revealed");
}

TEST_CASE("a break in a parallel rail is unsafe, and is no error") {
  CHECK(row_of(turnout("2", ""), "sections/1T", "break", "parallel rail")["outcome"] == "unsafe");
  CHECK(run_on("check", turnout("2", ""), {"--only", "single-failure", "--strict"}).exit == 0);
  CHECK(run_on("check", turnout("1", ""), {"--only", "single-failure"}).exit == 1);
}

const std::string bonded_siding = R"(format: trackcheck/1
limits: {rail_resistance: 0.1 ohm/km, rail_inductance: 1.3 mH/km, ballast_min: 5 ohm.km, ballast_max: 50 ohm.km, shunt: 0.06 ohm, broken_rail_detection: true}
tracks:
  main: {from: 0 m, to: 300 m, offset: 0 m}
  siding: {from: 0 m, to: 300 m, offset: 4 m}
x-bond: &bond {resistance: 2 milliohm, inductance: 2 mH}
impedance_bonds:
  I1: {<<: *bond, track: main, at: 0 m}
  I2: {<<: *bond, track: main, at: 300 m}
  I3: {<<: *bond, track: siding, at: 0 m}
  I4: {<<: *bond, track: siding, at: 300 m}
bonds:
  X1: {kind: cross, from: I1, to: I3}
  X2: {kind: cross, from: I2, to: I4}
sections:
  1T:
    type: ac
    frequency: 50 Hz
    feed: {track: main, at: 0 m, positive: left, voltage: 5 V, resistance: 1 ohm}
    receivers: [{track: main, at: 300 m, resistance: 3 ohm, dropaway: 250 mA}]
)";

TEST_CASE("a path round a broken rail is unsafe where breaks must be detected, with figures or with none") {
  const auto outcome = [](const std::string& design) {
    return row_of(design, "sections/1T", "break", "series rail")["outcome"];
  };
  CHECK(outcome(bonded_siding) == "unsafe");
  CHECK(outcome(replace_all(bonded_siding, "detection: true", "detection: false")) == "hidden");
  const std::string bare = replace_all(bonded_siding, ", voltage: 5 V", "");
  CHECK(outcome(bare) == "unsafe");
  CHECK(outcome(replace_all(bare, "  X2", "  # X2")) == "revealed");
}

TEST_CASE("a loop through other circuits needs figures, and cross bonds that make no loop lead nowhere") {
  const std::string bare = replace_all(bonded_siding, ", voltage: 5 V", "");
  const auto row = [](const std::string& design) { return row_of(design, "sections/1T", "break", "series rail"); };
  CHECK(row(bare + "joints: {J1: {track: siding, at: 150 m}}\n")["outcome"] == "revealed");
  const std::string through_the_neighbours = R"(format: trackcheck/1
limits: {broken_rail_detection: true}
tracks: {main: {from: 0 m, to: 500 m}, siding: {from: 0 m, to: 500 m}}
joints: {J1: {track: main, at: 100 m}, J2: {track: main, at: 400 m}}
impedance_bonds:
  I0: {track: main, at: 0 m}
  I1: {track: main, at: 98 m}
  I2: {track: main, at: 102 m}
  I3: {track: main, at: 398 m}
  I4: {track: main, at: 402 m}
  I5: {track: main, at: 500 m}
  S0: {track: siding, at: 0 m}
  S5: {track: siding, at: 500 m}
bonds:
  N1: {kind: traction, from: I1, to: I2}
  N2: {kind: traction, from: I3, to: I4}
  X1: {kind: cross, from: I0, to: S0}
  X2: {kind: cross, from: I5, to: S5}
sections:
  1T: {type: ac, frequency: 50 Hz, feed: {track: main, at: 101 m, positive: left}, receivers: [{track: main, at: 399 m}]}
)";
  CHECK(row(through_the_neighbours)["needs"].dump().find("voltage") != std::string::npos);
  CHECK(row(replace_all(through_the_neighbours, "  X2", "  # X2"))["outcome"] == "revealed");
}

TEST_CASE("a joint that one circuit's figures show to be unsafe is not made safe by a guess about the other") {
  const std::string design = replace_all(replace_all(with_figures("right", 55), "right, voltage: 10 V, resistance: 7.2",
                                                     "right, voltage: 20 V, resistance: 2"),
                                         "400 m, resistance: 20 ohm, dropaway: 55 mA", "400 m, resistance: 20 ohm");
  CHECK(row_of(design, "joints/J1", "short")["needs"][0] == "dropaway");
}

TEST_CASE("coded feeds of opposite polarity never add") {
  CHECK(row_of(replace_all(with_figures("right", 55), "type: dc", "type: coded"), "joints/J1", "short")["outcome"] ==
        "hidden");
  CHECK(row_of(replace_all(with_figures("left", 55), "type: dc", "type: coded"), "joints/J1", "short")["outcome"] ==
        "unsafe");
}

TEST_CASE("a break beside the feed leaves a single rail to its neighbours' currents") {
  // A ladder in ngspice gives 42.6 mA for a break at the middle, and 81 mA for one near the feed.
  const std::string design = R"(format: trackcheck/1
limits: {rail_resistance: 0.1 ohm/km, ballast_min: 2 ohm.km, ballast_max: 100 ohm.km, shunt: 0.5 ohm, broken_rail_detection: true}
tracks: {main: {from: 0 m, to: 600 m}}
joints: {J1: {track: main, at: 200 m, rail: left}, J2: {track: main, at: 400 m, rail: left}}
x-feed: &feed {track: main, positive: left, voltage: 12 V, resistance: 7.2 ohm}
x-relay: &relay {track: main, resistance: 20 ohm, dropaway: 55 mA}
sections:
  1T: {type: dc, feed: {<<: *feed, at: 1 m}, receivers: [{<<: *relay, at: 199 m}]}
  2T: {type: dc, feed: {<<: *feed, at: 201 m, positive: right, voltage: 10 V}, receivers: [{<<: *relay, at: 399 m}]}
  3T: {type: dc, feed: {<<: *feed, at: 599 m}, receivers: [{<<: *relay, at: 401 m}]}
)";
  const Json row = row_of(design, "sections/2T", "break", "series rail");
  CHECK(row["outcome"] == "unsafe");
  CHECK(row["current_mA"].get<double>() == doctest::Approx(81).epsilon(0.01));
}

TEST_CASE("a failure is tried with trains on the circuits next door") {
  // With 2T's traction rail broken, a ladder in ngspice leaves 153 mA under a train, and 189 mA with two more near by.
  const Json row = row_of(R"(format: trackcheck/1
limits: {rail_resistance: 0.25 ohm/km, rail_inductance: 1.3 mH/km, ballast_min: 2 ohm.km, ballast_max: 100 ohm.km, shunt: 0.25 ohm, broken_rail_detection: false}
tracks:
  main: {from: 0 m, to: 900 m, offset: 0 m}
  other: {from: 0 m, to: 900 m, offset: 4 m}
joints:
  J1: {track: main, at: 300 m, rail: left}
  J2: {track: main, at: 600 m, rail: left}
bonds:
  X1: {kind: cross, cables: 2, from: {track: main, at: 0 m, rail: right}, to: {track: other, at: 0 m, rail: left}}
  X2: {kind: cross, cables: 2, from: {track: main, at: 900 m, rail: right}, to: {track: other, at: 900 m, rail: left}}
heads:
  H1: {track: other, at: 1 m}
  H2: {track: other, at: 899 m}
sections:
  OT: {type: axle_counter, within: {track: other, at: 450 m}}
  1T: {type: ac, frequency: 50 Hz, feed: {track: main, at: 299 m, positive: left, voltage: 6 V, resistance: 2 ohm}, receivers: [{track: main, at: 1 m, resistance: 4 ohm, reactance: 3 ohm, pickup: 200 mA, dropaway: 160 mA}]}
  2T: {type: ac, frequency: 50 Hz, feed: {track: main, at: 301 m, positive: right, voltage: 6 V, resistance: 2 ohm}, receivers: [{track: main, at: 599 m, resistance: 4 ohm, reactance: 3 ohm, pickup: 200 mA, dropaway: 160 mA}]}
  3T: {type: ac, frequency: 50 Hz, feed: {track: main, at: 899 m, positive: left, voltage: 6 V, resistance: 2 ohm}, receivers: [{track: main, at: 601 m, resistance: 4 ohm, reactance: 3 ohm, pickup: 200 mA, dropaway: 160 mA}]}
)",
                          "sections/2T", "break", "traction rail");
  CHECK(row["outcome"] == "unsafe");
  CHECK(row["also_occupied"] == Json{"1T", "3T"});
  CHECK(row["current_mA"].get<double>() > 188);
}

TEST_CASE("a single-rail turnout's cable counts wherever it lands, and its stub of traction rail is allowed") {
  const std::string design = R"(format: trackcheck/1
limits: {rail_resistance: 0.1 ohm/km, ballast_min: 5 ohm.km, ballast_max: 50 ohm.km, shunt: 0.5 ohm, broken_rail_detection: false}
tracks: {main: {from: 0 m, to: 300 m}, siding: {from: 100 m, to: 300 m}}
turnouts: {1: {track: main, at: 100 m, branch: siding, end: from, hand: left, lead: 22 m}}
joints:
  JA: {track: main, at: 80 m, rail: left}
  JB: {track: main, at: 126 m, rail: left}
  JI: {track: siding, at: 111 m}
  JC: {track: siding, at: 126 m, rail: right}
bonds:
  B1: {kind: traction, from: {track: main, at: 128 m, rail: right}, to: {track: siding, at: 128 m, rail: left}}
sections:
  1T:
    type: dc
    feed: {track: main, at: 81 m, positive: left, voltage: 10 V, resistance: 7.2 ohm}
    receivers: [{track: main, at: 125 m, resistance: 20 ohm, dropaway: 55 mA}]
)";
  CHECK(row_of(design, "bonds/B1", "open")["outcome"] == "unsafe");
  CHECK(row_of(design, "sections/1T", "break", "traction rail")["outcome"] != "unsafe");
}

TEST_CASE("every maker's table counts, and none excuses a circuit that its own figures fail") {
  const Scratch scratch;
  scratch.write("types.yaml", R"(extends: [as7715]
equipment:
  FAR: {shunt: 0.5 ohm, lengths: [{ballast: 1 ohm.km, length: 900 m}]}
  NEAR: {lengths: [{ballast: 1 ohm.km, length: 300 m}]}
)");
  scratch.write("site.yaml", R"(format: trackcheck/1
rules: [types.yaml]
limits: {rail_resistance: 0 ohm/km, ballast_min: 2 ohm.km, ballast_max: 1e9 ohm.km, shunt: 0.25 ohm}
tracks: {main: {from: 0 m, to: 800 m}}
sections:
  1T:
    type: coded
    feed: {track: main, at: 0 m, type: FAR, voltage: 10 V, resistance: 0.5 ohm}
    receivers: [{track: main, at: 800 m, type: NEAR, resistance: 20 ohm, dropaway: 55 mA}]
)");
  const std::string said = run_program({"check", "site.yaml"}).out;
  CHECK_SAYS(said, "its maker allows 300 m");
  CHECK_SAYS(said, "its receiver keeps 165.3 mA");  // 20 A into 2 + 4 + 0.05 S, over 20 ohm
}

TEST_CASE("an unsafe break is one finding, whichever rules are run") {
  const auto rules_that_fail = [](const std::string& only) {
    std::string ids;
    const Json report = json_of("check", bonded_siding, {"--only", only});
    for (const Json& each : report["findings"]) ids += each["rule"].get<std::string>() + " ";
    return ids;
  };
  CHECK(rules_that_fail("broken-rail,single-failure") == "broken-rail ");
  CHECK(rules_that_fail("single-failure") == "single-failure ");
}

TEST_CASE("the plan shades the path round the break, and the review report has the table") {
  const Scratch scratch;
  scratch.write("site.yaml", bonded_siding);
  REQUIRE(run_program({"draw", "site.yaml", "--fault", "1T", "-o", "site.svg"}).exit == 0);
  const std::string plan = read_file("site.svg");
  CHECK_SAYS(plan, R"(class="fault-path" data-object="tracks/siding")");
  CHECK_SAYS(plan, "unsafe, shaded");
  CHECK_SAYS(run_program({"draw", "site.yaml", "--fault", "main", "-o", "site.svg"}).err, "lists no failure of 'main'");
  CHECK_SAYS(run_program({"check", "site.yaml", "--format", "html"}).out, "left lead of impedance bond I1 open");
}

TEST_CASE("a break inside a tuned zone must drop one of its circuits") {
  const auto lower_half_of_zd3 = [](const std::string& design) {
    const Json table = json_of("faults", design);
    for (const Json& each : table["faults"]) {
      if (each["object"] == "tuned_zones/ZD3" && each["part"] == "rail in the lower half") return each;
    }
    return Json::object();
  };
  std::string design = replace_all(read_file(project_dir() / "examples/junction.yaml"), "include:", "x-include:");
  CHECK(lower_half_of_zd3(design)["outcome"] == "revealed");
  // Stiffer transmitters feel the loss of the zone's resonance less. A ladder in ngspice leaves D4T 122 mA.
  design = replace_all(replace_all(design, "&tx {resistance: 1.5", "&tx {resistance: 0.5"), "&rx {resistance: 1.5",
                       "&rx {resistance: 1");
  design = replace_all(design, "3.1 V, track: down, at: 1990", "1.85 V, track: down, at: 1990");
  design = replace_all(design, "4.8 V, track: down, at: 2390", "2.25 V, track: down, at: 2390");
  const Json missed = lower_half_of_zd3(design);
  CHECK(missed["outcome"] == "unsafe");
  CHECK(missed["current_mA"].get<double>() == doctest::Approx(122).epsilon(0.02));
  CHECK(lower_half_of_zd3(replace_all(design, "detection: true", "detection: false"))["outcome"] == "hidden");
  // The half is D4T's, and the zone's own limit comes before that.
  const std::string exempt = "limits: {broken_rail_detection: false}, ";
  for (const std::string start : {"  D4T: {", "  ZD3: {"})
    CHECK(lower_half_of_zd3(replace_all(design, start, start + exempt))["outcome"] == "hidden");
  // D5T might drop, and cannot be solved: the row is then among those not checked.
  CHECK(lower_half_of_zd3(replace_all(design, "voltage: 2.25 V, track: down, at: 2390", "track: down, at: 2390"))
            .empty());
}

TEST_CASE("a pack gives a zone its tuning by type") {
  const Scratch scratch;
  const std::string stated = read_file(project_dir() / "tests/cases/electrical/tuned-zone-gap.yaml");
  const std::size_t start = stated.find("  - {frequency: 2000 Hz");
  scratch.write("zones.yaml", "format: trackcheck-pack/1\nextends: [as7715]\nequipment:\n TZ:\n  tuning:\n" +
                                  stated.substr(start, stated.find("tuned_zones:") - start));
  const std::string typed = replace_all(stated, "tuning: *tuning", "type: TZ") + "rules: [zones.yaml]\n";
  scratch.write("typed.yaml", typed);
  const Json zones = run_program({"solve", "typed.yaml", "--format", "json"}).json()["tuned_zones"];
  CHECK(zones[0]["dead_m"] == 0);
  CHECK(zones[1]["dead_m"].get<double>() == doctest::Approx(9.44).epsilon(0.005));
  scratch.write("typed.yaml", replace_all(typed, "type: TZ", "type: TX"));
  CHECK_SAYS(run_program({"solve", "typed.yaml"}).err, "tuned zone Z1 has the equipment type 'TX'");
}

}  // namespace
}  // namespace trackcheck::test
