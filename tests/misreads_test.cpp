// Layouts and YAML that are valid, and that a careless reader would take for something else.
#include <fmt/format.h>

#include "model/source/text.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

std::string railml2(const std::string& on_the_track, const std::string& beside = "") {
  return fmt::format(R"(<railml version="2.4"><infrastructure>{}<tracks><track id="t">
<trackTopology><trackBegin pos="0"/><trackEnd pos="2000"/></trackTopology>{}</track></tracks></infrastructure></railml>)",
                     beside, on_the_track);
}

std::string railml3(const std::string& functional, const std::string& beside = "", const std::string& measures = "") {
  return fmt::format(R"(<railML version="3.1">{}<infrastructure><topology><netElements>
<netElement id="t" length="2000">{}</netElement></netElements></topology>
<functionalInfrastructure><all>{}</all></functionalInfrastructure></infrastructure></railML>)",
                     beside, measures, functional);
}

std::string detector(const std::string& id, const std::string& keys, int at) {
  return fmt::format(
      R"(<trainDetectionElement id="{}" {}><spotLocation netElementRef="t" pos="{}"/></trainDetectionElement>)", id,
      keys, at);
}

std::string speed_section(int kmh, int from, int to, const std::string& profile) {
  return fmt::format(R"(<speedSection id="s{0}" maxSpeed="{0}"><validForSpeedProfile ref="{3}"/><linearLocation>
<associatedNetElement netElementRef="t" posBegin="{1}" posEnd="{2}"/></linearLocation></speedSection>)",
                     kmh, from, to, profile);
}

std::string said_on_import(const std::string& text) {
  const Outcome outcome = run_on("import", text);
  REQUIRE_MESSAGE(outcome.exit == 0, outcome.err);
  return outcome.out + outcome.err;
}

bool lacks(const std::string& text, std::string_view part) { return text.find(part) == std::string::npos; }

TEST_CASE("each stretch gets the fastest that any train may run") {
  const std::string group = R"(<infraAttributes id="g"><speed vMax="120"/></infraAttributes>)";
  const std::string second = said_on_import(railml2(R"(<infraAttrGroupRef ref="g"/>
<speedChange id="slow" pos="100" vMax="60" trainCategory="freight"/><speedChange id="fast" pos="900" vMax="140" trainCategory="tilting"/>)",
                                                    group));
  CHECK_SAYS(second, "to: 2000 m, speed: 120 km/h}");
  CHECK_SAYS(second, "from: 900 m, to: 2000 m, speed: 140 km/h}");
  CHECK(lacks(second, "60 km/h"));

  const std::string third = said_on_import(
      railml3(speed_section(100, 0, 2000, "a") + speed_section(130, 500, 900, "b") + speed_section(80, 0, 700, "c")));
  CHECK_SAYS(third, "from: 500 m, to: 900 m, speed: 130 km/h}");
  CHECK(lacks(third, "80 km/h"));

  // The second limit binds the tagged trains too.
  const std::string json = said_on_import(R"({"track_sections": [{"id": "t", "length": 2000}], "speed_sections": [
{"id": "a", "speed_limit": 10, "speed_limit_by_tag": {"fast": 50}, "track_ranges": [{"track": "t", "begin": 0, "end": 2000}]},
{"id": "b", "speed_limit": 20, "track_ranges": [{"track": "t", "begin": 0, "end": 500}]}]})");
  CHECK_SAYS(json, "to: 2000 m, speed: 180 km/h}");
  CHECK_SAYS(json, "to: 500 m, speed: 72 km/h}");
}

TEST_CASE("a speed for some trains is not taken as the line's in silence") {
  CHECK_SAYS(said_on_import(railml2(R"(<speedChange id="a" pos="0" vMax="30" trainCategory="freight"/>)")),
             "warning: every speed is for the category 'freight'");
  CHECK_SAYS(said_on_import(railml3(speed_section(30, 0, 2000, "goods") + speed_section(160, 1200, 2000, "express"))),
             "since 'express' has none here");
}

