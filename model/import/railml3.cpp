#include "model/import/railml3.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "model/import/sections.hpp"
#include "model/import/speeds.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

SectionType technology_of(const Element& section) {
  constexpr double highest_of_mains = 300;  // Hz
  constexpr double lowest_of_audio = 1000;
  if (section.says("technology", "axleCounter")) return SectionType::axle_counter;
  const auto hertz = section.number("frequency");
  if (!section.says("technology", "trackCircuit") && !(section["technology"].empty() && hertz > 0.0))
    return SectionType::unspecified;
  if (hertz == 0.0) return SectionType::dc;
  if (hertz > 0.0 && hertz <= highest_of_mains) return SectionType::ac;
  return hertz >= lowest_of_audio ? SectionType::audio : SectionType::track_circuit;
}

// The direction along the track in which one part of a linear location applies. Returns nothing for both ways.
std::optional<Direction> direction_of(const Element& location, const Element& part) {
  const bool normal = location.says("applicationDirection", "normal");
  if (!normal && !location.says("applicationDirection", "reverse")) return std::nullopt;
  const Direction direction = normal ? Direction::increasing : Direction::decreasing;
  return part.says("keepsOrientation", "false") ? opposite(direction) : direction;
}

class FunctionalImport {
 public:
  explicit FunctionalImport(Railml3Layout& layout)
      : layout_(layout), builder_(layout.builder), design_(builder_.design), log_(builder_.log) {}

  void run() {
    read_states();
    read_what_is_referred_to();
    for (const auto& [id, net] : layout_.elements)
      note_state_of_rails(log_, net.element, state_of(net.element), usual_state_);
    for (const Element& group : layout_.infrastructure.child("functionalInfrastructure").children()) {
      for (const Element& element : group.children()) add(element);
    }
    std::vector<SpeedClaim> claims;
    for (auto& each : speeds_) claims.push_back(std::move(each.second));
    settle_speeds(log_, design_, std::move(claims), GeneralSpeeds::are_one_class);
    std::vector<DeclaredSection> declared;
    for (const Element& section : layout_.root.descendants("tvdSection")) {
      if (is_live(section)) declared.push_back(declared_by(section));
    }
    if (!log_.input.failed()) add_sections(log_, design_, declared, counters_);
  }

 private:
  struct Spot {
    Place place;
    Element location;
  };

  // An element may have several states, each for its own time.
  void read_states() {
    std::vector<Element> wholes = layout_.root.descendants("infrastructureState");
    std::ranges::copy(layout_.root.child("common").child("states").children(), std::back_inserter(wholes));
    const auto is_alike = [&](const Element& each) { return each["value"] == wholes.front()["value"]; };
    if (!wholes.empty() && std::ranges::all_of(wholes, is_alike)) usual_state_ = wholes.front()["value"];
    for (const Element& whole : wholes) {
      for (const Element& each : whole.children("elementState")) {
        const std::string_view state = each["value"].empty() ? whole["value"] : each["value"];
        states_[each["refersToElement"]].insert(state);
        // What is disabled for a time is in service for the rest.
        if (state == "disabled" && (each.child("validityTime") || whole.child("validityTime")))
          states_[each["refersToElement"]].insert("operational");
      }
    }
    states_.erase("");
  }

  std::set<std::string_view> states_of(const Element& element) const {
    const auto found = states_.find(element["id"]);
    std::set<std::string_view> states = found == states_.end() ? std::set<std::string_view>() : found->second;
    for (const Element& own : element.children("elementState")) states.insert(own["value"]);
    return states;
  }

  std::string_view state_of(const Element& element) const {
    const std::set<std::string_view> states = states_of(element);
    return states.empty() || states.contains("operational") ? "operational" : *states.begin();
  }

  bool is_live(const Element& element) {
    if (state_of(element) == "operational" && states_of(element).size() > 1)
      log_.input.warning(element.position(), "{} {} is out of service at some times, and is taken to be in service",
                         element.name(), id_of(element));
    return is_in_service(log_, element, state_of(element), usual_state_);
  }

