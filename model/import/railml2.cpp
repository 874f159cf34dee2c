#include <algorithm>
#include <map>
#include <ranges>
#include <utility>

#include "model/design/units.hpp"
#include "model/import/railml2_layout.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

std::string_view state_in(const Element& state) {
  if (!state["status"].empty() && !state.says("status", "operational")) return state["status"];
  return state.says("disabled", "true") ? "disabled" : "operational";
}

std::vector<Element> states_of(const Element& element) {
  std::vector<Element> states = element.child("states").children("state");
  std::ranges::copy(element.children("state"), std::back_inserter(states));
  return states;
}

void note_rails(Railml2Layout& layout, const Element& element) {
  for (const Element& state : states_of(element))
    note_state_of_rails(layout.log, element, state_in(state), layout.usual_state);
}

// From one end to the other by kilometrage, less the jumps that it makes on the way.
double length_by_kilometrage(const Element& track, double begin, double end) {
  double run = 0;
  for (const Element& change : track.descendants("mileageChange")) {
    if (!change.number("absPosIn") || !change.number("absPos")) continue;
    run += std::abs(*change.number("absPosIn") - std::exchange(begin, *change.number("absPos")));
  }
  return std::min(run + std::abs(end - begin), max_quantity);
}

void add_electrification(Railml2Layout& layout, const Element& infrastructure) {
  std::map<std::string_view, Element> groups;
  for (const Element& group : infrastructure.descendants("infraAttributes"))
    groups[group["id"]] = group.child("electrification");
  const auto is_wired = [](const Element& each) {
    return !each.says("type", "none") && (!each["type"].empty() || each.number("voltage") > 0.0);
  };
  for (std::size_t i = 0; i < layout.tracks.size(); ++i) {
    Track& track = layout.design.tracks[Ref<Track>::at(i)];
    std::vector<Element> given = layout.tracks[i].descendants("electrificationChange");
    std::erase_if(given,
                  [&](const Element& each) { return each.number("pos") == track.to.si() || !layout.is_live(each); });
    const auto is_at_the_start = [&](const Element& each) { return each.number("pos") == track.from.si(); };
    if (std::ranges::none_of(given, is_at_the_start)) {
      for (const Element& ref : layout.tracks[i].descendants("infraAttrGroupRef")) {
        if (groups[ref["ref"]]) given.push_back(groups[ref["ref"]]);
      }
    }
    const bool is_whole = std::ranges::all_of(given, is_wired) && std::ranges::any_of(given, [&](const Element& each) {
                            return each["pos"].empty() || is_at_the_start(each);
                          });
    for (const Element& each : given | std::views::filter(is_wired))
      electrify(layout.log, track, traction_of(each.number("voltage"), each.number("frequency")), is_whole,
                each.position());
  }
}

void add_track(Railml2Layout& layout, const Element& element) {
  const Element begin = element.child("trackTopology").child("trackBegin");
  const Element end = element.child("trackTopology").child("trackEnd");
  const double from = begin.number("pos").value_or(0);
  std::optional<double> to = end.number("pos");
  if (end["pos"].empty() && begin.number("absPos") && end.number("absPos")) {
    to = std::min(from + length_by_kilometrage(element, *begin.number("absPos"), *end.number("absPos")), max_quantity);
    layout.log.tally(end.position(), "mended", "track with no end 'pos', measured by 'absPos'");
  }
  if (!to || *to < from || (!begin["pos"].empty() && !begin.number("pos"))) {
    layout.log.input.error(
        (end ? end : element).position(),
        "track {} has no length: its trackEnd needs a 'pos', in metres, beyond that of its trackBegin", id_of(element));
    return;
  }
  Track& track = layout.add(layout.design.tracks, element);
  track.from = Length::from_si(from);
  track.to = Length::from_si(*to);
  if (track.to == track.from) {
    track.to += millimetre;
    layout.log.tally(element.position(), "mended", "track of no length, made 1 mm long");
  }
  if (begin.child("bufferStop")) track.ends.from = EndKind::buffer;
  if (end.child("bufferStop")) track.ends.to = EndKind::buffer;
  note_rails(layout, element);
  layout.tracks.push_back(element);
}

class EquipmentImport {
 public:
  explicit EquipmentImport(Railml2Layout& layout) : layout_(layout), design_(layout.design) {}

