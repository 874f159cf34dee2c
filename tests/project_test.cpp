#include "checks/project/project.hpp"

#include <mutex>
#include <thread>

#include "checks/analysis/circuits/solution.hpp"
#include "model/source/parallel.hpp"
#include "model/source/text.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

const std::string relay_pack = R"(extends: [as7715]
equipment: {R: {pickup: 40 mA}}
rules: {ours: {select: sections, require: {receivers.pickup: {min: 50 mA}}, message: '{id} has {actual}'}}
)";

const std::string typed_relay = R"(format: trackcheck/1
rules: [pack.yaml]
tracks: {main: {from: 0 m, to: 400 m}}
sections: {1T: {type: dc, feed: {track: main, at: 0 m}, receivers: [{track: main, at: 400 m, type: R}]}}
)";

std::size_t findings_of(Project& project, const Whereabouts& whereabouts, const std::string& rule) {
  const auto opened = project.open(whereabouts);
  REQUIRE(opened->usable());
  return opened->check({std::span(&rule, 1)}).findings.size();
}

TEST_CASE("a pack's rule sees the figures of an equipment type, with a base or without") {
  const Scratch scratch;
  scratch.write("pack.yaml", relay_pack);
  scratch.write("design.yaml", typed_relay);
  const Json alone = run_program({"check", "design.yaml", "--only", "ours", "--format", "json"}).json();
  REQUIRE(alone["findings"].size() == 1);
  CHECK(alone["findings"][0]["message"] == "1T has 40 mA");
  CHECK(alone["unchecked"].empty());
  CHECK(alone ==
        run_program({"check", "design.yaml", "--only", "ours", "--format", "json", "--base", "design.yaml"}).json());
  // The figure is the pack's, and is not written into the design.
  CHECK(run_program({"import", "design.yaml"}).out.find("40 mA") == std::string::npos);
}

// At 1 in 8, the acute crossings lie 8.031 gauges from the centre: 11.52 m at 1435 mm, and 8.57 m at 1067 mm. Joints
// 10 m out are short of them on standard gauge. On narrow gauge they are beyond them, and the crossings short the feed.
TEST_CASE("a diamond's crossings are placed by the gauge that applies to it") {
  const auto is_shorted = [](const std::string& on_tracks, const std::string& on_diamond, const std::string& in_pack) {
    const std::string design = fmt::format(R"(format: trackcheck/1
rules: [pack.yaml]
tracks:
  a: {{from: 0 m, to: 200 m, class: branch{0}}}
  b: {{from: 0 m, to: 200 m, class: branch{0}}}
diamonds:
  K: {{a: {{track: a, at: 100 m}}, b: {{track: b, at: 100 m}}, rate: 1 in 8, hand: left{1}}}
joints:
  J1: {{track: b, at: 90 m}}
  J2: {{track: b, at: 110 m}}
  J3: {{track: a, at: 90 m}}
  J4: {{track: a, at: 110 m}}
sections:
  XT: {{type: dc, feed: {{track: a, at: 91 m, positive: left}}}}
)",
                                           on_tracks, on_diamond);
    Project project;
    return findings_of(project, {"d.yaml", {}, {{"d.yaml", design}, {"pack.yaml", "extends: [as7715]\n" + in_pack}}},
                       "short-circuit") > 0;
  };
  const std::string narrow = "limits: {gauge: 1067 mm}";
  CHECK_FALSE(is_shorted("", "", ""));
  CHECK(is_shorted("", "", narrow));
  CHECK(is_shorted(", " + narrow, "", ""));
  CHECK(is_shorted("", ", " + narrow, ""));
  CHECK(is_shorted("", "", "limits_for: {class: branch, " + narrow + "}"));
  CHECK_FALSE(is_shorted("", "", "limits_for: {class: main, " + narrow + "}"));
  CHECK_FALSE(is_shorted(", " + narrow, ", limits: {gauge: 1435 mm}", ""));
}

TEST_CASE("a project reads a pack once, however many designs use it") {
  const Scratch scratch;
  scratch.write("pack.yaml", relay_pack);
  const Whereabouts design = Whereabouts::of_text("design.yaml", typed_relay);
  Project project;
  CHECK(findings_of(project, design, "ours") == 1);
  scratch.write("pack.yaml", replace_all(relay_pack, "40 mA", "60 mA"));
  std::size_t findings = 0;
  for (int i = 0; i < 1000; ++i) findings += findings_of(project, design, "ours");
  CHECK(findings == 1000);
  CHECK(project.open(design)->input.files_read.contains("pack.yaml"));
  Project another;
  CHECK(findings_of(another, design, "ours") == 0);
}

TEST_CASE("a pack that one design may read is still refused to another that may not") {
  const Scratch elsewhere;
  const fs::path folder = fs::current_path();
  const std::string design =
      replace_all(typed_relay, "pack.yaml", (folder / elsewhere.write("pack.yaml", relay_pack)).string());
  const Scratch here;
  Project project;
  CHECK(project.open(Whereabouts::of_text(folder / "design.yaml", design))->usable());
  CHECK_FALSE(project.open(Whereabouts::of_text("design.yaml", design))->usable());
}

TEST_CASE("a figure is worked out once") {
  const auto opened = Project().open({project_dir() / "examples/track-circuits.yaml"});
  const Section& section = *opened->design.sections.begin();
  const double* first = opened->analysis().solution(section).wet().data();
  opened->check();
  REQUIRE(first != nullptr);
  CHECK(opened->analysis().solution(section).wet().data() == first);
}

TEST_CASE("parallel work starts no new threads, does each part once, and passes on the first failure") {
  std::mutex mutex;
  std::size_t threads = 0;
  std::size_t parts = 0;
  for (int call = 0; call < 500; ++call) {
    in_parallel(4, [&](std::size_t) {
      in_parallel(2, [&](std::size_t) {
        thread_local bool counted = false;
        const std::scoped_lock lock(mutex);
        if (!counted) ++threads;
        counted = true;
        ++parts;
        std::this_thread::sleep_for(std::chrono::microseconds(20));
      });
    });
  }
  CHECK(parts == 4000);
  CHECK(threads <= std::thread::hardware_concurrency());
  CHECK_THROWS_WITH(in_parallel(9, [](std::size_t i) { throw std::runtime_error(std::to_string(i)); }), "0");
}

}  // namespace
}  // namespace trackcheck::test