  void read_what_is_referred_to() {
    for (const Element& each : layout_.root.descendants()) {
      const std::string_view name = each.name();
      if (name == "signalIL" && !each["function"].empty()) {
        bool& is_distant = distants_.try_emplace(each.child("refersTo")["ref"], true).first->second;
        is_distant = is_distant && (each.says("function", "distant") || each.says("function", "repeater"));
      }
      if (name == "speedProfile" && each.says("influence", "decreasing")) restrictions_.insert(each["id"]);
      if (name == "electrificationSystem") supplies_[each["id"]] = each;
      if (name != "tvdSection" || technology_of(each) == SectionType::unspecified) continue;
      const Detector kind = technology_of(each) == SectionType::axle_counter ? Detector::head : Detector::joint;
      for (const Element& limit : each.children("hasDemarcatingTraindetector"))
        implied_kinds_[limit["ref"]].insert(kind);
    }
  }

  DeclaredSection declared_by(const Element& element) {
    DeclaredSection section{id_of(element), element.position(), {}, technology_of(element)};
    constexpr double lowest = 0.001;  // Hz
    if (element.number("frequency") >= lowest) section.frequency = Frequency{*element.number("frequency")};
    if (section.type == SectionType::unspecified && !element["technology"].empty())
      log_.tally(element.position(), "dropped", "section technology of another kind");
    for (const Element& limit : element.children("hasDemarcatingTraindetector")) {
      if (const auto found = detectors_.find(limit["ref"]); found != detectors_.end())
        section.limits.push_back(found->second);
    }
    return section;
  }

  void add(const Element& element) {
    const std::string_view name = element.name();
    if (name == "switchIS" || name == "crossing" || name == "track" || name == "bufferStop") {
      note_state_of_rails(log_, element, state_of(element), usual_state_);
    } else if (!is_live(element)) {
      return;
    }
    if (name == "speedSection") return add_speeds(element);
    if (name == "electrificationSection") return add_electrification(element);
    if (name == "trainDetectionElement" && bounds_nothing(element))
      return log_.tally(element.position(), "dropped", "clearance point, circuit or detector that bounds no section");
    if (name == "platform" || name == "platformEdge" || name == "underCrossing" || name == "overCrossing")
      return add_structure(element);
    if (name == "switchIS" || name == "crossing") return;
    if (std::ranges::count(
            words("bufferStop", "trainDetectionElement", "signalIS", "stoppingPlace", "balise", "levelCrossingIS"),
            name) == 0)
      return log_.tally(element.position(), "dropped", fmt::format("<{}>, which no rule uses", name));
    const std::vector<Spot> spots = spots_of(element);
    if (spots.empty())
      return log_.warn(element.position(), "dropped", "element with no position",
                       fmt::format("{} {} has no place on a track, and is left out", name, id_of(element)));
    const Place& place = spots.front().place;
    if (name == "bufferStop")
      builder_.add_buffer(place, element.position(),
                          element.says("type", "brakingBufferStop") ? EndKind::friction_buffer : EndKind::buffer);
    if (name == "trainDetectionElement") add_detection(element, place);
    if (name == "signalIS") add_signal(element, spots.front());
    if (name == "stoppingPlace") add_facing(design_.stops, element, spots.front());
    if (name == "balise") add_at(design_.balises, element, place);
    if (name != "levelCrossingIS") return;
    Crossing& crossing = add_at(design_.crossings, element, place);
    for (const Spot& other : std::span(spots).subspan(1)) crossing.also.push_back(other.place);
  }

  std::vector<Spot> spots_of(const Element& element) {
    std::vector<Spot> spots;
    for (const Element& location : element.children("spotLocation")) {
      const auto on = layout_.elements.find(location["netElementRef"]);
      if (on == layout_.elements.end()) continue;
      for (const char* key : {"pos", "intrinsicCoord"}) {
        if (!location[key].empty() && !location.number(key))
          log_.input.error(location.position(), "'{}' takes a number, such as 0.5, not '{}'", key, location[key]);
      }
      if (const auto at = layout_.distance(on->second, location.number("pos"), location.number("intrinsicCoord"),
                                           location.child("linearCoordinate")))
        spots.push_back({builder_.place(on->second.track, *at, id_of(element), element.position()), location});
    }
    return spots;
  }

