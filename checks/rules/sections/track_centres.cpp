#include <map>
#include <set>

#include "checks/analysis/fouling.hpp"
#include "checks/engine/context.hpp"
#include "checks/rules/sections/rules.hpp"

namespace trackcheck {
namespace {

// Two tracks that only meet end to end, with nothing to join them.
bool only_meet_at_an_open_end(const Context& context, const Closeness& closeness) {
  const CloseTracks& close = context.analysis.whole<CloseTracks>();
  const auto ends_on = [&](const Stretch& own, const Stretch& other) {
    return own.to - own.from < bridged_gap && std::ranges::any_of(
                                                  std::array{End::from, End::to},
                                                  [&](End end) {
                                                    const Length at = context.design[own.track].at(end);
                                                    return at >= own.from && at <= own.to &&
                                                           is_open_end(context.graph, {own.track, end}) &&
                                                           close.track_under({own.track, end}) == other.track;
                                                  });
  };
  return ends_on(closeness.a, closeness.b) || ends_on(closeness.b, closeness.a);
}

// A place where two tracks come too close, and which it is along them, if there are several.
struct Pinch {
  const Fouling* fouling;
  std::string part;
};

// The worst first.
std::vector<Pinch> pinches_in(std::span<const Fouling> foulings) {
  std::map<std::pair<Ref<Track>, Ref<Track>>, std::multimap<Length, const Fouling*>> by_tracks;
  for (const Fouling& fouling : foulings) {
    const Closeness& each = fouling.closeness;
    by_tracks[std::minmax(each.a.track, each.b.track)].emplace(each.a.track < each.b.track ? each.a.from : each.b.from,
                                                               &fouling);
  }
  std::vector<Pinch> pinches;
  for (const auto& [tracks, in_order] : by_tracks) {
    int number = 0;
    for (const auto& [from, fouling] : in_order)
      pinches.push_back({fouling, in_order.size() > 1 ? fmt::format("stretch {}", ++number) : ""});
  }
  std::ranges::stable_sort(
      pinches, {}, [](const Pinch& each) { return each.fouling->closeness.apart - each.fouling->closeness.needed; });
  return pinches;
}

Outcome judge_fouling(Context& context, const Pinch& pinch) {
  const Fouling& fouling = *pinch.fouling;
  const Design& design = context.design;
  const auto& [a, b, apart, needed, at] = fouling.closeness;
  for (const Ref<Area> area : fouling.areas) {
    if (!context.derived(context.network.section(area))) return context.not_checked();
  }
  if (fouling.is_guarded) return Context::passed();
  if (only_meet_at_an_open_end(context, fouling.closeness))
    return context.not_checked(Need::finding(rules::open_end.id));
  std::vector<ObjectRef> sections;
  for (const Ref<Area> area : fouling.areas) sections.emplace_back(context.network.section(area));
  const auto limit = context.limits.find<&Limits::clearance_centres>({a.track, b.track}, Stricter::higher);
  return context
      .report({b.track, a.track}, "a vehicle on {} from {} to {} stands foul of {}, and is not proved clear for it",
              design[b.track], b.from, b.to, design[a.track])
      .involving(fouling.pointwork)
      .involving(sections)
      .of_part(pinch.part)
      .at({a.track, at})
      .measured(apart, needed)
      .because("the centre lines come within {}, and need {} ({}, and any throw)", apart, needed, limit->source())
      .advise(
          "one section, or those that prove one turnout, must cover both tracks there; if they are not side by side, "
          "one needs its own 'line', a diamond or a bridge");
}

// What is known of each track, for the rule to go through them in turn.
struct TrackNotes {
  explicit TrackNotes(const Context& context) : offsets(context.analysis.whole<CloseTracks>().offsets) {
    for (const Pinch& pinch : pinches_in(context.analysis.whole<Foulings>().all)) {
      foulings.emplace(pinch.fouling->closeness.a.track, pinch);
      foulings.emplace(pinch.fouling->closeness.b.track, pinch);
    }
    for (const Turnout& turnout : context.design.turnouts) leaving_by.emplace(turnout.branch, &turnout);
    for (const Diamond& diamond : context.design.diamonds)
      diamonds.emplace(chains_of(diamond.a.track, diamond.b.track), &diamond);
    for (const Structure& structure : context.design.structures) {
      if (structure.type != StructureKind::platform)
        other_levels.emplace(offsets.chain_of(structure.track), &structure);
    }
    for (const auto& pair : offsets.scissors()) scissors.insert(pair);
  }

  using Chains = std::pair<std::size_t, std::size_t>;
  Chains chains_of(Ref<Track> a, Ref<Track> b) const { return std::minmax({offsets.chain_of(a), offsets.chain_of(b)}); }
  bool have_a_diamond(Ref<Track> a, Ref<Track> b) const { return diamonds.contains(chains_of(a, b)); }

  // A loop crosses the track at each end, and each diamond serves the nearer turnout. A crossover crosses it once.
  bool has_its_diamond(const Turnout& turnout, Ref<Track> crossed) const {
    const auto [first, last] = diamonds.equal_range(chains_of(turnout.branch, crossed));
    const auto [first_turnout, last_turnout] = leaving_by.equal_range(turnout.branch);
    return std::any_of(first, last, [&, from = first_turnout, to = last_turnout](const auto& diamond) {
      const auto distance_from = [&](const Turnout& each) {
        return abs(offsets.along(each) - offsets.along(diamond.second->a));
      };
      return offsets.is_crossover(turnout.branch) || std::none_of(from, to, [&](const auto& other) {
               return distance_from(*other.second) < distance_from(turnout) &&
                      contains(offsets.crossed_by(*other.second), crossed);
             });
    });
  }

