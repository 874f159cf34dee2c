#include "checks/rules/registry.hpp"
#include "model/source/text.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

std::string failing(std::string_view id) { return find_rule(id)->example.with(find_rule(id)->example.failing); }
std::string passing(std::string_view id) { return find_rule(id)->example.with(find_rule(id)->example.passing); }

TEST_CASE("a finding in text gives the place, the figures, their origin and the smallest change") {
  const Outcome outcome = run_on("check", failing("clearance"), {"--only", "clearance"});
  CHECK(outcome.exit == 1);
  CHECK(outcome.out ==
        R"(design.yaml:6:3: error: turnout 12 is proved clear only to 47 m along siding, and needs 49 m [clearance]
    6 |   12: {track: main, at: 500 m, branch: siding, end: from, clearance: 46 m}
      |   ^~
  clearance point 46 m + overhang 3 m (max_overhang, pack as7715); AS 7715 2.8.4
  help: move joint J3 (design.yaml:10) to 49 m or beyond

0 checks passed
1 section in 1 design: 1 error, 0 warnings, 0 rules not checked
)");
}

TEST_CASE("a fingerprint survives edits elsewhere, and tells findings apart") {
  const auto fingerprint = [](const std::string& text) {
    return json_of("check", text, {"--only", "clearance"})["findings"][0]["fingerprint"];
  };
  CHECK(fingerprint(failing("clearance")) ==
        fingerprint("# moved\n" + replace_all(failing("clearance"), "47 m", "45 m")));
  CHECK(fingerprint(failing("clearance")) != fingerprint(replace_all(failing("clearance"), "J3", "J9")));
}

TEST_CASE("exit codes") {
  CHECK(run_on("check", passing("clearance")).exit == 0);
  CHECK(run_on("check", passing("clearance"), {"--strict"}).exit == 1);
  CHECK(run_on("check", failing("infrequent-use"), {"--only", "infrequent-use"}).exit == 0);
  CHECK(run_on("check", failing("infrequent-use"), {"--only", "infrequent-use", "--strict"}).exit == 1);
  CHECK(run_on("check", failing("clearance"), {"--only", "straddle,overhang"}).exit == 0);
  CHECK(run_on("check", failing("clearance") + "severities: {clearance: warning}", {"--only", "clearance"}).exit == 0);
  CHECK(run_on("check", passing("clearance"), {"--format", "morse"}).exit == 2);
  CHECK(run_on("check", passing("clearance") + "rules: []").exit == 2);
  CHECK(run_program({"check", "absent.yaml"}).exit == 2);
  CHECK(run_program({}).exit == 2);
  CHECK(run_program({"--help"}).exit == 0);
  CHECK_SAYS(run_program({"chekc"}).err, "did you mean 'check'?");
  CHECK_SAYS(run_program({"explain", "stradle"}).err, "did you mean 'straddle'?");
  CHECK_SAYS(run_on("check", passing("clearance"), {"--only", "clearence"}).err, "did you mean 'clearance'?");
}

TEST_CASE("a folder is searched for designs, in order, and one that is broken is not passed over") {
  const Scratch scratch;
  scratch.write("fleet.yaml", "# for format: trackcheck/1\nvehicles: {}\n");
  scratch.write(".hidden/c.yaml", failing("straddle"));
  CHECK(run_program({"check"}).exit == 2);
  scratch.write("b/b.yml", failing("straddle"));
  scratch.write("a.yaml", passing("straddle"));
  CHECK(run_program({"check", "--format", "json"}).json()["designs"] == Json{"a.yaml", "b/b.yml"});
  scratch.write("broken.yaml", "fromat: trackcheck/1\nname: \"open\n");
  const Outcome outcome = run_program({"check", "."});
  CHECK(outcome.exit == 2);
  CHECK_SAYS(outcome.out, "could not use broken.yaml");
}