  template <class T>
  T& add_at(Collection<T>& collection, const Element& element, const Place& place) {
    T& object = builder_.add_at(collection, id_of(element), element.position(), place);
    note_name(object, element);
    return object;
  }

  template <class T>
  void add_facing(Collection<T>& collection, const Element& element, const Spot& spot) {
    if (!spot.location.says("applicationDirection", "reverse"))
      add_at(collection, element, spot.place).toward = Direction::increasing;
    if (!spot.location.says("applicationDirection", "normal"))
      add_at(collection, element, spot.place).toward = Direction::decreasing;
  }

  void add_signal(const Element& element, const Spot& spot) {
    const std::size_t first = design_.signals.size();
    add_facing(design_.signals, element, spot);
    const bool has_a_kind = std::ranges::any_of(element.children(), [](const Element& each) {
      return each.name().starts_with("is") && each.name() != "isValid";
    });
    const bool stops_trains = !has_a_kind || element.child("isTrainMovementSignal") || element.child("isEtcsSignal") ||
                              element.child("isStopPost");
    const std::vector<Element> aspects = element.children("isTrainMovementSignal");
    const bool is_distant =
        !aspects.empty() && !element.child("isStopPost") && std::ranges::all_of(aspects, [](const Element& each) {
          return each.says("type", "distant") || each.says("type", "repeater");
        });
    // One post may carry a main signal and a distant one, and trains stop at it.
    const auto roles = distants_.find(element["id"]);
    const bool has_a_main_aspect =
        std::ranges::any_of(aspects, [](const Element& each) { return each.says("type", "main"); });
    const bool only_warns = roles == distants_.end() ? is_distant : roles->second && !has_a_main_aspect;
    for (std::size_t i = first; i < design_.signals.size(); ++i)
      design_.signals[Ref<Signal>::at(i)].advisory = !stops_trains || only_warns;
  }

  static bool bounds_nothing(const Element& detector) {
    constexpr auto types = words("clearancepoint", "virtualclearancepoint", "trackcircuit", "axlecountingcircuit");
    return std::ranges::count(types, lower_case(detector["type"])) > 0 || sees_no_wheels(detector["detectedObject"]);
  }

  void add_detection(const Element& element, const Place& place) {
    const std::string type = lower_case(element["type"]);
    const std::set<Detector>& implied = implied_kinds_[element["id"]];
    Detector kind = implied.size() == 1 ? *implied.begin() : Detector::untyped;
    if (type.starts_with("axle")) kind = Detector::head;
    if (type == "insulatedrailjoint") kind = Detector::joint;
    detectors_.emplace(element["id"],
                       add_detector(log_, design_, kind, id_of(element), element.position(), place, counters_));
  }

  // A stretch with no ends given is the whole element.
  template <class Visit>
  void each_stretch(const Element& element, Visit visit) {
    std::vector<Element> locations = element.children("linearLocation");
    std::ranges::copy(element.children("areaLocation"), std::back_inserter(locations));
    for (const Element& location : locations) {
      for (const Element& part : location.children("associatedNetElement")) {
        const auto on = layout_.elements.find(part["netElementRef"]);
        if (on == layout_.elements.end()) continue;
        const Length length = design_[on->second.track].to;
        const auto end = [&](const std::string& which, Length otherwise) {
          const auto at =
              layout_.distance(on->second, part.number("pos" + which), part.number("intrinsicCoord" + which),
                               part.child("linearCoordinate" + which));
          return at ? std::clamp(Length::from_si(*at), Length(), length) : otherwise;
        };
        const auto [from, to] = std::minmax({end("Begin", {}), end("End", length)});
        if (from < to) visit(Stretch{on->second.track, from, to}, direction_of(location, part));
      }
    }
  }

