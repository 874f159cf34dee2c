#pragma once

#include <optional>

#include "model/design/keywords.hpp"
#include "model/design/object.hpp"
#include "model/design/quantity.hpp"

namespace trackcheck {

struct Section;

// A point of an alignment, in metres.
struct Point {
  double x = 0;
  double y = 0;
};

// What is at each end of a track, where nothing is joined to it.
struct TrackEnds {
  EndKind from = EndKind::open;
  EndKind to = EndKind::open;
};

// A length of track with its own kilometrage, which increases from `from` to `to`. track_fields.cpp describes each
// member of the objects in this file.
struct Track : ObjectOf<Track, Kind::track> {
  Length from;
  Length to;
  std::optional<Speed> speed;
  TrackEnds ends;
  std::optional<Traction> electrified;
  bool dual_gauge = false;
  bool in_part = false;
  Use use = Use::regular;
  std::optional<Direction> traffic;
  std::optional<Length> offset;
  std::string line;
  std::string category;
  std::vector<Point> alignment;

  Length length() const { return to - from; }
  Length at(End end) const { return end == End::from ? from : to; }
  EndKind end_kind(End end) const { return end == End::from ? ends.from : ends.to; }
};

// A point on a track, by kilometrage.
struct Place {
  Ref<Track> track;
  Length at;
  auto operator<=>(const Place&) const = default;
};

// A part of one track, from the lower kilometrage to the higher.
struct Stretch {
  Ref<Track> track;
  Length from;
  Length to;
};

struct TrackEnd {
  Ref<Track> track;
  End end = End::from;
  auto operator<=>(const TrackEnd&) const = default;
};

struct SpeedLimit : ObjectOf<SpeedLimit, Kind::speed_limit>, Stretch {
  Speed speed;
  std::optional<Direction> toward;
};

// Two tracks joined end to end.
struct Link : ObjectOf<Link, Kind::link> {
  TrackEnd a;
  TrackEnd b;
};

// The N of "1 in N".
struct Rate {
  double n = 0;
};

// What turnouts and diamonds have in common: tracks that come too close for two trains.
struct Pointwork {
  std::optional<Side> hand;
  std::optional<Rate> rate;
  std::optional<Length> lead;
  std::optional<Length> clearance;
  std::vector<Ref<Section>> proved_by;
};

// The place is the toe. There, the given `end` of the `branch` track leaves `track`.
struct Turnout : ObjectOf<Turnout, Kind::turnout>, Place, Pointwork {
  Ref<Track> branch;
  End end = End::from;
  std::optional<Direction> toward;

  // The direction along `track` in which the legs part.
  Direction facing() const { return toward.value_or(end == End::from ? Direction::increasing : Direction::decreasing); }
};

// Two tracks that cross, with or without slips. `a` and `b` are the crossing's place on each.
struct Diamond : ObjectOf<Diamond, Kind::diamond>, Pointwork {
  Place a;
  Place b;
  std::optional<Direction> toward;
  std::optional<Slip> slip;
  std::vector<DiamondEnd> joins;
  std::optional<Closure> closure_rails;

  // Whether the kilometrages of the two tracks run opposite ways. For a single slip, the ends that it joins show this.
  bool opposed() const {
    const auto is_from = [](DiamondEnd end) { return end == DiamondEnd::a_from || end == DiamondEnd::b_from; };
    return joins.size() == 2 ? is_from(joins[0]) == is_from(joins[1]) : toward == Direction::decreasing;
  }
};

// It derails a movement toward pointwork before that can foul another track.
struct CatchPoint : ObjectOf<CatchPoint, Kind::catch_point>, Place {
  Direction toward = Direction::increasing;
  CatchKind type = CatchKind::catch_point;
  bool interrupter = false;
  bool own_circuit = false;
};

struct Structure : ObjectOf<Structure, Kind::structure>, Stretch {
  StructureKind type = StructureKind::platform;
};

// Track that is left without detection on purpose.
struct Undetected : ObjectOf<Undetected, Kind::undetected>, Stretch {
  std::string reason;
};

// Where the front of a train may stand, and the way that the train faces.
struct StandingPlace : Place {
  Direction toward = Direction::increasing;
};
struct Signal : ObjectOf<Signal, Kind::signal>, StandingPlace {
  bool advisory = false;
};
struct Stop : ObjectOf<Stop, Kind::stop>, StandingPlace {
  std::optional<Time> dwell;
};

// The length in metres of the straight lines from each point to the next.
double polyline_length(const std::vector<Point>& points);

}  // namespace trackcheck