  std::pair<Length, Length> extent_of(const Structure& structure) const {
    return std::minmax(
        {offsets.along({structure.track, structure.from}), offsets.along({structure.track, structure.to})});
  }

  // Whether a bridge or tunnel on the track is near enough for the turnout's branch to cross by. One that the other
  // track shares leaves them on the same level.
  bool changes_level(Ref<Track> track, Ref<Track> other, const Turnout& turnout) const {
    constexpr Length longest_ramp = metres(1000);  // assumed
    const Length toe = offsets.along(turnout);
    const auto any_structure_on = [&](Ref<Track> on, auto test) {
      const auto [first, last] = other_levels.equal_range(offsets.chain_of(on));
      return std::any_of(first, last, [&](const auto& each) { return test(*each.second); });
    };
    return any_structure_on(track, [&](const Structure& own) {
      const std::pair<Length, Length> extent = extent_of(own);
      const auto is_the_same = [&](const Structure& each) {
        return each.type == own.type && extent_of(each).first < extent.second && extent_of(each).second > extent.first;
      };
      const bool is_near = toe >= extent.first - longest_ramp && toe <= extent.second + longest_ramp;
      const bool is_under_the_turnouts_track_too =
          track != turnout.branch && any_structure_on(turnout.track, is_the_same);
      return is_near && !any_structure_on(other, is_the_same) && !is_under_the_turnouts_track_too;
    });
  }

  const Offsets& offsets;
  std::multimap<Ref<Track>, Pinch> foulings;
  std::multimap<Ref<Track>, const Turnout*> leaving_by;
  std::multimap<Chains, const Diamond*> diamonds;             // the chains of track that each joins
  std::multimap<std::size_t, const Structure*> other_levels;  // by chain
  std::multimap<Ref<Track>, Ref<Track>> scissors;
};

Outcome judge_ways_across(Context& context, const TrackNotes& notes, const Track& branch) {
  Outcome outcome = Context::passed();
  for (auto [each, last] = notes.leaving_by.equal_range(branch.ref()); each != last; ++each) {
    const Turnout& turnout = *each->second;
    for (const Ref<Track> crossed : notes.offsets.crossed_by(turnout)) {
      if (notes.has_its_diamond(turnout, crossed) || notes.changes_level(branch.ref(), crossed, turnout) ||
          notes.changes_level(crossed, branch.ref(), turnout))
        continue;
      outcome |= context
                     .report({branch, crossed}, "track {} must cross {} to leave turnout {}, and has no diamond",
                             branch, context.design[crossed], turnout)
                     .involving({turnout})
                     .at(turnout)
                     .because("by their offsets, {} lies between", context.design[crossed])
                     .advise("a diamond or a bridge is missing, or an offset is wrong");
    }
  }
  for (auto [each, last] = notes.scissors.equal_range(branch.ref()); each != last; ++each) {
    if (notes.have_a_diamond(branch.ref(), each->second)) continue;
    outcome |= context
                   .report({branch, each->second}, "crossovers {} and {} must cross each other, and have no diamond",
                           branch, context.design[each->second])
                   .because("their turnouts face each other on both tracks")
                   .advise("the diamond of the scissors is missing, or a turnout is misplaced");
  }
  return outcome;
}

Judged check_track_centres(Context& context) {
  const CloseTracks& close = context.analysis.whole<CloseTracks>();
  const TrackNotes notes(context);
  return context.each(context.design.tracks, [&](const Track& track) {
    if (close.offsets.is_one_line()) return Context::not_covered();
    if (const auto need = close.need_to_place(track)) context.lacks(*need);
    context.minimum<&Limits::clearance_centres>(track);
    if (track.alignment.size() > 2) context.fleet();  // for the throw on its bends
    Outcome outcome = Context::passed();
    for (auto [each, last] = notes.foulings.equal_range(track.ref()); each != last; ++each)
      outcome |= judge_fouling(context, each->second);
    if (track.alignment.empty()) outcome |= judge_ways_across(context, notes, track);
    return outcome;
  });
}

}  // namespace

const Rule rules::track_centres{
    .id = "track-centres",
    .clause = "2.8.4",
    .summary = "Two tracks come too close, where nothing keeps a train off one while a vehicle stands on the other.",
    .why =
        "Clearance is not only a matter of turnouts. Tracks can close in again beyond one, or never get far enough "
        "apart.",
    .method =
        "Tracks are compared by their alignments, with throw, or else by their offsets on one `line`. Wherever they "
        "are under `clearance_centres` apart, and for the overhang beyond, one section or those that prove one turnout "
        "or diamond must cover both, and those must lie on its legs. The `clearance` rule judges the part up to a "
        "clearance point. A branch whose offset lies beyond a third track needs a diamond with it at each end, or a "
        "bridge or tunnel within 1 km that the two do not share, and a scissors needs its diamond.",
    .limits = "clearance_centres max_overhang",
    .example = {R"(
limits: {clearance_centres: 3405 mm}
tracks:
  up: {from: 0 m, to: 1000 m, offset: 0 m}
  down: {from: 0 m, to: 1000 m, offset: $}
sections:
  UT: {type: dc, within: {track: up, at: 500 m}}
  DT: {type: dc, within: {track: down, at: 500 m}})",
                "3404 mm", "3405 mm"},
    .check = check_track_centres,
    .needs_whole_tracks = true};

}  // namespace trackcheck
