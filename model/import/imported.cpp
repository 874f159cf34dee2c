#include "model/import/imported.hpp"

#include <algorithm>
#include <utility>

#include "model/source/text.hpp"

namespace trackcheck {

std::string usable_id(const std::string& id) { return trim(id).empty() ? "unnamed" : printable(valid_utf8(id)); }

std::string unused_id(const AnyCollection& collection, const std::string& id) {
  if (collection.find(id) == nullptr) return id;
  // Suffixes are handed out in order, so the first free one can be found by doubling and halving.
  const auto with = [&](std::size_t number) { return fmt::format("{}-{}", id, number); };
  std::size_t used = 1;
  std::size_t free = 2;
  while (collection.find(with(free)) != nullptr) used = std::exchange(free, free * 2);
  while (free - used > 1) {
    const std::size_t middle = (used + free) / 2;
    if (collection.find(with(middle)) != nullptr) {
      used = middle;
    } else {
      free = middle;
    }
  }
  return with(free);
}

std::string name_of(const Element& element) {
  for (const Element& holder : {element, element.child("name"), element.child("additionalName")}) {
    if (!holder["name"].empty()) return usable_id(std::string(holder["name"]));
  }
  return {};
}

std::string id_of(const Element& element) {
  // Anything longer is a machine's id, such as a UUID, and the name reads better.
  constexpr std::size_t longest_readable = 24;
  const std::string id(element["id"]);
  for (const std::string& each :
       {id.size() <= longest_readable ? id : "", name_of(element), std::string(element["code"]), id}) {
    if (!each.empty()) return usable_id(each);
  }
  return std::string(element.name());
}

void note_name(Object& object, const Element& element) {
  if (const std::string name = name_of(element); !name.empty() && name != object.id)
    object.notes.emplace_back("note", name);
}

Place clamped_place(ImportLog& log, const Track& track, Length at, const std::string& name, Position position) {
  const Length nearest = std::clamp(at, track.from, track.to);
  if (nearest != at) {
    log.warn(position, "mended", "element off its track, moved to the end",
             fmt::format("{} at {} is off track {}, which runs from {} to {}; it is moved to {}", name, at, track,
                         track.from, track.to, nearest));
  }
  return {track.ref(), nearest};
}

std::optional<Traction> traction_of(std::optional<double> volts, std::optional<double> hertz) {
  constexpr double highest_dc = 4000;  // volts; no alternating supply of a main line is as low
  if (hertz > 0.0) return Traction::ac;
  if (!volts || *volts <= 0) return std::nullopt;
  return *volts <= highest_dc ? Traction::dc : Traction::ac;
}

void electrify(ImportLog& log, Track& track, std::optional<Traction> traction, bool is_whole, Position position) {
  if (!traction) {
    return log.warn(position, "dropped", "electrification of no known kind",
                    fmt::format("track {} is electrified, but no voltage says how, so that is left out", track));
  }
  if (track.electrified && track.electrified != traction) {
    return log.warn(position, "dropped", "second kind of electrification on one track",
                    fmt::format("track {} has both a.c. and d.c. traction, and is taken as {}", track,
                                keyword(*track.electrified)));
  }
  if (!is_whole) log.tally(position, "mended", "electrification of some of a track, taken for all of it");
  track.electrified = traction;
}

namespace {

bool is_out_of_service(std::string_view state, std::string_view usual) {
  constexpr auto out = words("closed", "disabled", "planned", "conceptual", "withdrawn", "dismantled");
  return std::ranges::count(out, lower_case(state)) > 0 && !same_ignoring_case(state, usual);
}

}  // namespace

bool is_in_service(ImportLog& log, const Element& element, std::string_view state, std::string_view usual) {
  if (!is_out_of_service(state, usual)) return true;
  const std::string what = fmt::format("equipment that is {}", lower_case(state));
  if (same_ignoring_case(state, "planned") || same_ignoring_case(state, "conceptual")) {
    log.warn(element.position(), "dropped", what,
             fmt::format("{} {} is only {}, and is left out", element.name(), id_of(element), state));
  } else {
    log.tally(element.position(), "dropped", what);
  }
  return false;
}

void note_state_of_rails(ImportLog& log, const Element& element, std::string_view state, std::string_view usual) {
  if (is_out_of_service(state, usual))
    log.input.warning(element.position(), "{} {} is {}, and is kept, as its rails may be there", element.name(),
                      id_of(element), state);
}

bool sees_no_wheels(std::string_view object) {
  return std::ranges::count(words("obstacle", "person", "endoftrain"), lower_case(object)) > 0;
}

ObjectRef add_detector(ImportLog& log, Design& design, Detector kind, const std::string& id, Position position,
                       const Place& place, std::vector<ObjectRef>& counters) {
  if (kind == Detector::untyped && log.detectors != SectionType::unspecified)
    kind = log.detectors == SectionType::axle_counter ? Detector::head : Detector::joint;
  const auto placed = [&](auto& object) {
    static_cast<Place&>(object) = place;
    return ObjectRef(object);
  };
  if (kind == Detector::joint) return placed(add_imported(log, design.joints, id, position));
  const ObjectRef head = placed(add_imported(log, design.heads, id, position));
  if (kind == Detector::head) counters.push_back(head);
  if (kind == Detector::untyped)
    log.tally(position, "mended",
              "detector of no stated type, kept as a head of 'unspecified' sections (see --detectors)");
  return head;
}

}  // namespace trackcheck
