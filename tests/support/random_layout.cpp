#include "tests/support/random_layout.hpp"

#include "model/import/sections.hpp"

namespace trackcheck::test {
namespace {

Speed any_speed() { return {5.0 * roll(1, 8)}; }

std::string next_id(const AnyCollection& collection) { return std::to_string(collection.size() + 1); }

void add_turnout(Design& design, const Place& toe, TrackEnd branch) {
  Turnout& turnout = add_at(design.turnouts, toe);
  turnout.branch = branch.track;
  turnout.end = branch.end;
  turnout.toward = any_of<Direction>();
  turnout.hand = any_of<Side>();
  turnout.rate = Rate{static_cast<double>(roll(5, 9))};
}

void add_diamond(Design& design, FreePlaces& places) {
  Diamond& diamond = design.diamonds.add(next_id(design.diamonds), {});
  diamond.a = places.take();
  diamond.b = places.take();
  diamond.rate = Rate{static_cast<double>(roll(2, 6))};
  diamond.hand = any_of<Side>();
  if (roll(0, 1) == 0) {
    diamond.toward = any_of<Direction>();
    return;
  }
  diamond.slip = any_of<Slip>();
  diamond.joins = {roll(0, 1) == 0 ? DiamondEnd::a_from : DiamondEnd::a_to,
                   roll(0, 1) == 0 ? DiamondEnd::b_from : DiamondEnd::b_to};
}

template <class T>
T& add_stretch(Collection<T>& collection, FreePlaces& places) {
  const Place a = places.take();
  const Place b = places.take(a.track);
  T& object = collection.add(next_id(collection), {});
  static_cast<Stretch&>(object) = {a.track, std::min(a.at, b.at), std::max(a.at, b.at)};
  return object;
}

void add_rolling_stock_and_limits(Design& design) {
  Vehicle& van = design.vehicles.add("van", {});
  van.length = metres(13);
  van.axles = {metres(2), metres(11)};
  van.max_speed = Speed{20};
  Vehicle& coach = design.vehicles.add("coach", {});
  coach.length = metres(24);
  coach.axles = {metres(2), metres(5), metres(19), metres(21)};

  auto limits = std::make_shared<Limits>();
  limits->min_section_length = metres(26);
  limits->max_section_length = LengthByType{};
  limits->max_section_length->lengths.fill(metres(150));
  limits->interlocking_time = Time{0.5};
  limits->max_dead_zone = metres(3);
  limits->clearance_centres = Length{3405};
  limits->signal_joint_min = metres(0);
  limits->signal_joint_max = metres(10);
  design.limits.push_back({limits, {}});
}

// A place in each region of the design as it stands.
std::vector<Place> region_places(Design design) {
  Input input;
  ImportLog log(input, SectionType::unspecified);
  add_sections(log, design, {}, {});
  std::vector<Place> places;
  places.reserve(design.sections.size());
  for (const Section& region : design.sections) places.push_back(*region.within);
  return places;
}

// Joints and bonds go on odd metres and half metres, where nothing else is.
void insulate(Design& design, Turnout& turnout) {
  turnout.lead = Length{7500};
  const auto on_branch = [&](std::int64_t mm) {
    return Place{turnout.branch, design[turnout.branch].at(turnout.end) + Length{turnout.end == End::from ? mm : -mm}};
  };
  const int style = roll(0, 9);
  if (style == 0) return;
  add_at(design.joints, on_branch(3000)).rail = style == 1 ? Rails::left : Rails::both;
  if (style == 1) add_at(design.joints, on_branch(6500)).rail = Rails::right;
  if (style == 2) return;
  Bond& bond = design.bonds.add(next_id(design.bonds), {});
  bond.from = RailPlace{turnout, turnout.facing() == Direction::increasing ? opposite(*turnout.hand) : *turnout.hand};
  bond.to = RailPlace{on_branch(7000), turnout.end == End::from ? *turnout.hand : opposite(*turnout.hand)};
  bond.type = roll(0, 1) == 0 ? BondKind::signalling : BondKind::traction;
}

}  // namespace

Place FreePlaces::take() { return take(Ref<Track>::at(roll(0, static_cast<int>(design_.tracks.size()) - 1))); }

Place FreePlaces::take(Ref<Track> ref) {
  const Track& track = design_[ref];
  const int slots = static_cast<int>(track.length().mm / 2000) - 1;
  for (int slot = roll(0, slots - 1), tried = 0; tried < slots; ++slot, ++tried) {
    const Place place{ref, track.from + metres(2 + 2 * (slot % slots))};
    if (used_.insert(place).second) return place;
  }
  RC_DISCARD("the track is full");
}

void add_random_track(Design& design, FreePlaces& places) {
  std::vector<TrackEnd> ends;
  for (int count = roll(1, 4); count > 0; --count) {
    Track& track = design.tracks.add("t" + next_id(design.tracks), {});
    track.from = metres(roll(-100, 100));
    track.to = track.from + metres(2 * std::int64_t{roll(60, 120)});
    track.speed = any_speed();
    ends.insert(ends.end(), {{track.ref(), End::from}, {track.ref(), End::to}});
  }
  while (!ends.empty()) {
    const auto take_end = [&] {
      std::swap(ends[roll(0, static_cast<int>(ends.size()) - 1)], ends.back());
      const TrackEnd end = ends.back();
      ends.pop_back();
      return end;
    };
    const TrackEnd end = take_end();
    const int fate = roll(0, 5);
    if (fate < 3) {
      add_turnout(design, places.take(), end);
    } else if (fate == 3 && !ends.empty()) {
      Link& link = design.links.add(next_id(design.links), {});
      link.a = end;
      link.b = take_end();
    } else if (fate == 4) {
      TrackEnds& kinds = design.tracks[end.track].ends;
      (end.end == End::from ? kinds.from : kinds.to) = EndKind::buffer;
    }
  }
  if (roll(0, 2) == 0) add_diamond(design, places);
}

Design random_scheme() {
  Design design;
  FreePlaces places(design);
  add_random_track(design, places);
  for (int count = roll(2, 20); count > 0; --count) add_at(design.joints, places.take());
  for (int count = roll(0, 2); count > 0; --count) add_at(design.signals, places.take()).toward = any_of<Direction>();
  for (int count = roll(0, 2); count > 0; --count) {
    SpeedLimit& limit = add_stretch(design.speed_limits, places);
    limit.speed = any_speed();
    if (roll(0, 1) == 0) limit.toward = any_of<Direction>();
  }
  if (roll(0, 3) == 0) add_stretch(design.undetected, places).reason = "assumed";

  for (const Place& place : region_places(design)) {
    if (roll(0, 4) == 0) continue;
    Section& section = design.sections.add("s" + next_id(design.sections), {});
    section.type = SectionType::dc;
    section.within = place;
    section.drop_time = Time{0.25 * roll(1, 6)};
    section.pickup_time = Time{0.25 * roll(1, 6)};
  }
  for (Turnout& turnout : design.turnouts) turnout.lead = Length{1000 * roll(2, 9) + 500};
  add_rolling_stock_and_limits(design);
  return design;
}

Design random_bonding() {
  Design design;
  FreePlaces places(design);
  add_random_track(design, places);
  for (int count = roll(2, 12); count > 0; --count)
    add_at(design.joints, places.take()).rail = roll(0, 5) == 0 ? any_of<Rails>() : Rails::both;
  for (Place place : region_places(design)) {
    Section& section = design.sections.add("s" + next_id(design.sections), {});
    section.type = SectionType::dc;
    place.at += Length{100};
    section.feed = Feed{{place, {}, {}, {}}, any_of<Side>()};
    for (int count = roll(1, 3); count > 0; --count) {
      const Place near{place.track, std::clamp(place.at + Length{1000 * roll(-15, 15) + 100}, design[place.track].from,
                                               design[place.track].to)};
      Place anywhere = places.take();
      anywhere.at += Length{300};
      section.receivers.push_back({{roll(0, 3) == 0 ? anywhere : near, {}, {}, {}}});
    }
  }
  for (Turnout& turnout : design.turnouts) insulate(design, turnout);
  for (Track& track : design.tracks) track.electrified = Traction::ac;
  design.substations.add("SUB", {}).connections = {RailPlace{places.take(), any_of<Side>()}};
  add_rolling_stock_and_limits(design);
  return design;
}

}  // namespace trackcheck::test