  void add(const Element& element, Ref<Track> track) {
    using Adder = void (EquipmentImport::*)(const Element&, const Place&);
    static const std::map<std::string_view, Adder> adders{
        {"trainDetector", &EquipmentImport::add_head},
        {"trackCircuitBorder", &EquipmentImport::add_joint},
        {"signal", &EquipmentImport::add_signal},
        {"stopPost", &EquipmentImport::add_stop},
        {"balise", &EquipmentImport::add_balise},
        {"levelCrossing", &EquipmentImport::add_crossing},
        {"platformEdge", &EquipmentImport::add_structure},
        {"tunnel", &EquipmentImport::add_structure},
        {"bridge", &EquipmentImport::add_structure},
        {"brigde", &EquipmentImport::add_structure}};  // so spelt in the schema
    constexpr auto read_elsewhere =
        words("trackBegin", "trackEnd", "switch", "crossing", "speedChange", "geoMapping", "electrificationChange");
    if (element.name() == "switch" || element.name() == "crossing") note_rails(layout_, element);
    if (const auto adder = adders.find(element.name()); adder != adders.end()) {
      if (!layout_.is_live(element)) return;
      if (const auto place = layout_.place_of(element, track)) (this->*adder->second)(element, *place);
    } else if (!element["pos"].empty() && std::ranges::count(read_elsewhere, element.name()) == 0) {
      layout_.log.tally(element.position(), "dropped", fmt::format("<{}>, which no rule uses", element.name()));
    }
  }

  void add_sections(const Element& infrastructure) {
    std::vector<DeclaredSection> declared;
    for (const Element& area : infrastructure.descendants("area")) {
      const std::string type = lower_case(area["type"]);
      if (type.find("section") == std::string::npos && type.find("tvd") == std::string::npos) {
        layout_.log.tally(area.position(), "dropped", "<area> that is not a track section");
        continue;
      }
      DeclaredSection& section = declared.emplace_back(DeclaredSection{id_of(area), area.position(), {}});
      for (const Element& limit : area.descendants()) {
        if (const auto found = detectors_.find(limit["ref"]); found != detectors_.end())
          section.limits.push_back(found->second);
      }
    }
    trackcheck::add_sections(layout_.log, design_, declared, counters_);
  }

 private:
  template <class T>
  T& add_at(Collection<T>& collection, const Element& element, const Place& place) {
    T& object = layout_.add(collection, element);
    static_cast<Place&>(object) = place;
    return object;
  }

  void add_head(const Element& element, const Place& place) {
    const bool counts = element.says("axleCounting", "true") ||
                        (element.says("detectionObject", "axle") && element["axleCounting"].empty());
    if (!counts && sees_no_wheels(element["detectionObject"]))
      return layout_.log.tally(element.position(), "dropped",
                               "detector of something other than wheels, which bounds nothing");
    if (!counts &&
        std::ranges::count(words("mechanical", "hydraulic", "pneumatic"), lower_case(element["medium"])) > 0) {
      add_at(design_.treadles, element, place);
      return;
    }
    const ObjectRef added = add_detector(layout_.log, design_, counts ? Detector::head : Detector::untyped,
                                         id_of(element), element.position(), place, counters_);
    if (added.kind == Kind::head) {
      note_name(design_.heads[{added.index}], element);
    } else {
      note_name(design_.joints[{added.index}], element);
    }
    if (!element["id"].empty()) detectors_.emplace(element["id"], added);
  }

  void add_joint(const Element& element, const Place& place) {
    Joint& joint = add_at(design_.joints, element, place);
    if (element.says("insulatedRail", "none"))
      layout_.log.tally(element.position(), "mended", "jointless border, kept as a joint");
    if (element.says("insulatedRail", "left")) joint.rail = Rails::left;
    if (element.says("insulatedRail", "right")) joint.rail = Rails::right;
    if (!element["id"].empty()) detectors_.emplace(element["id"], joint);
  }

  template <class T>
  void add_facing(Collection<T>& collection, const Element& element, const Place& place) {
    const bool both = element.says("dir", "both");
    if (element.says("dir", "up") || both) add_at(collection, element, place).toward = Direction::increasing;
    if (element.says("dir", "down") || both) add_at(collection, element, place).toward = Direction::decreasing;
    if (!both && !element.says("dir", "up") && !element.says("dir", "down")) {
      layout_.log.tally(element.position(), "dropped", fmt::format("<{}> with no direction", element.name()));
    }
  }

