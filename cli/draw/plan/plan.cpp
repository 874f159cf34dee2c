#include "cli/draw/plan/plan.hpp"

#include "cli/draw/plan/drawing.hpp"
#include "cli/draw/plan/redline.hpp"

namespace trackcheck {
namespace {

constexpr PlanStyle bonding_style{.rail_gap = 7, .lane_pitch = 34, .slope = 0.6};
constexpr PlanStyle scheme_style{.rail_gap = 0, .lane_pitch = 18, .slope = 1.3};
// Track with no sections has little to write between the lanes.
constexpr PlanStyle bare_style{.rail_gap = 0, .lane_pitch = 12, .slope = 1.7};

// In millimetres.
constexpr double room_for_approaches = 16;  // more between the lanes, where predictors are drawn
constexpr double room_for_removed = 2.4;
constexpr double crop_margin = 6;  // keeps whole a symbol that stands exactly on the limit

PlanStyle style_for(const Design& design, bool two_rail) {
  PlanStyle style = bonding_style;
  if (!two_rail) style = design.sections.empty() ? bare_style : scheme_style;
  if (!design.predictors.empty()) style.lane_pitch += room_for_approaches;
  return style;
}

std::pair<double, double> crop(const Network& network, const Layout& layout, const DrawingRequest& request) {
  if (!request.from && !request.to) return {0, layout.width()};
  const auto x_of = [&](Length at) {
    const auto x = x_of_kilometrage(network, layout, at);
    if (!x) throw std::runtime_error(fmt::format("no track has the kilometrage {}", at));
    return *x;
  };
  const double from = request.from ? x_of(*request.from) : 0;
  const double to = request.to ? x_of(*request.to) : layout.width();
  return {std::min(from, to) - crop_margin, std::max(from, to) + crop_margin};
}

Scene draw_one(const Analysis& checked, const DrawingRequest& request, const Redline* redline) {
  const Design& design = checked.design;
  if (design.tracks.empty()) throw std::runtime_error("the design has no track to draw");
  const bool two_rail = request.kind == DrawingKind::bonding;
  const PlanStyle style = style_for(design, two_rail);

  // The same derivation as the checks had, on a graph with more cuts, so that every mark is at a vertex.
  PlanMarks marks = find_marks(checked);
  for (const Finding& finding : request.findings) {
    if (finding.place) marks.cuts.push_back(*finding.place);
  }
  for (const RailStretch& rail : request.path)
    marks.cuts.insert(marks.cuts.end(), {{rail.track, rail.from}, {rail.track, rail.to}});
  const std::vector<Place> removed = redline != nullptr ? redline->cuts() : std::vector<Place>();
  marks.cuts.insert(marks.cuts.end(), removed.begin(), removed.end());
  const Network network(checked.network, marks.cuts);
  std::vector<double> room = room_needed(network, marks, two_rail);
  for (const Place& place : removed) room[network.graph.vertex_at(place).index] += room_for_removed;
  const Layout layout(network, style, room, strip_width);
  const auto [from, to] = crop(network, layout, request);
  Canvas canvas(choose_breaks(from, to, strip_width, layout.columns()));
  const Plan plan{network, design, network.graph, layout, style.rail_gap, canvas};

  // Labels that are asked for first get the best places.
  highlight_path(plan, request.path);
  draw_track(plan);
  draw_pointwork(plan);
  if (two_rail) draw_cables(plan);
  draw_approaches(plan);
  draw_fittings(plan, marks);
  if (two_rail) draw_substations(plan);
  label_sections(plan);
  label_tracks(plan);
  ring_findings(plan, request.findings);
  if (redline != nullptr) redline->draw_removed(plan);

  const Track& longest = *std::ranges::max_element(design.tracks, {}, &Track::length);
  Artwork artwork({.title = request.title,
                   .revision = design.revision,
                   .kind = two_rail ? "Bonding plan" : "Scheme plan",
                   .remark = fmt::format(
                       "Not to scale. Each place is in its own track's kilometrage; the ruler is that of {}.", longest),
                   .rail_gap = style.rail_gap,
                   .breaks = canvas.breaks(),
                   .strips = std::move(canvas).finish(),
                   .ticks = ruler_ticks(network, layout, longest),
                   .findings = request.findings.first(request.with_key ? request.findings.size() : 0)});
  if (redline != nullptr) {
    redline->colour(artwork.strips);
    artwork.kind += ", " + redline->title();
    artwork.changes = redline->key();
    artwork.faded = true;
  }
  return make_sheets(std::move(artwork));
}

}  // namespace

Scene draw_plan(const Analysis& analysis, const DrawingRequest& request) {
  if (request.changes == nullptr) return draw_one(analysis, request, nullptr);
  const Redline redline(*request.changes, analysis.ruleset);
  Scene scene = draw_one(analysis, request, &redline);
  if (redline.needs_earlier_plan()) {
    const Redline before(*request.changes, analysis.ruleset, true);
    std::ranges::move(draw_one(*request.earlier, {request.kind, request.title}, &before).sheets,
                      std::back_inserter(scene.sheets));
  }
  return scene;
}

}  // namespace trackcheck
