#include <fmt/format.h>

#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

struct TrackText {
  std::string id;
  double length;
  std::string begin{};
  std::string end{};
  std::string connections{};
  std::string more{};
};

std::string railml(const std::vector<TrackText>& tracks, const std::string& more = "") {
  std::string text = "<infrastructure xmlns:nor='urn:nor'><tracks>\n";
  for (const TrackText& track : tracks) {
    text += fmt::format(
        "<track id='{}'><trackTopology><trackBegin>{}</trackBegin><trackEnd pos='{}'>{}</trackEnd>"
        "<connections>{}</connections></trackTopology>{}</track>\n",
        track.id, track.begin, track.length, track.end, track.connections, track.more);
  }
  return text + "</tracks>" + more + "</infrastructure>";
}

std::string connection(const std::string& id, const std::string& ref, const std::string& more = "") {
  return fmt::format("<connection id='{}' ref='{}' {}/>", id, ref, more);
}

// The import, which must read back to the same sections.
Outcome imported(const std::string& xml) {
  Outcome outcome = run_on("import", xml);
  REQUIRE_MESSAGE(outcome.exit == 0, outcome.err);
  CHECK(json_of("sections", outcome.out) == json_of("sections", xml));
  return outcome;
}

TEST_CASE("switches, buffers, signals, level crossings and typed detectors") {
  const Outcome outcome = imported(railml(
      {{"main", 500, "<openEnd/>", connection("e", "b"),
        "<switch id='sw' name='21' pos='300' nor:clearance='48'>" +
            connection("s", "t", "orientation='incoming' course='left'") + "</switch>",
        "<signal id='S1' pos='90' dir='down'/><signal id='S2' pos='5' dir='up' type='distant'/><levelCrossing id='X' "
        "pos='50' length='8'/>"
        "<trainDetector id='H1' pos='100' axleCounting='true'/><trainDetector id='H2' pos='200' axleCounting='true'/>"
        "<trackCircuitBorder id='J' pos='400' insulatedRail='left'/><trackCircuitBorder id='J' pos='401' "
        "insulatedRail='right'/>"
        "<gradientChange id='g' pos='1'/><gradientChange id='h' pos='2'/>"},
       {"siding", 80, connection("t", "s"), "<bufferStop/>"},
       {"next", 100, connection("b", "e")}}));
  for (const auto* line :
       {"sw: {track: main, at: 300 m, branch: siding, end: from, toward: decreasing, hand: left, clearance: 48 m, "
        "note: 21}",
        "siding: {from: 0 m, to: 80 m, ends: {to: buffer}}",
        "e: {a: {track: main, end: to}, b: {track: next, end: from}}",
        "S1: {track: main, at: 90 m, toward: decreasing}", "X: {track: main, at: 50 m, width: 8 m}",
        "J-2: {track: main, at: 401 m, rail: right}", "H1-H2: {type: axle_counter", "H2-J: {type: unspecified"}) {
    CHECK_SAYS(outcome.out, line);
  }
  CHECK_SAYS(outcome.err, "dropped: <gradientChange>, which no rule uses (2 in all)");
  CHECK_SAYS(outcome.err, "distant signal");
  CHECK(json_of("sections", outcome.out)["dead_zones"][0]["length_m"] == 1);
}

TEST_CASE("from version 2.5, the course of a trailing switch is seen along the track") {
  const std::string body = railml(
      {{"main", 500, "", "",
        "<switch id='sw' pos='300'>" + connection("s", "t", "orientation='incoming' course='left'") + "</switch>"},
       {"siding", 80, "", connection("t", "s")}});
  CHECK_SAYS(imported("<railml version='2.4'>" + body + "</railml>").out, "hand: left");
  CHECK_SAYS(imported("<railml version='2.5'>" + body + "</railml>").out, "hand: right");
}

TEST_CASE("a crossing joins two track ends, and a slip adds the right path") {
  const auto shortest = [](const std::string& type, const std::string& in, const std::string& out, bool reversed) {
    // From the centre, the detectors are 10 m and 40 m away on the main line, 30 m on the way in and 20 m on the way
    // out.
    const std::string way_in = connection("i", "ci");
    const std::string xml =
        railml({{"main", 200, "", "",
                 fmt::format("<crossing id='D' pos='100' type='{}'>{}{}</crossing>", type,
                             connection("co", "o", "orientation='outgoing' " + out),
                             connection("ci", "i", "orientation='incoming' " + in)),
                 "<trainDetector id='a' pos='90'/><trainDetector id='b' pos='140'/>"},
                {"in", 60, reversed ? way_in : "", reversed ? "" : way_in, "", "<trainDetector id='c' pos='30'/>"},
                {"out", 60, connection("o", "co"), "", "", "<trainDetector id='d' pos='20'/>"}});
    const Json derived = json_of("sections", imported(xml).out);
    const auto found =
        std::ranges::find(derived["sections"], Json("a-b-c"), [](const Json& each) { return each["id"]; });
    return std::pair<double, double>((*found)["shortest_path_m"], (*found)["longest_path_m"]);
  };
  for (const bool reversed : {false, true}) {
    CHECK(shortest("simpleCrossing", "", "", reversed) == std::pair(50.0, 50.0));
    CHECK(shortest("doubleSwitchCrossing", "", "", reversed) == std::pair(30.0, 70.0));
    CHECK(shortest("simpleSwitchCrossing", "passable='false'", "passable='true'", reversed) == std::pair(30.0, 50.0));
    CHECK(shortest("simpleSwitchCrossing", "passable='true'", "passable='false'", reversed) == std::pair(50.0, 70.0));
  }
}

