#include "model/import/speeds.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

struct Verdict {
  Speed speed;
  const SpeedClaim* claim;
};

// Some of a track that has one speed.
struct Zone {
  Length from;
  Length to;
  Verdict verdict;
  std::optional<Direction> toward;
};

void keep_lower(std::optional<Verdict>& kept, Verdict other) {
  if (!kept || other.speed < kept->speed) kept = other;
}

class SpeedSettler {
 public:
  SpeedSettler(ImportLog& log, Design& design, GeneralSpeeds meaning, bool expects_general_speeds)
      : log_(log), design_(design), meaning_(meaning), expects_general_speeds_(expects_general_speeds) {}

  void settle(Track& track, std::span<const SpeedClaim> claims) {
    fastest_by_class_.clear();
    has_warned_ = false;
    for (const SpeedClaim& claim : claims) {
      for (const auto& [name, speed] : claim.by_class)
        fastest_by_class_[name] = std::max(fastest_by_class_[name], speed);
    }
    if (fastest_by_class_.size() > most_speeds_at_a_place)
      return log_.input.error(track.position, "its classes of train are over the limit of {}", most_speeds_at_a_place);
    std::vector<Zone> zones = zones_of(claims, Direction::increasing);
    std::map<std::pair<Length, Length>, std::size_t> upward;
    for (std::size_t i = 0; i < zones.size(); ++i) upward[{zones[i].from, zones[i].to}] = i;
    for (const Zone& down : zones_of(claims, Direction::decreasing)) {
      const auto same = upward.find({down.from, down.to});
      if (same != upward.end() && zones[same->second].verdict.speed == down.verdict.speed) {
        zones[same->second].toward.reset();
      } else {
        zones.push_back(down);
      }
    }
    track.speed = own_speed(track, zones);
    for (const Zone& zone : zones) {
      if (zone.verdict.speed == track.speed) continue;
      const SpeedClaim& claim = *zone.verdict.claim;
      SpeedLimit& limit =
          design_.speed_limits.add(unused_id(design_.speed_limits, usable_id(claim.id)), claim.position);
      static_cast<Stretch&>(limit) = {track.ref(), zone.from, zone.to};
      limit.speed = zone.verdict.speed;
      limit.toward = zone.toward;
    }
  }

 private:
  // A speed that is given for all of a track, both ways, is the track's own.
  static std::optional<Speed> own_speed(const Track& track, const std::vector<Zone>& zones) {
    Length known;
    std::optional<Speed> own;
    for (const Zone& zone : zones) {
      known += (zone.to - zone.from) * (zone.toward ? 1 : 2);
      const SpeedClaim& claim = *zone.verdict.claim;
      const bool is_whole = !claim.toward && claim.stretch.from == track.from && claim.stretch.to == track.to;
      if (is_whole || zones.size() == 1) own = std::max(own, std::optional(zone.verdict.speed));
    }
    return known == track.length() * 2 ? own : std::nullopt;
  }

  std::vector<Zone> zones_of(std::span<const SpeedClaim> claims, Direction direction) {
    std::map<Length, std::vector<const SpeedClaim*>> events;  // the claims that start or end at each place
    for (const SpeedClaim& claim : claims) {
      if (claim.toward.value_or(direction) != direction) continue;
      events[claim.stretch.from].push_back(&claim);
      events[claim.stretch.to].push_back(&claim);
    }
    std::vector<Zone> zones;
    std::set<const SpeedClaim*> in_force;
    for (auto event = events.begin(); event != events.end() && !log_.input.failed(); ++event) {
      for (const SpeedClaim* claim : event->second) {
        if (in_force.erase(claim) == 0) in_force.insert(claim);
      }
      const std::optional<Verdict> verdict = in_force.empty() ? std::nullopt : fastest(in_force);
      if (!verdict) continue;
      warn_if_a_class_is_missing(in_force, verdict->speed);
      if (zones.empty() || zones.back().to != event->first || zones.back().verdict.speed != verdict->speed)
        zones.push_back({event->first, {}, *verdict, direction});
      zones.back().to = std::next(event)->first;
    }
    return zones;
  }

  static std::optional<Verdict> general_speed(const std::set<const SpeedClaim*>& in_force) {
    std::optional<Verdict> stated;
    std::optional<Verdict> by_default;
    for (const SpeedClaim* claim : in_force) {
      if (claim->general) keep_lower(claim->is_a_default ? by_default : stated, {*claim->general, claim});
    }
    return stated ? stated : by_default;
  }

