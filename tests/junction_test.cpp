// The junction example is sound, and each fault planted in it gives exactly its own finding.
#include <regex>

#include "checks/rules/registry.hpp"
#include "model/source/text.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

using Edits = std::vector<std::pair<std::string, std::string>>;

struct Fault {
  std::string rule;
  std::string object;
  Edits edits;
  std::string says{};
  std::size_t count = 1;  // of findings
};

std::pair<std::string, std::string> add(const std::string& collection, const std::string& entry) {
  return {"\n" + collection + ":\n", "\n" + collection + ":\n  " + entry + "\n"};
}
std::pair<std::string, std::string> add_key(const std::string& text) {
  return {"\nrevision: A\n", "\nrevision: A\n" + text + "\n"};
}
std::pair<std::string, std::string> add_limit(const std::string& entry) { return add("limits", entry); }
std::pair<std::string, std::string> drop(const std::string& id) { return {"\n  " + id + ":", "\n  # " + id + ":"}; }

// A siding off the end of the down branch, beyond the wires.
Edits siding(const std::string& ends, const std::string& more) {
  return {add("tracks", "yard: {from: 2000 m, to: 2600 m, speed: 25 km/h, ends: {to: " + ends + "}}"),
          add_key("links: {L1: {a: {track: down-branch, end: to}, b: {track: yard, end: from}}}"), add("joints", more)};
}

