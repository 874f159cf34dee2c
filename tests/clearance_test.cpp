// Clearance points on alignments, against closed forms.
#include <fmt/format.h>

#include <functional>

#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

constexpr double centres = 3.405;
// Pivots 16 m apart, and 4 m of body beyond each.
constexpr std::string_view fleet = "vehicles:\n  coach: {length: 24 m, axles: [3 m, 5 m, 19 m, 21 m]}\n";

using Curve = std::function<std::pair<double, double>(double)>;

std::string track(const std::string& id, int from, int to, const Curve& curve) {
  std::vector<std::string> points;
  for (int quarter = from * 4; quarter <= to * 4; ++quarter) {
    points.push_back(fmt::format("[{:.6f}, {:.6f}]", curve(quarter / 4.0).first, curve(quarter / 4.0).second));
  }
  return fmt::format("  {}: {{from: {} m, to: {} m, alignment: [{}]}}\n", id, from, to, fmt::join(points, ", "));
}

Curve straight(double angle) {
  return [=](double s) { return std::pair(s * std::cos(angle), s * std::sin(angle)); };
}
// Tangent to the x axis at the origin; a positive radius turns left.
Curve arc(double radius) {
  return [=](double s) { return std::pair(radius * std::sin(s / radius), radius * (1 - std::cos(s / radius))); };
}

Json points_of(const std::string& tracks, std::string_view rest) {
  return json_of("sections", fmt::format("format: trackcheck/1\nlimits: {{clearance_centres: 3405 mm}}\ntracks:\n{}{}",
                                         tracks, rest))["clearance_points"];
}

Json turnout(const Curve& main, const Curve& branch, std::string_view vehicles = fleet) {
  return points_of(track("main", -50, 120, main) + track("branch", 0, 120, branch),
                   fmt::format("turnouts:\n  1: {{track: main, at: 0 m, branch: branch, end: from}}\n{}", vehicles));
}

void check_distance(const Json& point, double wanted, double slack) {
  CHECK(point["method"] == "alignment");
  CHECK_MESSAGE(std::abs(point["distance_m"].get<double>() - wanted) <= slack, point.dump(), " wanted ", wanted);
}

TEST_CASE("straight legs part at centres / sin(angle), with or without a fleet") {
  const double angle = std::atan(1.0 / 9);
  for (const std::string_view vehicles : {fleet, std::string_view()}) {
    for (const Json& point : turnout(straight(0), straight(angle), vehicles)) check_distance(point, 30.834, 0.001);
  }
}

TEST_CASE("a branch that curves away swings its vehicles' ends toward the main line") {
  // On R = 200 m the chord between pivots lies sqrt(R^2 - 8^2) from the centre, so an end lies sqrt(R^2 - 8^2 + 12^2).
  const double radius = 200;
  const double needed = centres + std::sqrt(radius * radius - 64 + 144) - radius;
  const Json points = turnout(straight(0), arc(radius));
  check_distance(points[0], std::sqrt(std::pow(radius + needed, 2) - radius * radius), 0.02);
  check_distance(points[1], radius * std::acos(1 - needed / radius), 0.02);
  CHECK(points[0]["throw_m"].get<double>() == doctest::Approx(0.2).epsilon(0.002));
}

TEST_CASE("inside a curved main line, its centre throw adds to the branch's end throw") {
  // Radii 600 m and 200 m, so the centres of the circles are 400 m apart. A point of the branch is `needed` from
  // the main line when it is 600 m - needed from that line's centre; the cosine rule gives the angle turned.
  const double needed = centres + (600 - std::sqrt(600.0 * 600 - 64)) + (std::sqrt(200.0 * 200 + 80) - 200);
  const double turned = std::acos((std::pow(600 - needed, 2) - 400.0 * 400 - 200.0 * 200) / (2.0 * 400 * 200));
  check_distance(turnout(arc(600), arc(200))[1], 200 * turned, 0.02);
}

TEST_CASE("what the alignments cannot decide is not guessed") {
  CHECK(turnout(straight(0), arc(200), "")[1]["needs"] == Json{"vehicles"});
  CHECK(turnout(straight(0), straight(0.01))[1]["needs"] == Json{"clearance"});
  const Curve elsewhere = [](double s) { return std::pair(s, 50 + s / 9); };
  CHECK(turnout(straight(0), elsewhere)[1]["needs"] == Json{"clearance"});
}

TEST_CASE("legs are followed through links, and against the kilometrage") {
  const double angle = std::atan(1.0 / 9);
  const Curve backward = [&](double s) { return straight(angle)(100 - s); };
  const Json points = points_of(track("west", -50, 0, straight(0)) + track("east", 0, 100, straight(0)) +
                                    track("near", 90, 100, backward) + track("far", 0, 90, backward),
                                "links:\n  a: {a: {track: west, end: to}, b: {track: east, end: from}}\n"
                                "  b: {a: {track: far, end: to}, b: {track: near, end: from}}\n"
                                "turnouts:\n  1: {track: west, at: 0 m, branch: near, end: to, toward: increasing}\n");
  CHECK(points[0]["track"] == "east");
  for (const Json& point : points) check_distance(point, 30.834, 0.001);
}

TEST_CASE("a diamond at 30 degrees is clear at twice the centres, on all four legs") {
  const Json points = points_of(track("a", -40, 40, straight(0)) + track("b", -40, 40, straight(std::asin(0.5))),
                                "diamonds:\n  D: {a: {track: a, at: 0 m}, b: {track: b, at: 0 m}}\n");
  CHECK(points.size() == 4);
  for (const Json& point : points) check_distance(point, 6.81, 0.001);
}

}  // namespace
}  // namespace trackcheck::test
