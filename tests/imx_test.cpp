// IMX. The small layout is a turnout at 1000 m, whose branch leaves on a 3-4-5 line and is drawn from its buffer.
#include "model/source/text.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

std::string turnout() { return read_file(project_dir() / "tests/fuzz/inputs/imx/turnout.xml"); }
std::string design_from(const std::string& text) { return run_on("import", text).out; }

std::map<std::string, double> lengths_in(const Json& derived) {
  std::map<std::string, double> lengths;
  for (const Json& each : derived["sections"]) lengths[each["id"]] = each["length_m"];
  return lengths;
}

TEST_CASE("connections are joined from lines that are drawn either way round") {
  const std::string design = design_from(turnout());
  CHECK_SAYS(design, "to: 1000 m, electrified: dc, alignment: [[0, 0], [1000, 0]]");
  CHECK_SAYS(design, "to: 250 m, ends: {from: buffer}, alignment: [[1200, 150], [1040, 30], [1000, 0]]");
  CHECK_SAYS(design,
             "branch: 21L, end: to, toward: increasing, hand: left, rate: 1 in 9, clearance: 45 m, proved_by: [21T]");
  CHECK_SAYS(design, "{track: 21L, from: 0 m, to: 190 m, reason: it lies outside the interlocking}");
  CHECK_SAYS(design, "12: {track: 21V, at: 90 m, toward: decreasing, advisory: true}");
}

TEST_CASE("a speed sign holds along every route, and a curve's own speed over the curve") {
  const std::string design = design_from(turnout());
  CHECK_SAYS(design, "{track: 21R, from: 0 m, to: 1000 m, speed: 100 km/h, toward: increasing}");
  CHECK_SAYS(design, "{track: 21L, from: 0 m, to: 200 m, speed: 100 km/h, toward: decreasing}");
  CHECK_SAYS(design, "{track: 21L, from: 200 m, to: 250 m, speed: 40 km/h}");
}

TEST_CASE("sections end at their own heads, and may overlap") {
  const std::map<std::string, double> wanted{{"1T", 800}, {"21T", 220}, {"NT", 850}};
  CHECK(lengths_in(json_of("sections", turnout())) == wanted);
  CHECK(lengths_in(json_of("sections", design_from(turnout()))) == wanted);
  CHECK(run_on("check", turnout(), {"--only", "section-overlap,idle-boundary", "--strict"}).exit == 0);
  const std::string stray = replace_all(design_from(turnout()), "heads: [A, E]", "heads: [A, E, C]");
  CHECK_SAYS(run_on("check", stray, {"--only", "idle-boundary"}).out, "section NT lists head C, and does not reach it");
}

TEST_CASE("a sign that is out of service is left out, and a marker may allow more than the signs") {
  const std::string closed = replace_all(turnout(), "</SpeedSign>", R"(<Metadata isInService="False"/></SpeedSign>)");
  CHECK(design_from(closed).find("100 km/h") == std::string::npos);
  const std::string marked = replace_all(turnout(), "</SpeedSign>", R"(</SpeedSign>
<SpeedChangeMarker puic="m" basicSpeed="80"><TrainCategorySpeed speed="160"/>
<RailConnectionInfo railConnectionRef="v" atMeasure="500" direction="Downstream"/></SpeedChangeMarker>)");
  CHECK_SAYS(design_from(marked), "from: 0 m, to: 500 m, speed: 100 km/h");
  CHECK_SAYS(design_from(marked), "from: 500 m, to: 1000 m, speed: 160 km/h");
  CHECK_SAYS(design_from(marked), "{track: 21L, from: 200 m, to: 250 m, speed: 40 km/h}");
}

TEST_CASE("partial interlocking excuses no gap between two sections") {
  std::string gap = replace_all(turnout(), R"(trackRef="tv")", R"(trackRef="tv" hasInterlocking="Partial")");
  gap = replace_all(replace_all(gap, ">1 5<", ">1 2<"), R"(objectRef="2")", R"(objectRef="5")");
  CHECK_SAYS(design_from(gap), "{track: 21V, from: 0 m, to: 100 m, reason: it lies outside");
  CHECK(design_from(gap).find("from: 900 m, to: 950 m") == std::string::npos);
}

