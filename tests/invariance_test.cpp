// The same railway, described in another way, has the same findings.
#include <sstream>

#include "model/design/writer.hpp"
#include "model/source/text.hpp"
#include "tests/support/program.hpp"
#include "tests/support/random_layout.hpp"
#include "tests/support/transforms.hpp"

namespace trackcheck::test {
namespace {

void holds(const std::string& name, std::string (*restate)(Design)) {
  CHECK(rc::check(name, [&] {
    const Design design = random_scheme();
    const std::string before = write_design(design);
    const std::string after = restate(design);
    RC_LOG() << before << "\n" << after;
    RC_ASSERT(verdict_on(before) == verdict_on(after));
  }));
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::string convert(std::string text, const std::string& unit, double factor, const std::string& other) {
  for (std::size_t at = 0; (at = text.find(" " + unit, at)) != std::string::npos; ++at) {
    const std::size_t end = at + 1 + unit.size();
    const std::size_t start = text.rfind(' ', at - 1) + 1;
    const std::size_t first = text[start] == '[' ? start + 1 : start;
    const auto number = parse_number(text.substr(first, at - first));
    if (!number || std::string_view(",}]\n").find(text[end]) == std::string_view::npos) continue;
    text.replace(first, end - first, fmt::format("{:.12f}{}", *number * factor, other));
  }
  return text;
}

TEST_CASE("shifting or mirroring the kilometrage changes no finding") {
  holds("shift and mirror", [](Design design) {
    for (const Track& track : design.tracks) {
      shift(design, track.ref(), Length{roll(-200'000'000, 200'000'000)});
      if (roll(0, 2) > 0) mirror(design, track.ref());
    }
    return write_design(design);
  });
}

TEST_CASE("splitting a track with a link changes no finding") {
  holds("split", [](Design design) {
    const Track& track = design.tracks.object(roll(0, static_cast<int>(design.tracks.size()) - 1));
    split(design, {track.ref(), track.from + Length{1000 * roll(0, 119) + 250}});
    return write_design(design);
  });
}

TEST_CASE("other units change no finding") {
  holds("units", [](Design design) {  // NOLINT(performance-unnecessary-value-param): the signature is shared
    std::string text = convert(write_design(design), "m", 1 / 0.3048, "ft");
    text = convert(convert(text, "km/h", 1 / 1.609344, "MPH"), "s", 1000, "ms");
    RC_ASSERT(text.find(" m,") == std::string::npos);
    return text;
  });
}

TEST_CASE("the order of objects changes no finding") {
  holds("order", [](Design design) {  // NOLINT(performance-unnecessary-value-param): the signature is shared
    std::vector<std::string> lines = lines_of(write_design(design));
    std::size_t first = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      if (!lines[i].starts_with("  ")) first = i + 1;
      if (first < i) std::swap(lines[i], lines[first + roll(0, static_cast<int>(i - first))]);
    }
    return fmt::format("{}\n", fmt::join(lines, "\n"));
  });
}

TEST_CASE("the random layouts break the rules that depend on the layout") {
  std::string all;
  CHECK(rc::check("variety", [&] {
    for (const std::string& each : verdict_on(write_design(random_scheme()))) all += each;
  }));
  for (const std::string rule : {"section-overlap", "straddle", "min-length", "max-length", "section-time", "handover",
                                 "dead-zone", "detection-loss", "clearance", "signal-joint"}) {
    CHECK_MESSAGE(all.find("[\"" + rule + "\",\"error\"") != std::string::npos, rule);
  }
}

}  // namespace
}  // namespace trackcheck::test
