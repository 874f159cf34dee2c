#pragma once

#include <algorithm>
#include <bitset>

#include "model/design/track.hpp"

namespace trackcheck {

struct Head;
struct Treadle;

// How the interlocking must stand for something to start a warning. With all three empty, it always does.
struct Route {
  std::vector<Ref<Turnout>> normal;
  std::vector<Ref<Turnout>> reverse;
  std::vector<Ref<Signal>> cleared;

  bool is_any() const { return normal.empty() && reverse.empty() && cleared.empty(); }
};

// One route for which some approach sections count.
struct ApproachCondition : Route {
  std::vector<Ref<Section>> sections;
};

// A treadle or an axle counter head, as a crossing uses it. Exactly one of the two is given.
struct Striker {
  Ref<Treadle> treadle;
  Ref<Head> head;
  std::optional<Direction> toward;

  ObjectRef sensor() const {
    return treadle ? ObjectRef(Kind::treadle, treadle.index) : ObjectRef(Kind::head, head.index);
  }
  bool acts_on(Direction movement) const { return toward.value_or(movement) == movement; }
};

struct StrikeInSensor : Striker, Route {
  std::optional<Time> response;
};

// A signal that stays at stop until the warning has run for a time.
struct Hold {
  Ref<Signal> signal;
  Time delay;
  bool always = false;
  std::optional<Speed> overrun_speed;
};

// The call on nearby traffic lights to clear the road over the crossing.
struct Preemption {
  Time time;
  std::vector<Ref<Section>> sections;
  std::optional<Time> prediction;
};

struct Crossing : ObjectOf<Crossing, Kind::crossing>, Place {
  CrossingKind type = CrossingKind::active;
  std::vector<Place> also;
  Length width;
  std::optional<Time> warning;
  std::vector<Ref<Section>> approaches;
  std::vector<Ref<Section>> island;
  Time delay;
  bool in_part = false;
  bool stick = false;
  std::optional<Time> auto_reset;
  std::vector<Ref<Track>> not_crossed;
  std::vector<ApproachCondition> conditions;
  std::vector<Hold> holds;
  std::vector<StrikeInSensor> strike_in;
  std::vector<Striker> strike_out;
  std::vector<Ref<Section>> holding;
  std::optional<Preemption> preemption;

  // Null, if the signal holds no train for this crossing.
  const Hold* hold_at(ObjectRef signal) const {
    const auto found = std::ranges::find_if(holds, [&](const Hold& each) { return ObjectRef(each.signal) == signal; });
    return found == holds.end() ? nullptr : &*found;
  }

  // The road's centre on each of its tracks.
  std::vector<Place> places() const {
    std::vector<Place> all{*this};
    all.insert(all.end(), also.begin(), also.end());
    return all;
  }
};

struct Settings : Annotated {
  std::optional<Time> warning;
  std::optional<Time> los;
  std::optional<Time> md_timer;
  std::optional<double> false_shunt_rx;
  std::optional<Time> false_shunt_timer;
  std::optional<double> positive_start_rx;
  std::optional<Time> positive_start_timer;
  std::optional<double> ballast_compensation;
  bool continuous = false;
  std::string software;
};

// Calls `visit` with a pointer to each setting that is a figure.
template <class Visit>
void each_setting(Visit visit) {
  using S = Settings;
  for (const auto member : {&S::warning, &S::los, &S::md_timer, &S::false_shunt_timer, &S::positive_start_timer})
    visit(member);
  for (const auto member : {&S::false_shunt_rx, &S::positive_start_rx, &S::ballast_compensation}) visit(member);
}

struct ApproachLengths {
  std::optional<Length> decreasing;
  std::optional<Length> increasing;
  std::optional<Length> on(Direction side) const { return side == Direction::increasing ? increasing : decreasing; }
};

struct Predictor : ObjectOf<Predictor, Kind::predictor> {
  Ref<Crossing> crossing;
  Ref<Track> track;
  std::string model;
  Frequency frequency;
  ApproachLengths approaches;
  std::optional<Length> island;
  Time response;
  bool balanced = false;
  Settings settings;
  std::bitset<8> from_device;  // which settings were filled in from its device, in the order of each_setting
};

struct Supply : ObjectOf<Supply, Kind::supply> {
  SupplyKind type = SupplyKind::mains;
  std::optional<Charge> capacity;
  std::optional<Current> load;
  std::optional<Time> replace_every;
};

}  // namespace trackcheck
