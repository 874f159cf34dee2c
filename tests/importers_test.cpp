#include "model/source/text.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

std::string sample(const std::string& name) { return read_file(project_dir() / "tests/fuzz/inputs/importers" / name); }

Json section_named(const std::string& text, const std::string& id, const std::vector<std::string>& arguments = {}) {
  const Json derived = json_of("sections", text, arguments);
  for (const Json& section : derived["sections"]) {
    if (section["id"] == id) return section;
  }
  FAIL("no section ", id, " in ", derived.dump());
  return {};
}

TEST_CASE("railML 3 relations make a slip, and places come as a pos, a share or a measure") {
  // The detectors are 10, 40, 15 and 30 m from the centre, and the slip joins the first and the third.
  const Json slip = section_named(sample("railml3.xml"), "E-N-S");
  CHECK(slip["length_m"] == 95);
  CHECK(slip["shortest_path_m"] == 25);
  const std::string plain =
      replace_all(sample("railml3.xml"), R"("slip" positionOnA="1" positionOnB="1" navigability="Both")",
                  R"("slip" positionOnA="1" positionOnB="1" navigability="None")");
  CHECK(section_named(plain, "E-N-S")["shortest_path_m"] == 45);
  const std::string design = run_on("import", sample("railml3.xml")).out;
  CHECK_SAYS(design, "w: {from: 0 m, to: 100 m, speed: 60 km/h}");
  CHECK_SAYS(design, "advisory: true");
  CHECK(section_named(design, "E-N-S") == slip);
}

TEST_CASE("railML 3 with no lengths, or with those of a screen, is refused") {
  CHECK_SAYS(run_on("check", replace_all(sample("railml3.xml"), R"( length="200")", "")).err,
             "design.yaml:2:34: error: net element e has no length");
  std::string drawing;
  for (const auto& [id, pixels] : {std::pair("w", "100"), {"e", "200"}, {"n", "300"}})
    drawing += std::string("<linearElementProjection refersToElement='") + id +
               "'><coordinate x='0' y='0'/><coordinate x='0' y='" + pixels + "'/></linearElementProjection>";
  CHECK_SAYS(
      run_on("check", replace_all(sample("railml3.xml"), "</infrastructure>", drawing + "</infrastructure>")).err,
      "screen coordinates");
}

TEST_CASE("RailJSON's drawing gives a turnout its straight leg and its hand") {
  const std::string design = run_on("import", sample("railjson.json")).out;
  CHECK_SAYS(design, "s: {track: a, at: 90 m, branch: c, end: from, hand: left}");
  CHECK_SAYS(design, "a: {from: 0 m, to: 90 m, speed: 72 km/h}");
  CHECK_SAYS(design, "c: {from: 0 m, to: 90 m, ends: {to: buffer}}");
  CHECK_SAYS(
      run_on("check", replace_all(sample("railjson.json"), R"("track":"b","position")", R"("track":"x","position")"))
          .err,
      "design.yaml:4:71: error: there is no track section 'x'");
}

TEST_CASE("--detectors says what untyped detectors are") {
  CHECK(section_named(sample("railjson.json"), "d1-d2")["type"] == "unspecified");
  CHECK(section_named(sample("railjson.json"), "d1-d2", {"--detectors", "axle-counter"})["type"] == "axle_counter");
  CHECK(section_named(sample("railml3.xml"), "E-N-S", {"--detectors", "dc"})["type"] == "dc");
  CHECK(json_of("import", sample("railml2.xml"), {"--detectors", "joints"})["counts"]["joints"] == 2);
  CHECK(run_on("import", sample("railml2.xml"), {"--detectors", "magic"}).exit == 2);
}

}  // namespace
}  // namespace trackcheck::test