  void add_speeds(const Element& element) {
    const auto speed = speed_in_kmh(element.number("maxSpeed"));
    if (!speed || element.says("isTemporary", "true"))
      return log_.tally(element.position(), "dropped", "speed section that is temporary, or has no speed");
    std::set<std::string_view> profiles;
    for (const Element& each : element.children("validForSpeedProfile")) profiles.insert(each["ref"]);
    if (profiles.empty()) profiles.insert("");
    std::erase_if(profiles, [&](std::string_view each) { return !each.empty() && restrictions_.contains(each); });
    if (profiles.empty()) return log_.tally(element.position(), "dropped", "speed restriction for some trains alone");
    if (profiles.size() > most_speeds_at_a_place)
      return log_.input.error(element.position(), "its profiles are over the limit of {}", most_speeds_at_a_place);
    each_stretch(element, [&](const Stretch& stretch, std::optional<Direction> toward) {
      for (const std::string_view profile : profiles)
        keep_speed({id_of(element), element.position(), stretch, toward, speed}, profile);
    });
  }

  // Two speeds for the very same stretch must be for different trains, so the faster is kept.
  void keep_speed(SpeedClaim claim, std::string_view profile) {
    const Speed speed = *claim.general;
    if (!profile.empty()) {
      claim.by_class.emplace_back(profile, speed);
      claim.general.reset();
    }
    const Stretch& where = claim.stretch;
    SpeedClaim& kept =
        speeds_.try_emplace({where.track, where.from, where.to, claim.toward, profile}, claim).first->second;
    if (speed > (kept.general ? *kept.general : kept.by_class.front().second)) kept = std::move(claim);
  }

  void add_electrification(const Element& element) {
    if (element.says("contactLineType", "none")) return;
    const std::string_view ref = element["electrificationSystemRef"].empty()
                                     ? element.child("electrificationSystemRef")["ref"]
                                     : element["electrificationSystemRef"];
    const Element supply = supplies_.contains(ref) ? supplies_.at(ref) : element;
    if (supply.number("voltage") == 0.0) return;
    const auto traction = traction_of(supply.number("voltage"), supply.number("frequency"));
    each_stretch(element, [&](const Stretch& stretch, std::optional<Direction> /*toward*/) {
      Track& track = design_.tracks[stretch.track];
      electrify(log_, track, traction, stretch.to - stretch.from == track.length(), element.position());
    });
  }

  void add_structure(const Element& element) {
    const bool over = element.name() == "overCrossing";
    if (over && !element.says("constructionType", "tunnel"))
      return log_.tally(element.position(), "dropped", "bridge over the line");
    StructureKind kind = StructureKind::platform;
    if (over) kind = StructureKind::tunnel;
    if (element.name() == "underCrossing") kind = StructureKind::bridge;
    each_stretch(element, [&](const Stretch& stretch, std::optional<Direction> /*toward*/) {
      Structure& structure =
          design_.structures.add(unused_id(design_.structures, usable_id(id_of(element))), element.position());
      static_cast<Stretch&>(structure) = stretch;
      structure.type = kind;
    });
  }

  Railml3Layout& layout_;
  LayoutBuilder& builder_;
  Design& design_;
  ImportLog& log_;
  std::map<std::string_view, std::set<std::string_view>> states_;  // by the element's id
  std::string_view usual_state_;
  std::map<std::string_view, bool> distants_;  // by signal: whether each of its roles is to warn of another
  std::set<std::string_view> restrictions_;    // the speed profiles that only slow their trains
  std::map<std::string_view, Element> supplies_;
  std::map<std::string_view, std::set<Detector>> implied_kinds_;  // of detectors, by the sections that they bound
  std::map<std::string_view, ObjectRef> detectors_;
  std::vector<ObjectRef> counters_;
  std::map<std::tuple<Ref<Track>, Length, Length, std::optional<Direction>, std::string_view>, SpeedClaim> speeds_;
};

}  // namespace

void import_railml3(ImportLog& log, const Element& root, const Element& infrastructure, Design& design) {
  Railml3Layout layout{{log, design}, root, infrastructure};
  import_net_elements(layout);
  if (log.input.failed()) return;
  import_net_relations(layout);
  FunctionalImport(layout).run();
}

}  // namespace trackcheck
