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

struct TrackEnds {
  EndKind from = EndKind::open;
  EndKind to = EndKind::open;
};

struct Track : ObjectOf<Track, Kind::track> {
  Length from;
  Length to;
  std::optional<Speed> speed;
  TrackEnds ends;
  std::optional<Traction> electrified;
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

struct Place {
  Ref<Track> track;
  Length at;
  auto operator<=>(const Place&) const = default;
};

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

struct Turnout : ObjectOf<Turnout, Kind::turnout>, Place, Pointwork {
  Ref<Track> branch;
  End end = End::from;
  std::optional<Direction> toward;

  // The direction along `track` in which the legs part.
  Direction facing() const { return toward.value_or(end == End::from ? Direction::increasing : Direction::decreasing); }
};

struct Diamond : ObjectOf<Diamond, Kind::diamond>, Pointwork {
  Place a;
  Place b;
  std::optional<Direction> toward;
  std::optional<Slip> slip;
  std::vector<DiamondEnd> joins;

  // Whether b's kilometrage runs against a's, which also shows in the ends that a slip joins.
  bool opposed() const {
    const auto is_from = [](DiamondEnd end) { return end == DiamondEnd::a_from || end == DiamondEnd::b_from; };
    return joins.size() == 2 ? is_from(joins[0]) == is_from(joins[1]) : toward == Direction::decreasing;
  }
};

struct Structure : ObjectOf<Structure, Kind::structure>, Stretch {
  StructureKind type = StructureKind::platform;
};

struct Undetected : ObjectOf<Undetected, Kind::undetected>, Stretch {
  std::string reason;
};

struct StandingPlace : Place {
  Direction toward = Direction::increasing;
};
struct Signal : ObjectOf<Signal, Kind::signal>, StandingPlace {
  bool advisory = false;
};
struct Stop : ObjectOf<Stop, Kind::stop>, StandingPlace {};

double polyline_length(const std::vector<Point>& points);

}  // namespace trackcheck