TEST_CASE("a limit comes from the object, its track, the fragment, the design or the last pack, in that order") {
  const Scratch scratch;
  scratch.write("railway.yaml", "name: railway\nextends: [typical]\nlimits: {min_section_length: 30 m}\n");
  scratch.write("more.yaml", "limits: {min_section_length: 50 m}\n");
  const auto basis = [&](const std::string& text, std::vector<std::string> arguments) -> std::string {
    arguments.insert(arguments.begin(),
                     {"check", scratch.write("design.yaml", text), "--only", "min-length", "--format", "json"});
    return run_program(arguments).json()["findings"][0]["basis"];
  };
  std::string text = failing("straddle");
  CHECK(basis(text, {"--rules", "as7715,typical"}) == "limit 26 m (min_section_length, pack typical)");
  CHECK(basis(text + "rules: [railway.yaml, typical]", {}) == "limit 30 m (min_section_length, pack railway)");
  text += "limits: {min_section_length: 40 m}\n";
  CHECK(basis(text, {"--rules", "railway.yaml"}) == "limit 40 m (min_section_length, design.yaml:11)");
  CHECK(basis(text, {"--with", "more.yaml"}) == "limit 50 m (min_section_length, more.yaml:1)");
  text = replace_all(text, "to: 400 m", "to: 400 m, limits: {min_section_length: 20 m}");
  CHECK(basis(text, {"--with", "more.yaml"}) == "limit 20 m (min_section_length, set on main)");
  CHECK(basis(replace_all(text, "type: dc", "type: dc, limits: {min_section_length: 15 m}"), {}) ==
        "limit 15 m (min_section_length, set on 1T)");
}

TEST_CASE("a pack that does not load is never a pass") {
  const Scratch scratch;
  scratch.write("design.yaml", passing("straddle"));
  for (const std::string pack :
       {"", "extends: [pack.yaml]", "limits: {gauge: 1067 mm}", "extends: [as7715]\nseverities: {nothing: error}",
        "format: trackcheck-pack/2\nextends: [as7715]"}) {
    CHECK_MESSAGE(run_program({"check", "design.yaml", "--rules", scratch.write("pack.yaml", pack)}).exit == 2, pack);
  }
}

TEST_CASE("every rule is in a default pack, and its page names limits that exist") {
  const Json listed = run_program({"rules", "--format", "json"}).json()["rules"];
  CHECK(listed.size() == all_rules().size());
  for (const Rule& rule : all_rules()) {
    const Json page = run_program({"explain", std::string(rule.id), "--format", "json"}).json();
    CHECK(page["pack"] == (rule.lesson.empty() ? "as7715" : "lessons"));
    CHECK(page["limits"].size() == (rule.limits.empty() ? 0 : std::ranges::count(rule.limits, ' ') + 1));
    CHECK_SAYS(run_program({"explain", std::string(rule.id)}).out, rule.summary);
  }
}

TEST_CASE("an output never replaces an input, and a failed run leaves the old file") {
  const Scratch scratch;
  scratch.write("design.yaml", passing("straddle"));
  scratch.write("out.yaml", "old");
  CHECK(run_program({"import", "design.yaml", "-o", "./design.yaml"}).exit == 2);
  CHECK(read_file("design.yaml") == passing("straddle"));
  CHECK(run_program({"import", scratch.write("bad.xml", "<railml>"), "-o", "out.yaml"}).exit == 2);
  CHECK(read_file("out.yaml") == "old");
  CHECK(run_program({"import", "design.yaml", "-o", "absent/out.yaml"}).exit == 2);
  CHECK(run_program({"import", "design.yaml", "-o", "out.yaml"}).exit == 0);
  CHECK_SAYS(read_file("out.yaml"), "J2: {track: main, at: 113.8 m}");
}

TEST_CASE("the examples give what the README says") {
  const Outcome sound = run_program({"check", project_dir() / "examples/crossing-loop.yaml"});
  CHECK(sound.exit == 0);
  CHECK_SAYS(sound.out,
             "0 errors, 0 warnings, 9 rules not checked");  // at scheme level: polarity, SILs and the electrical ones
  const Json faulty =
      run_program({"check", project_dir() / "examples/crossing-loop-faulty.yaml", "--format", "json"}).json();
  std::multiset<std::string> found;
  for (const Json& finding : faulty["findings"]) found.insert(finding["rule"].get<std::string>());
  CHECK(Json(found) == Json{"clearance", "dead-zone", "joint-stagger", "min-length", "signal-joint", "straddle"});
}

}  // namespace
}  // namespace trackcheck::test
