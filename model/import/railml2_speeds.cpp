#include <algorithm>
#include <map>
#include <set>

#include "model/import/railml2_layout.hpp"
#include "model/import/speeds.hpp"

namespace trackcheck {
namespace {

using Changes = std::vector<std::pair<Length, Element>>;

// The trains that a change is for. Empty, for all.
std::string class_of(const Element& change) {
  const std::string name =
      fmt::format("{} {} {}", change["profileRef"], change["trainCategory"], change["etcsTrainCategory"]);
  return name == "  " || name == " all " ? "" : name;
}

// A change holds from its place onward, in its own direction, until the next for the same trains.
void add_claims(Railml2Layout& layout, const Track& track, const std::string& trains, const Changes& all,
                Direction direction, std::vector<SpeedClaim>& claims) {
  const bool up = direction == Direction::increasing;
  const auto speed_of = [](const Element& change) { return speed_in_kmh(change.number("vMax")); };
  std::map<Length, Element> changes;
  for (const auto& [at, element] : all) {
    if (element.says("dir", up ? "down" : "up")) continue;
    Element& kept = changes.try_emplace(at, element).first->second;
    if (speed_of(element) > speed_of(kept)) kept = element;
  }
  // A change for both directions is read as holding toward increasing kilometrage.
  const bool backward =
      !up && std::ranges::any_of(changes, [](const auto& each) { return each.second.says("dir", "down"); });
  Changes met(changes.begin(), changes.end());
  if (backward) std::ranges::reverse(met);
  const Length far_end = backward ? track.from : track.to;
  for (std::size_t i = 0; i < met.size(); ++i) {
    const auto& [at, element] = met[i];
    const std::optional<Speed> speed = speed_of(element);
    if (!speed && up) layout.log.tally(element.position(), "dropped", "speed change with no speed");
    if (!speed) continue;
    const Stretch stretch{track.ref(), at, i + 1 < met.size() ? met[i + 1].first : far_end};
    SpeedClaim& claim = claims.emplace_back(SpeedClaim{id_of(element), element.position(), stretch, direction, {}});
    if (trains.empty()) {
      claim.general = speed;
    } else {
      claim.by_class.emplace_back(trains, *speed);
    }
  }
}

// If every speed is for one category, the file does not say how fast other trains run.
void warn_of_a_lone_category(ImportLog& log, const Element& infrastructure) {
  std::vector<Element> speeds = infrastructure.descendants("speedChange");
  std::ranges::copy(infrastructure.descendants("speed"), std::back_inserter(speeds));
  if (speeds.empty()) return;
  const std::string_view category = speeds.front()["trainCategory"];
  const auto is_for_it = [&](const Element& each) { return each["trainCategory"] == category; };
  if (!category.empty() && category != "all" && std::ranges::all_of(speeds, is_for_it))
    log.input.warning(speeds.front().position(), "every speed is for the category '{}', and is taken as the line's",
                      category);
}

}  // namespace

void import_speeds(Railml2Layout& layout, const Element& infrastructure) {
  std::set<std::string_view> restrictions;
  for (const Element& profile : infrastructure.descendants("speedProfile")) {
    if (profile.says("influence", "decreasing")) restrictions.insert(profile["id"]);
  }
  std::map<std::string_view, std::optional<Speed>> groups;
  for (const Element& group : infrastructure.descendants("infraAttributes")) {
    for (const Element& speed : group.descendants("speed")) {
      if (restrictions.contains(speed["profileRef"])) {
        layout.log.tally(speed.position(), "dropped", "speed restriction for some trains alone");
      } else {
        groups[group["id"]] = std::max(groups[group["id"]], speed_in_kmh(speed.number("vMax")));
      }
    }
  }
  warn_of_a_lone_category(layout.log, infrastructure);
  std::vector<SpeedClaim> claims;
  for (std::size_t i = 0; i < layout.tracks.size(); ++i) {
    const Track& track = layout.design.tracks[Ref<Track>::at(i)];
    std::optional<Speed> usual;
    for (const Element& ref : layout.tracks[i].descendants("infraAttrGroupRef"))
      usual = std::max(usual, groups[ref["ref"]]);
    claims.push_back({track.id, track.position, {track.ref(), track.from, track.to}, {}, usual, {}, true});
    std::map<std::string, Changes> by_class;
    for (const Element& element : layout.tracks[i].descendants("speedChange")) {
      if (restrictions.contains(element["profileRef"])) {
        layout.log.tally(element.position(), "dropped", "speed restriction for some trains alone");
      } else if (const auto place = layout.is_live(element) ? layout.place_of(element, track.ref()) : std::nullopt) {
        by_class[class_of(element)].emplace_back(place->at, element);
      }
    }
    for (const auto& [trains, changes] : by_class) {
      for (const Direction direction : {Direction::increasing, Direction::decreasing})
        add_claims(layout, track, trains, changes, direction, claims);
    }
  }
  settle_speeds(layout.log, layout.design, std::move(claims), GeneralSpeeds::are_one_class);
}

}  // namespace trackcheck