TEST_CASE("trains stop at a main signal that is also a distant, and not at a whistle board") {
  const std::string post =
      R"(<signalIS id="S"><spotLocation netElementRef="t" pos="9" applicationDirection="normal"/></signalIS>)";
  const std::string distant = R"(<signalIL id="d" function="distant"><refersTo ref="S"/></signalIL>)";
  CHECK_SAYS(said_on_import(railml3(post, distant)), "advisory");
  CHECK(lacks(said_on_import(railml3(post, distant + replace_all(distant, "distant", "entry"))), "advisory"));
  CHECK(lacks(said_on_import(railml2(R"(<signal id="W" pos="9" dir="up"><levelCrossing/></signal>)")), "signals:"));
}

TEST_CASE("a measure that the anchors give twice, or not at all, is warned of") {
  const auto said = [](int to_next, int measure) {
    return said_on_import(railml3(
        fmt::format(R"(<trainDetectionElement id="H" type="axleCounter"><spotLocation netElementRef="t">
<linearCoordinate positioningSystemRef="km" measure="{}"/></spotLocation></trainDetectionElement>)",
                    measure),
        fmt::format(R"(<linearPositioningSystem id="km"><anchor measure="0" measureToNext="{}"/><anchor measure="1000"/>
</linearPositioningSystem>)",
                    to_next),
        fmt::format(R"(<associatedPositioningSystem>
<intrinsicCoordinate intrinsicCoord="0"><linearCoordinate positioningSystemRef="km" measure="0"/></intrinsicCoordinate>
<intrinsicCoordinate intrinsicCoord="1"><linearCoordinate positioningSystemRef="km" measure="{}"/></intrinsicCoordinate>
</associatedPositioningSystem>)",
                    3000 - to_next)));
  };
  CHECK_SAYS(said(1100, 1010), "comes twice");
  CHECK_SAYS(said(900, 950), "lies in a gap");
  CHECK(lacks(said(1100, 1150), "kilometrage"));
}

TEST_CASE("equipment that is not in service is left out, unless the whole file is planned") {
  const auto border = [](const std::string& state) {
    return fmt::format(R"(<trackCircuitBorder id="J" pos="9"><states><state {}/></states></trackCircuitBorder>)",
                       state);
  };
  for (const char* state : {R"(disabled="true")", R"(status="closed")", R"(status="planned")"})
    CHECK(lacks(said_on_import(railml2(border(state))), "joints:"));
  CHECK_SAYS(said_on_import(railml2(border(R"(status="planned")"), R"(<states><state status="planned"/></states>)")),
             "joints:");
  CHECK_SAYS(said_on_import(railml2(border(R"(disabled="true" operatingPeriodRef="p")"))),
             "out of service at some times");
  const std::string states =
      R"(<infrastructureState value="operational"><elementState refersToElement="H" value="closed"/></infrastructureState>)";
  CHECK(lacks(said_on_import(railml3(detector("H", R"(type="axleCounter")", 9), states)), "heads:"));
}

TEST_CASE("what bounds nothing cuts no section, and no train stands at a distant signal") {
  CHECK(lacks(said_on_import(railml2(R"(<trainDetector id="D" pos="9" detectionObject="obstacle"/>)")), "sections:"));
  for (const char* keys : {R"(type="trackCircuit")", R"(type="axleCountingCircuit")", R"(detectedObject="obstacle")"})
    CHECK(lacks(said_on_import(railml3(detector("D", keys, 9))), "sections:"));
  CHECK_SAYS(
      said_on_import(railml3(
          R"(<signalIS id="S"><spotLocation netElementRef="t" pos="9"/><isTrainMovementSignal type="distant"/></signalIS>)")),
      "advisory: true");
}

TEST_CASE("a section keeps its technology and frequency, and runs on to its own detectors") {
  const std::string section = R"(<tvdSection id="A" technology="trackCircuit" frequency="1700">
<hasDemarcatingTraindetector ref="1"/><hasDemarcatingTraindetector ref="3"/></tvdSection>)";
  const std::string joint = R"(type="insulatedRailJoint")";
  const std::string layout =
      railml3(detector("1", "", 100) + detector("2", joint, 400) + detector("3", joint, 900), section);
  CHECK_SAYS(said_on_import(layout), "bounded_by: {joints: [1, 3]}, frequency: 1700 Hz");
  CHECK_SAYS(said_on_import(layout), "type: audio");
  CHECK(json_of("sections", layout)["sections"][0]["length_m"] == 800);
}