  std::optional<Verdict> fastest(const std::set<const SpeedClaim*>& in_force) {
    std::size_t count = 0;
    for (const SpeedClaim* claim : in_force) count += 1 + claim->by_class.size();
    const Position position = (*in_force.begin())->position;
    if (count > most_speeds_at_a_place) {
      log_.input.error(position, "the speeds that hold at one place are over the limit of {}", most_speeds_at_a_place);
      return std::nullopt;
    }
    std::optional<Verdict> best = general_speed(in_force);
    if (!best && expects_general_speeds_) {
      log_.tally(position, "dropped", "speed for some trains, where the others have none");
      return std::nullopt;
    }
    std::map<std::string_view, std::optional<Verdict>> classes;
    for (const SpeedClaim* claim : in_force) {
      for (const auto& [name, speed] : claim->by_class) keep_lower(classes[name], {speed, claim});
    }
    for (auto& [name, verdict] : classes) {
      if (meaning_ == GeneralSpeeds::bind_every_class) bind(name, *verdict, in_force);
      if (!best || verdict->speed > best->speed) best = verdict;
    }
    return best;
  }

  // With no general speed, a class that runs faster elsewhere on the track may do so here too.
  void warn_if_a_class_is_missing(const std::set<const SpeedClaim*>& in_force, Speed taken) {
    if (expects_general_speeds_) return;
    std::map<std::string_view, Speed> missing = fastest_by_class_;
    for (const SpeedClaim* claim : in_force) {
      for (const auto& each : claim->by_class) missing.erase(each.first);
    }
    const auto faster = std::ranges::find_if(missing, [&](const auto& each) { return each.second > taken; });
    if (faster == missing.end() || std::exchange(has_warned_, true)) return;
    log_.input.warning((*in_force.begin())->position,
                       "this speed is for some trains alone, and is taken as the line's, since '{}' has none here",
                       trim(faster->first));
  }

  static void bind(std::string_view name, Verdict& verdict, const std::set<const SpeedClaim*>& in_force) {
    const auto names_it = [&](const auto& each) { return each.first == name; };
    for (const SpeedClaim* claim : in_force) {
      if (claim->general && *claim->general < verdict.speed && std::ranges::none_of(claim->by_class, names_it))
        verdict = {*claim->general, claim};
    }
  }

  ImportLog& log_;
  Design& design_;
  GeneralSpeeds meaning_;
  bool expects_general_speeds_;
  std::map<std::string_view, Speed> fastest_by_class_;  // on the track in hand
  bool has_warned_ = false;                             // of that track
};

// Puts the claim on its track, and its speeds in a form that is written exactly.
void tidy(SpeedClaim& claim, const Track& track) {
  const auto [from, to] = std::minmax({claim.stretch.from, claim.stretch.to});
  claim.stretch = {track.ref(), std::max(from, track.from), std::min(to, track.to)};
  const auto rounded = [](Speed speed) {
    constexpr double metres_per_hour = 3600;  // in 1 m/s; rounding to these keeps a thousandth of a km/h
    return Speed{std::round(speed.si() * metres_per_hour) / metres_per_hour};
  };
  if (claim.general) claim.general = rounded(*claim.general);
  if (claim.general && claim.general->si() <= 0) claim.general.reset();
  for (auto& each : claim.by_class) each.second = rounded(each.second);
  std::erase_if(claim.by_class, [](const auto& each) { return each.second.si() <= 0; });
}

}  // namespace

void settle_speeds(ImportLog& log, Design& design, std::vector<SpeedClaim> claims, GeneralSpeeds meaning) {
  for (SpeedClaim& claim : claims) tidy(claim, design[claim.stretch.track]);
  std::erase_if(claims, [](const SpeedClaim& each) {
    return each.stretch.from >= each.stretch.to || (!each.general && each.by_class.empty());
  });
  const auto track_of = [](const SpeedClaim& each) { return each.stretch.track; };
  std::ranges::stable_sort(claims, {}, track_of);
  const bool has_general = std::ranges::any_of(claims, [](const SpeedClaim& each) { return each.general.has_value(); });
  SpeedSettler settler(log, design, meaning, has_general || meaning == GeneralSpeeds::bind_every_class);
  for (Track& track : design.tracks) settler.settle(track, std::ranges::equal_range(claims, track.ref(), {}, track_of));
}

std::optional<Speed> speed_in_kmh(std::optional<double> kmh) {
  constexpr double not_a_speed = 999;  // railML's way to end a restriction
  constexpr double kmh_per_metre_per_second = 3.6;
  if (!kmh || *kmh <= 0 || *kmh >= not_a_speed) return std::nullopt;
  return Speed{*kmh / kmh_per_metre_per_second};
}

}  // namespace trackcheck