TEST_CASE("a long counter over a turnout does not prove it clear for a short one") {
  const std::string design = R"(format: trackcheck/1
tracks: {main: {from: 0 m, to: 900 m}, siding: {from: 0 m, to: 300 m}}
turnouts: {1: {track: main, at: 500 m, branch: siding, end: from, clearance: 45 m}}
heads: {A: {track: main, at: 490 m}, B: {track: main, at: 520 m}, C: {track: siding, at: 20 m},
        D: {track: main, at: 100 m}, E: {track: main, at: 800 m}, F: {track: siding, at: 200 m}}
sections:
  1T: {type: axle_counter, within: {track: main, at: 495 m}, bounded_by: {heads: [A, B, C]}}
  LT: {type: axle_counter, within: {track: main, at: 200 m}, bounded_by: {heads: [D, E, F]}}
)";
  CHECK_SAYS(json_of("check", design, {"--only", "clearance"})["unchecked"].dump(), "proved_by");
}

TEST_CASE("a crossing with a strike-in on one side alone is not checked") {
  CHECK_SAYS(design_from(turnout()), "in_part: true, strike_in: [{head: A, toward: increasing, response: 2 s}]");
  const Json report = json_of("check", turnout(), {"--only", "island,warning-time"});
  CHECK(report["findings"].empty());
  CHECK(report["unchecked"].size() == 2);
}

TEST_CASE("pointwork in no section is a fault, unless its track is given only in part") {
  const std::string design = R"(format: trackcheck/1
tracks: {main: {from: 0 m, to: 900 m, in_part: false}, siding: {from: 0 m, to: 90 m}}
turnouts: {1: {track: main, at: 500 m, branch: siding, end: from}}
)";
  CHECK(json_of("check", design, {"--only", "pointwork-detection"})["findings"].size() == 1);
  const Json report = json_of("check", replace_all(design, "false", "true"), {"--only", "pointwork-detection"});
  CHECK(report["findings"].empty());
  CHECK(report["unchecked"].size() == 1);
}

TEST_CASE("the Groningen line has its measured lengths, and only the findings that the manual explains" *
          doctest::test_suite("public_layouts") * doctest::skip(!fs::exists(public_layouts()))) {
  const fs::path file = public_layouts() / "imx/groningen-5.xml";
  const std::string design = run_program({"import", file}).out;
  const std::map<std::string, double> lengths = lengths_in(json_of("sections", design));
  const std::string table = read_file(public_layouts() / "imx/groningen-5.csv");
  const std::vector<std::string_view> rows = trackcheck::split(trim(table), "\n");
  REQUIRE(rows.size() == 322);
  for (const std::string_view row : std::span(rows).subspan(1)) {
    INFO(row);
    const std::size_t slash = row.find('/');
    const std::string id(row.substr(slash + 1, row.find(',') - slash - 1));
    const double wanted = *parse_number(row.substr(row.find(',') + 1));
    if (row.starts_with("sections")) {
      CHECK(std::abs(lengths.at(id) - wanted) < 0.05);
    } else {
      const std::size_t at = design.find("clearance: ", design.find("\n  " + id + ": ", design.find("\nturnouts:")));
      CHECK(std::abs(std::stod(design.substr(at + std::string_view("clearance: ").size(), 9)) - wanted) < 0.2);
    }
  }
  std::map<std::string, int> counts;
  const Json report = json_of("check", design,
                              {"--no-mends", "--with", project_dir() / "examples/fleet.yaml", "--with",
                               project_dir() / "examples/limits.yaml"});
  for (const Json& each : report["findings"]) ++counts[each["rule"]];
  CHECK(Json(counts) == Json{{"min-length", 33},
                             {"clearance", 16},
                             {"joint-location", 11},
                             {"equipment-location", 3},
                             {"signal-joint", 7},
                             {"bare-road", 1}});
}

TEST_CASE("a container of version 12 opens, and its dangling references are warned of" *
          doctest::test_suite("public_layouts") * doctest::skip(!fs::exists(public_layouts()))) {
  const Outcome outcome = run_program({"import", public_layouts() / "imx/sample-12.zip"});
  CHECK(outcome.exit == 0);
  CHECK_SAYS(outcome.out, "1T: {type: hvi");
  CHECK_SAYS(outcome.err, "section 5104BT names no detector of this file");
}

}  // namespace
}  // namespace trackcheck::test