Edits operator+(Edits a, const Edits& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

// Two single-rail circuits in that siding, wired, whose joints and feeds are as given.
Edits single_rail(const std::string& joints, const std::string& sections) {
  return siding("buffer", joints) +
         Edits{{"25 km/h, ends", "25 km/h, electrified: dc, ends"}, add("sections", sections)};
}

std::vector<Fault> faults() {
  return {
      {"short-circuit", "sections/22T", {drop("J24")}, "note: insulate turnout 22"},
      {"receiver-unfed",
       "sections/UT",
       {{"[{track: up, at: 1419 m}]", "[{track: up, at: 1421 m}]"}},
       "not connected to the feed"},
      {"polarity",
       "sections/21T",
       {{"1301 m, positive: left}", "1301 m, positive: right}"},
        {"1299 m, positive: right}", "1299 m, positive: left}"},
        {"1181 m, positive: left}", "1181 m, positive: right}"},
        {"up, at: 1301 m, positive: right}", "up, at: 1301 m, positive: left}"},
        {"  22T:\n    <<: *ac", "  22T:\n    <<: *ac\n    type: hvi"}},
       "reverse the feed of XT"},
      {"joint-stagger",
       "joints/J24",
       {{"J24: {track: up-branch, at: 1451 m}",
         "J24: {track: up-branch, at: 1451 m, rail: left}\n  J27: {track: up-branch, at: 1453 m, rail: right}"}}},
      {"turnout-insulation",
       "turnouts/22",
       {{"J24: {track: up-branch", "J24: {track: up"},
        {"1421 m, positive: left}", "1421 m, positive: left}\n    type: hvi"}}},
      {"parallel-bond",
       "sections/22T",
       {{", {track: up-branch, at: 1499 m}]", "]\n    limits: {parallel_bonding_approved: true}"},
        {"J24: {track: up-branch, at: 1451 m}", "J24: {track: up-branch, at: 1449 m}"}},
       "51 m of rail"},
      {"leg-receiver", "sections/22T", {{", {track: up-branch, at: 1499 m}]", "]"}}},
      {"series-bond-cables", "bonds/B4", {{"B4: {kind: traction, cables: 2,", "B4: {kind: traction,"}}},
      {"branches", "sections/XT", {{", max_circuit_ends: 4}", "}"}}},
      {"connection-offset", "sections/UT", {{"[{track: up, at: 1419 m}]", "[{track: up, at: 1410 m}]"}}},
      {"joint-location",
       "sections/D1T",
       {add_key("structures: {P1: {kind: platform, track: down, from: 5 m, to: 160 m}}")}},
      {"buffer-joint", "sections/UBT", {{"offset: -8 m}", "offset: -8 m, ends: {to: friction_buffer}}"}}},
      {"traction-return", "tracks/up-branch", {drop("N10")}, "N18: {from: I19, to: I20, kind: traction}"},
      {"traction-immunity", "sections/UT", {{"  UT:\n    <<: *ac", "  UT:\n    <<: *ac\n    frequency: 300 Hz"}}},
      {"circuit-rails", "joints/J5", {{"J5:  {track: up, at: 1300 m}", "J5:  {track: up, at: 1300 m, rail: left}"}}},
      {"joint-return", "joints/J6", {drop("N6")}, "N18: {from: I12, to: I11, kind: traction}"},
      {"substation-neutral", "substations/SUB", {{"[I4, I10]", "[{track: down, at: 1310 m, rail: left}, I10]"}}},
      {"impedance-bond-kind", "impedance_bonds/I1", {{"1198 m, rating", "1198 m, kind: air, rating"}}},
      {"overrun-bonding", "tracks/yard",
       siding("buffer", "J30: {track: yard, at: 2100 m}") +
           Edits{{"feed: {track: down-branch, at: 1990 m}", "feed: {track: yard, at: 2099 m}"}}},
      {"transposition", "bonds/T1",
       single_rail("J30: {track: yard, at: 2100 m}", "") +
           Edits{{"feed: {track: down-branch, at: 1990 m}", "feed: {track: yard, at: 2099 m}"},
                 add("joints", "J31: {track: yard, at: 2300 m}"),
                 add("impedance_bonds", "I30: {track: yard, at: 2098 m}"),
                 add("bonds",
                     "N30: {kind: traction, from: I30, to: {track: yard, at: 2102 m, rail: left}}\n"
                     "  T1: {kind: traction, from: {track: yard, at: 2299 m, rail: left}, to: {track: yard, at: 2301 "
                     "m, rail: right}}")}},
      {"single-rail-length", "sections/YT",
       single_rail(
           "J30: {track: yard, at: 2100 m}\n  J31: {track: yard, at: 2500 m, rail: right}",
           "YT: {<<: *ac, feed: {track: yard, at: 2101 m, positive: left}, receivers: [{track: yard, at: 2499 m}]}") +
           Edits{{"feed: {track: down-branch, at: 1990 m}", "feed: {track: yard, at: 2099 m}"},
                 add("impedance_bonds", "I30: {track: yard, at: 2098 m}"),
                 add("bonds", "N30: {kind: traction, from: I30, to: {track: yard, at: 2102 m, rail: left}}")}},
      {"cross-bond-count",
       "sections/D2T",
       {add("impedance_bonds", "I30: {track: down, at: 700 m}\n  I31: {track: up, at: 700 m}"),
        add("bonds", "X3: {kind: cross, from: I30, to: I31}")},
       "",
       2},
      {"cross-bond-separation",
       "bonds/X3",
       {add("impedance_bonds", "I30: {track: down, at: 300 m}\n  I31: {track: up, at: 300 m}"),
        add("bonds", "X3: {kind: cross, from: I30, to: I31}")}},
      {"cross-bond-frequency",
       "bonds/X1",
       {{"I21: {track: down, at: 600 m", "I21: {track: down, at: 430 m"},
        {"I22: {track: up, at: 600 m", "I22: {track: up, at: 370 m"},
        {"U1T: {<<: *audio, frequency: 2000 Hz", "U1T: {<<: *audio, frequency: 2300 Hz"},
        add_limit("frequency_pairs: [[1700 Hz, 2300 Hz], [2000 Hz, 2600 Hz], [2300 Hz, 2600 Hz]]")},
       "set frequency of section U1T (design.yaml:172) to 2000 Hz"},
      {"cross-bond-spacing", "bonds/X2", {add_limit("max_cross_bond_spacing: 897 m")}},
      {"substation-distance",
       "substations/SUB",
       {add_limit("substation_distance: 500 m"),
        {"ZU2: {track: up, at: 800 m", "ZU2: {track: up, at: 790 m"},
        {"{track: up, at: 790 m}", "{track: up, at: 780 m}"},
        {"{track: up, at: 810 m}", "{track: up, at: 800 m}"}}},
      {"impedance-bond-rating",
       "impedance_bonds/I3",
       {{"1298 m, rating: 4000 A}\n  I4", "1298 m, rating: 2000 A}\n  I4"}}},
      {"hvi-mid-bond",
       "sections/UT",
       {{"  UT:\n    <<: *ac", "  UT:\n    <<: *ac\n    type: hvi"},
        add("impedance_bonds", "I30: {track: up, at: 1350 m}")}},

      {"frequency-alternation",
       "sections/D1T",
       {{"D1T: {<<: *audio, frequency: 1700", "D1T: {<<: *audio, frequency: 2300"}},
       "set frequency of section D1T (design.yaml:159) to 1700 Hz"},
      {"frequency-pairing",
       "sections/D1T",
       {{"D1T: {<<: *audio, frequency: 1700", "D1T: {<<: *audio, frequency: 2600"}},
       "set frequency of section D1T (design.yaml:159) to 1700 Hz"},
      {"frequency-parallel",
       "sections/UBT",
       {{"UBT: {<<: *audio, frequency: 2000", "UBT: {<<: *audio, frequency: 1700"}},
       "set frequency of section UBT (design.yaml:185) to 2300 Hz"},
      {"frequency-across-joints",
       "sections/D4T",
       {{"D1T: {<<: *audio, frequency: 1700", "D1T: {<<: *audio, frequency: 2300"},
        {"D2T: {<<: *audio, frequency: 2300", "D2T: {<<: *audio, frequency: 1700"},
        {"D3T: {<<: *audio, frequency: 1700", "D3T: {<<: *audio, frequency: 2300"}}},
      {"short-between-long",
       "sections/D5T",
       {{"ZD4: {track: down, at: 2400 m", "ZD4: {track: down, at: 2190 m"},
        {"feed: {track: down, at: 2390 m}", "feed: {track: down, at: 2180 m}"},
        {"{track: down, at: 2410 m}", "{track: down, at: 2200 m}"},
        {"I23: {track: down, at: 2200 m", "I23: {track: down, at: 2100 m"}}},
      {"overlap-compatibility",
       "sections/O1",
       {add("sections",
            "O1: {<<: *audio, type: overlay, frequency: 1720 Hz, feed: {track: down, at: 100 m}, receivers: [{track: "
            "down, at: 200 m}]}")}},
      {"mains-harmonic", "sections/UBT", {{"UBT: {<<: *audio, frequency: 2000", "UBT: {<<: *audio, frequency: 2050"}}},
      {"modulation", "sections/D1T", {{"D1T: {<<: *audio,", "D1T: {<<: *audio, modulated: false,"}}},
      {"audio-interface",
       "sections/D1T",
       {drop("ZD1"),
        add("joints", "J30: {track: down, at: 400 m}"),
        {"feed: {track: down, at: 390 m}", "feed: {track: down, at: 399 m}"},
        {"{track: down, at: 410 m}", "{track: down, at: 401 m}"},
        add("impedance_bonds", "I30: {track: down, at: 398 m}\n  I31: {track: down, at: 402 m}"),
        add("bonds", "N30: {kind: traction, from: I30, to: I31}")}},
  };
}

// With no electrical figures, a fault in the bonding or the frequencies does not fail the circuits too.
std::string junction_without_figures() {
  static const std::regex figures(R"(<<: \*(tx|rx|feed|relay|bond|\w+-zone), (voltage: [\d.]+ V, )?)");
  return std::regex_replace(read_file(project_dir() / "examples/junction.yaml"), figures, "");
}

Outcome check_with(const Edits& edits, std::vector<std::string> arguments) {
  arguments.insert(arguments.end(), {"--allow", project_dir()});
  std::string text =
      replace_all(junction_without_figures(), "[fleet.yaml, limits.yaml]",
                  Json{project_dir() / "examples/fleet.yaml", project_dir() / "examples/limits.yaml"}.dump());
  for (const auto& [from, to] : edits) {
    REQUIRE_MESSAGE(text.find(from) != std::string::npos, from);
    text.replace(text.find(from), from.size(), to);
  }
  return run_on("check", text, arguments);
}

TEST_CASE("the junction passes, with every rule checked") {
  const Outcome outcome = run_program({"check", project_dir() / "examples/junction.yaml", "--strict"});
  CHECK_MESSAGE(outcome.exit == 0, outcome.out);
}

TEST_CASE("each planted fault gives its own finding and no other") {
  for (const Fault& fault : faults()) {
    INFO(fault.rule);
    // The wired siding that some faults add has no circuit at its far end, which is a matter of its own. So is what a
    // fault would do if a joint or a rail failed too.
    Json::array_t findings = check_with(fault.edits, {"--format", "json"}).json()["findings"];
    std::erase_if(findings, [](const Json& each) {
      return each["rule"] == "uncircuited-rails" || each["rule"] == "uncircuited-ends" ||
             each["rule"] == "single-failure";
    });
    const std::string text = check_with(fault.edits, {}).out;
    CHECK_MESSAGE(findings.size() == fault.count, text);
    if (findings.empty()) continue;
    CHECK(findings[0]["rule"] == fault.rule);
    CHECK(std::ranges::count(findings[0]["objects"], Json(fault.object)) == 1);
    CHECK_SAYS(text, fault.says);
  }
}

}  // namespace
}  // namespace trackcheck::test