TEST_CASE("a speed change holds onward in its own direction") {
  const std::string text =
      imported(
          railml(
              {{"a", 900, "", "", "",
                "<speedChange id='u1' pos='0' dir='up' vMax='80'/><speedChange id='u2' pos='500' dir='up' vMax='40'/>"
                "<speedChange id='d1' pos='900' dir='down' vMax='40'/><speedChange id='d2' pos='500' dir='down' "
                "vMax='60'/>"},
               {"b", 100, "", "", "", "<speedChange id='s' pos='0' vMax='25'/>"}}))
          .out;
  CHECK_SAYS(text, "u1: {track: a, from: 0 m, to: 500 m, speed: 80 km/h, toward: increasing}");
  CHECK_SAYS(text, "u2: {track: a, from: 500 m, to: 900 m, speed: 40 km/h}");
  CHECK_SAYS(text, "d2: {track: a, from: 0 m, to: 500 m, speed: 60 km/h, toward: decreasing}");
  CHECK_SAYS(text, "b: {from: 0 m, to: 100 m, speed: 25 km/h}");
}

TEST_CASE("declared sections replace the regions") {
  const Json sections =
      json_of("sections", imported(railml({{"a", 900, "", "", "",
                                            "<trainDetector id='d1' pos='100'/><trainDetector id='d2' "
                                            "pos='300'/><trainDetector id='d3' pos='700'/>"}},
                                          "<nor:areas><nor:area id='A' type='trackSection'><nor:isLimitedBy "
                                          "ref='d2'/><nor:isLimitedBy ref='d3'/></nor:area>"
                                          "<nor:area id='B' type='trackSection'><nor:isLimitedBy "
                                          "ref='d1'/></nor:area><nor:area id='P' type='project'/></nor:areas>"))
                              .out)["sections"];
  REQUIRE(sections.size() == 2);
  CHECK(sections[0]["length_m"] == 400);
  CHECK(sections[1]["length_m"] == 100);
}

TEST_CASE("a declared axle counter section may lie over a declared track circuit") {
  const Json sections = json_of(
      "sections",
      imported(
          railml({{"a", 1000, "", "", "",
                   "<trackCircuitBorder id='J1' pos='100'/><trackCircuitBorder id='J2' pos='400'/>"
                   "<trainDetector id='H1' pos='395' axleCounting='true'/><trainDetector id='H2' pos='800' "
                   "axleCounting='true'/>"}},
                 "<areas><area id='AX' type='trackSection'><isLimitedBy ref='H1'/><isLimitedBy ref='H2'/></area>"
                 "<area id='TC' type='trackSection'><isLimitedBy ref='J1'/><isLimitedBy ref='J2'/></area></areas>"))
          .out)["sections"];
  CHECK(sections[0]["length_m"] == 405);
  CHECK(sections[1]["length_m"] == 300);
}

TEST_CASE("geometry is kept where it fits the track, in metres or in degrees") {
  const auto with = [](const std::string& begin, const std::string& end) {
    return imported(railml({{"a", 500, "<geoCoord coord='" + begin + "'/>", "<geoCoord coord='" + end + "'/>"}}));
  };
  CHECK_SAYS(with("1000 2000 5", "1300 2400 5").out, "alignment: [[1000, 2000], [1300, 2400]]");
  // At 60 degrees north a degree of latitude is 111,412 m.
  CHECK_SAYS(with("60 10", "60.004488 10").out, "alignment: [[0, 0], [0, 500.0");
  CHECK_SAYS(with("0 0", "300 0").err, "geometry that disagrees with the track's length (1 in all)");
}

TEST_CASE("what is broken is mended with a warning, or refused with its place") {
  const Outcome mended =
      imported(railml({{"a", 100, connection("x", "gone"), "", "", "<trainDetector id='d' pos='140'/>"}}));
  CHECK_SAYS(mended.err, "warning: trainDetector d at 140 m is off track a");
  CHECK_SAYS(mended.err, "warning: connection x leads nowhere");
  const std::vector<std::pair<std::string, std::string>> refused{
      {"<railml>\n<infrastructure></railml>", "design.yaml:2:"},
      {"<html/>", "not a railML layout"},
      {railml({}), "no tracks"},
      {railml({{"a", -5}}), "track a has no length"},
      {railml({{"a", 5, "", "", "", "<signal id='s' pos='1,5'/>"}}), "'pos' takes a number"}};
  for (const auto& [xml, why] : refused) {
    const Outcome outcome = run_on("check", xml);
    CHECK(outcome.exit == 2);
    CHECK_SAYS(outcome.err, why);
  }
}

}  // namespace
}  // namespace trackcheck::test