TEST_CASE("a break in kilometrage is followed, or warned of") {
  const auto run = [](double from, int first, double to, int last) {
    return fmt::format(R"(<associatedPositioningSystem>
<intrinsicCoordinate intrinsicCoord="{}"><linearCoordinate positioningSystemRef="k" measure="{}"/></intrinsicCoordinate>
<intrinsicCoordinate intrinsicCoord="{}"><linearCoordinate positioningSystemRef="k" measure="{}"/></intrinsicCoordinate>
</associatedPositioningSystem>)",
                       from, first, to, last);
  };
  const std::string head = R"(<trainDetectionElement id="H" type="axleCounter"><spotLocation netElementRef="t">
<linearCoordinate positioningSystemRef="k" measure="2200"/></spotLocation></trainDetectionElement>)";
  CHECK_SAYS(said_on_import(railml3(head, "", run(0, 0, 0.5, 1000) + run(0.5, 2000, 1, 3000))),
             "H: {track: t, at: 1200 m}");
  const std::string anchors =
      R"(<linearPositioningSystem id="k"><anchor measure="0" measureToNext="1000"/><anchor measure="2000"/></linearPositioningSystem>)";
  CHECK_SAYS(said_on_import(railml3(head, anchors, run(0, 0, 1, 3000))), "H: {track: t, at: 1200 m}");
  CHECK_SAYS(said_on_import(railml3(head, "", run(0, 0, 1, 3000))), "as if it had a break");
  CHECK_SAYS(said_on_import(railml3(head, "", run(0, 1500, 0.5, 2500) + run(0.5, 2000, 1, 3000))), "comes twice");
}

TEST_CASE("electrification is imported from each format") {
  CHECK_SAYS(
      said_on_import(railml2(R"(<electrificationChange pos="0" type="overhead" voltage="15000" frequency="16.7"/>)")),
      "electrified: ac");
  CHECK_SAYS(said_on_import(railml3(R"(<electrificationSection electrificationSystemRef="e"><linearLocation>
<associatedNetElement netElementRef="t"/></linearLocation></electrificationSection>)",
                                    R"(<electrificationSystem id="e" voltage="1500" frequency="0"/>)")),
             "electrified: dc");
  CHECK_SAYS(said_on_import(R"({"track_sections": [{"id": "t", "length": 9}],
"electrifications": [{"voltage": "25000V", "track_ranges": [{"track": "t", "begin": 0, "end": 9}]}]})"),
             "electrified: ac");
}

TEST_CASE("YAML that could be read two ways is warned of, and what the parser refuses is explained") {
  const std::string head = "format: trackcheck/1\nx-a: &a {from: 0 m, to: 9 m}\ntracks:\n  main:\n    <<: *a\n";
  CHECK(said_on_import(head) == "format: trackcheck/1\n\ntracks:\n  main: {from: 0 m, to: 9 m}\n");
  CHECK_SAYS(said_on_import(head + "    <<: *a\n"), "'<<' is given twice");
  CHECK_SAYS(said_on_import(head + "    note: \"old\n    speed: 40 km/h\n    line: 3 inch\"\n"),
             "this quote runs on over the line 'speed: 40 km/h'");
  CHECK(lacks(said_on_import(head + "    note: \"two\n      lines: of text\"\n"), "warning"));
  CHECK_SAYS(said_on_import(head + "    speed: \"40\\_km/h\"\n"), "speed: 40 km/h");
  CHECK_SAYS(run_on("import", head + "x-b: {note: is it so? Ask, b: c}").err, "write \"is it so? Ask\"");
}

TEST_CASE("a Markdown report stays under a mebibyte, and says what it leaves out") {
  std::string design = "format: trackcheck/1\ntracks: {t: {from: 0 m, to: 90 m}}\nheads:\n";
  constexpr int heads = 400;
  const std::string long_name(3000, 'H');
  for (int i = 0; i < heads; ++i)
    design += fmt::format("  ? {}{}\n  : {{track: t, at: {} mm}}\n", long_name, i, 100 * i);
  const std::string report = run_on("check", design + "limits: {min_head_spacing: 0.15 m}\n",
                                    {"--only", "head-spacing", "--no-mends", "--format", "markdown"})
                                 .out;
  CHECK(report.size() < 1U << 20U);
  CHECK_SAYS(report, "rows left out");
}

}  // namespace
}  // namespace trackcheck::test
