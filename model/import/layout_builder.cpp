#include "model/import/layout_builder.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace trackcheck {
namespace {

bool touch(const TrackPassage& one, const TrackPassage& other) {
  return one.a == other.a || one.a == other.b || one.b == other.a || one.b == other.b;
}

}  // namespace

void order_as_crossing(std::vector<TrackPassage>& passages) {
  for (std::size_t i = 0; i < passages.size(); ++i) {
    for (std::size_t j = i + 1; j < passages.size(); ++j) {
      if (touch(passages[i], passages[j])) continue;
      std::swap(passages[0], passages[i]);
      std::swap(passages[1], passages[j]);
      const auto [first, second] = std::pair(passages[0], passages[1]);
      // With no slip, nothing says which ends those are, so the two tracks are taken to run the same way.
      const bool turned = passages.size() == 2
                              ? first.a.end != second.a.end
                              : std::minmax(passages[2].a, passages[2].b) == std::minmax(first.a, second.a) ||
                                    std::minmax(passages[2].a, passages[2].b) == std::minmax(first.b, second.b);
      if (turned) std::swap(passages[1].a, passages[1].b);
      return;
    }
  }
}

Ref<Track> LayoutBuilder::add_track(const std::string& id, Position position, double metres) {
  Track& track = add_imported(log, design.tracks, id, position);
  track.to = std::max(Length::from_si(metres), millimetre);
  if (Length::from_si(metres) < millimetre) log.tally(position, "mended", "track of no length, made 1 mm long");
  return track.ref();
}

Place LayoutBuilder::place(Ref<Track> track, double metres, const std::string& id, Position position) {
  return clamped_place(log, design[track], Length::from_si(metres), id, position);
}

void LayoutBuilder::add_junction(const Junction& junction) {
  std::map<TrackEnd, std::size_t> routes;
  for (const auto& [a, b] : junction.passages) {
    ++routes[a];
    ++routes[b];
  }
  for (const auto& [end, count] : routes) {
    if (!joined_.insert(end).second)
      return log.input.error(junction.position, "{} joins an end of track {} that is joined already", junction.id,
                             design[end.track]);
  }
  const std::size_t count = junction.passages.size();
  const auto toe = std::ranges::find(routes, count, [](const auto& each) { return each.second; });
  const auto crosses = [&] {
    const auto [first, second] = std::pair(junction.passages[0], junction.passages[1]);
    const auto is_slip = [&](const TrackPassage& each) {
      return std::minmax(each.a, each.b) == std::minmax(first.a, second.b) ||
             std::minmax(each.a, each.b) == std::minmax(second.a, first.b);
    };
    return std::set{first.a, first.b, second.a, second.b}.size() == 4 &&
           std::all_of(junction.passages.begin() + 2, junction.passages.end(), is_slip);
  };
  if (count == 0) return;
  if (routes.size() == count + 1 && toe != routes.end()) {
    add_turnouts(junction, count == 1 ? junction.passages[0].a : toe->first);
  } else if (routes.size() == 4 && count <= 4 && crosses()) {
    add_diamond(junction);
  } else {
    log.input.error(junction.position,
                    "{} is not a link, a turnout, a diamond or a slip, which are all that can be imported",
                    junction.id);
  }
}

void LayoutBuilder::add_link(const Junction& junction, const TrackPassage& passage, std::string_view suffix) {
  Link& link = add_imported(log, design.links, junction.id + std::string(suffix), junction.position);
  link.a = passage.a;
  link.b = passage.b;
}

// The toe is at the end of its track, and a link carries that on along the first leg.
void LayoutBuilder::add_turnouts(const Junction& junction, TrackEnd toe) {
  const auto leg = [&](std::size_t i) {
    return junction.passages[i].a == toe ? junction.passages[i].b : junction.passages[i].a;
  };
  add_link(junction, {toe, leg(0)});
  for (std::size_t i = 1; i < junction.passages.size(); ++i) {
    Turnout& turnout = add_at(design.turnouts, i == 1 ? junction.id : fmt::format("{}-{}", junction.id, i),
                              junction.position, place_of(toe));
    turnout.branch = leg(i).track;
    turnout.end = leg(i).end;
    if (leg(i).end == toe.end) turnout.toward = toe.end == End::to ? Direction::increasing : Direction::decreasing;
    if (i == 1) turnout.hand = junction.hand;
  }
}

void LayoutBuilder::add_diamond(const Junction& junction) {
  const TrackPassage& first = junction.passages[0];
  const TrackPassage& second = junction.passages[1];
  add_link(junction, first, "-a");
  add_link(junction, second, "-b");
  Diamond& diamond = add_imported(log, design.diamonds, junction.id, junction.position);
  diamond.a = place_of(first.a);
  diamond.b = place_of(second.a);
  diamond.hand = junction.hand;
  if (first.a.end != second.a.end) diamond.toward = Direction::decreasing;
  if (junction.passages.size() == 2) return;
  diamond.slip = junction.passages.size() == 3 ? Slip::single : Slip::both;
  if (diamond.slip == Slip::both) return;
  const bool from_first = junction.passages[2].a == first.a || junction.passages[2].b == first.a;
  diamond.joins = {(first.a.end == End::to) == from_first ? DiamondEnd::a_from : DiamondEnd::a_to,
                   (second.a.end == End::to) == from_first ? DiamondEnd::b_to : DiamondEnd::b_from};
}

void LayoutBuilder::add_buffer(const Place& where, Position position, EndKind kind) {
  Track& track = design.tracks[where.track];
  End end = where.at - track.from <= track.to - where.at ? End::from : End::to;
  if (joined_.contains({where.track, end}) && where.at != track.at(end)) end = end == End::from ? End::to : End::from;
  if (joined_.contains({where.track, end}))
    return log.tally(position, "dropped", "buffer stop on track that carries on");
  if (where.at != track.at(end)) log.tally(position, "mended", "buffer stop short of its track's end, moved there");
  if (end == End::from) {
    track.ends.from = kind;
  } else {
    track.ends.to = kind;
  }
}

}  // namespace trackcheck