  // A train does not stand at a distant signal or a board, and no joint is expected there.
  void add_signal(const Element& element, const Place& place) {
    constexpr auto boards = words("speed", "milepost", "catenary", "line", "levelCrossing", "trainRadio", "braking");
    const auto is_shown = [&](std::string_view kind) { return static_cast<bool>(element.child(kind)); };
    const bool board = element["type"].empty() && element["function"].empty() && std::ranges::any_of(boards, is_shown);
    if (board || element.says("type", "distant") || element.says("type", "repeater")) {
      layout_.log.tally(element.position(), "dropped", "distant signal, repeater or board, at which no train stands");
    } else {
      add_facing(design_.signals, element, place);
    }
  }

  void add_stop(const Element& element, const Place& place) { add_facing(design_.stops, element, place); }
  void add_balise(const Element& element, const Place& place) { add_at(design_.balises, element, place); }

  void add_crossing(const Element& element, const Place& place) {
    add_at(design_.crossings, element, place).width = abs(Length::from_si(element.number("length").value_or(0)));
  }

  void add_structure(const Element& element, const Place& place) {
    const Length to =
        std::min(place.at + Length::from_si(element.number("length").value_or(0)), design_[place.track].to);
    if (to <= place.at) {
      layout_.log.tally(element.position(), "dropped", "structure with no length on its track");
      return;
    }
    Structure& structure = layout_.add(design_.structures, element);
    static_cast<Stretch&>(structure) = {place.track, place.at, to};
    structure.type = StructureKind::bridge;
    if (element.name() == "platformEdge") structure.type = StructureKind::platform;
    if (element.name() == "tunnel") structure.type = StructureKind::tunnel;
  }

  Railml2Layout& layout_;
  Design& design_;
  std::map<std::string_view, ObjectRef> detectors_;
  std::vector<ObjectRef> counters_;
};

}  // namespace

bool Railml2Layout::is_live(const Element& element) {
  const std::vector<Element> states = states_of(element);
  if (states.empty()) return true;
  const auto is_timed = [](const Element& each) {
    return !each["operatingPeriodRef"].empty() || !each["endDateTime"].empty();
  };
  const auto differs = [&](const Element& each) { return state_in(each) != state_in(states.front()); };
  const auto is_out = [](const Element& each) { return state_in(each) != "operational"; };
  if (std::ranges::any_of(states, is_out) &&
      (std::ranges::any_of(states, differs) || std::ranges::all_of(states, is_timed))) {
    log.input.warning(element.position(), "{} {} is out of service at some times, and is taken to be in service",
                      element.name(), id_of(element));
    return true;
  }
  return is_in_service(log, element, state_in(states.front()), usual_state);
}

std::optional<Place> Railml2Layout::place_of(const Element& element, Ref<Track> ref) {
  const auto pos = element.number("pos");
  if (!pos) {
    // An element that only refers to another, as those inside a signal do, needs no position.
    const bool identified = !element["id"].empty() || !element["name"].empty() || !element["absPos"].empty();
    if (!element["pos"].empty()) {
      log.input.error(element.position(), "'pos' takes a number of metres, such as 12.5, not '{}'", element["pos"]);
    } else if (identified && element["ref"].empty()) {
      log.warn(element.position(), "dropped", "element with no position",
               fmt::format("{} {} has no 'pos', and is left out", element.name(), id_of(element)));
    }
    return std::nullopt;
  }
  return clamped_place(log, design.tracks[ref], Length::from_si(*pos),
                       fmt::format("{} {}", element.name(), id_of(element)), element.position());
}

void import_railml2(ImportLog& log, const Element& root, const Element& infrastructure, Design& design) {
  Railml2Layout layout{log, design, root.number("version") >= 2.5,
                       state_in(infrastructure.child("states").child("state"))};
  for (const Element& tracks : infrastructure.children("tracks")) {
    for (const Element& track : tracks.children("track")) add_track(layout, track);
  }
  if (log.input.failed()) return;
  if (design.tracks.empty()) {
    log.input.error(infrastructure.position(), "this railML file has no tracks");
    return;
  }
  EquipmentImport equipment(layout);
  for (std::size_t i = 0; i < layout.tracks.size(); ++i) {
    for (const Element& element : layout.tracks[i].descendants()) equipment.add(element, Ref<Track>::at(i));
  }
  import_speeds(layout, infrastructure);
  add_electrification(layout, infrastructure);
  import_topology(layout);
  import_alignments(layout);
  equipment.add_sections(infrastructure);
  for (const Element& route : infrastructure.descendants("route"))
    log.tally(route.position(), "dropped", "<route>, which no rule uses");
}

}  // namespace trackcheck
