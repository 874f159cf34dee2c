#include "model/import/sections.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// The few metres between a joint in one rail and its mate in the other are a dead zone, not a section.
bool is_stagger(const Design& design, const Region& region) {
  constexpr Length longest_stagger = metres(5);
  std::vector<Rails> rails;
  rails.reserve(region.detectors.size());
  for (const ObjectRef detector : region.detectors) {
    rails.push_back(detector.kind == Kind::joint ? design.joints[{detector.index}].rail : Rails::both);
  }
  std::ranges::sort(rails);
  return region.length < longest_stagger && rails == std::vector{Rails::left, Rails::right};
}

Length round_middle(const Stretch& stretch) {
  const Length middle = (stretch.from + stretch.to) / 2;
  const Length whole = metres(middle.mm / 1000);
  return whole > stretch.from && whole < stretch.to ? whole : middle;
}

// What the detectors say that a section is, and failing them `otherwise`.
SectionType type_by_detectors(const ImportLog& log, const std::set<ObjectRef>& counters, const Region& region,
                              SectionType otherwise) {
  const auto is_a_joint = [](ObjectRef each) { return each.kind == Kind::joint; };
  if (region.detectors.empty()) return otherwise;
  if (std::ranges::all_of(region.detectors, [&](ObjectRef each) { return counters.contains(each); }))
    return SectionType::axle_counter;
  const bool told = log.detectors != SectionType::unspecified && log.detectors != SectionType::axle_counter;
  return told && std::ranges::all_of(region.detectors, is_a_joint) ? log.detectors : otherwise;
}

Section& add_section(Design& design, const Region& region, const std::string& id, Position position, SectionType type) {
  Section& section = design.sections.add(unused_id(design.sections, id), position);
  section.type = type;
  section.within = {region.longest.track, round_middle(region.longest)};
  return section;
}

// A region is named after its detectors, so that its id outlives changes elsewhere, and stands at the first of them.
void add_regions(ImportLog& log, Design& design, const std::set<ObjectRef>& counters,
                 const std::vector<Region>& regions) {
  std::multimap<Position, std::pair<std::string, const Region*>> named;
  for (const Region& region : regions) {
    if (region.detectors.empty() || !region.has_room()) continue;
    std::vector<std::string> ids;
    Position position;
    for (const ObjectRef detector : region.detectors) {
      ids.push_back(design.object(detector).id);
      position = std::min(position, design.object(detector).position);
    }
    if (is_stagger(design, region)) {
      log.tally(position, "left as a dead zone", "stagger between a left and a right joint");
      continue;
    }
    std::ranges::sort(ids, natural_less);
    if (ids.size() == 1) ids.push_back(design[region.longest.track].id);
    constexpr std::size_t most_ids_in_a_name = 3;
    ids.resize(std::min(ids.size(), most_ids_in_a_name));
    named.emplace(position, std::pair(fmt::format("{}", fmt::join(ids, "-")), &region));
  }
  for (const auto& [position, entry] : named)
    add_section(design, *entry.second, entry.first, position,
                type_by_detectors(log, counters, *entry.second, SectionType::unspecified));
}

// Places declared sections among the regions that one kind of detector cuts.
class SectionPlacer {
 public:
  SectionPlacer(ImportLog& log, Design& design, const std::set<ObjectRef>& counters, const std::vector<ObjectRef>& cuts)
      : log_(log), design_(design), counters_(counters), regions_(design, cuts), taken_(regions_.all().size()) {}

  PlacedSection add(const DeclaredSection& declared, SectionType otherwise) {
    const std::set<ObjectRef> limits(declared.limits.begin(), declared.limits.end());
    const std::vector<std::size_t> starts = regions_to_try(declared);
    if (starts.empty()) {
      log_.warn(declared.position, "dropped", "section with no detector",
                fmt::format("section {} names no detector of this file", declared.id));
      return {};
    }
    std::optional<Extent> found = enclosed_by(limits, starts, declared.inside.has_value());
    if (!found) found = best_match(declared, limits, starts);
    for (const std::size_t each : found->members) taken_[each] = true;
    const Region& whole = found->whole;
    Section& section = add_section(design_, whole, declared.id, declared.position, type_of(declared, whole, otherwise));
    if (section.is_track_circuit()) section.frequency = declared.frequency;
    if (found->members.size() > 1) list_ends(section, limits);
    return {section.ref(), std::move(found->whole)};
  }

  void count_what_is_left() {
    for (std::size_t i = 0; i < taken_.size(); ++i) {
      const Region& region = regions_.all()[i];
      if (!taken_[i] && !region.detectors.empty() && region.has_room())
        log_.tally(design_.object(*region.detectors.begin()).position, "left uncovered",
                   "region in no declared section");
    }
  }

 private:
  // Some regions as one, whose detectors are those at its ends.
  struct Extent {
    std::vector<std::size_t> members;
    Region whole;
  };

  std::array<std::size_t, 2> beside(const Place& place) const {
    return {regions_.at(place, Direction::increasing), regions_.at(place, Direction::decreasing)};
  }

  // Those that have room, with the one that the file points to first.
  std::vector<std::size_t> regions_to_try(const DeclaredSection& declared) const {
    std::vector<std::size_t> found;
    for (const ObjectRef limit : declared.limits)
      std::ranges::copy(beside(*design_.place_of(limit)), std::back_inserter(found));
    std::ranges::sort(found);
    found.erase(std::ranges::unique(found).begin(), found.end());
    if (declared.inside) found.insert(found.begin(), beside(*declared.inside).front());
    std::erase_if(found, [&](std::size_t each) { return !regions_.all()[each].has_room(); });
    return found;
  }

  // Spreads from a region past every detector but the limits. Returns nothing if it would pass too many.
  std::optional<std::vector<std::size_t>> spread_from(std::size_t start, const std::set<Place>& stops) const {
    std::vector<std::size_t> members{start};
    std::set<Place> passed;
    for (std::size_t i = 0; i < members.size(); ++i) {
      for (const ObjectRef detector : regions_.all()[members[i]].detectors) {
        const Place& place = *design_.place_of(detector);
        if (stops.contains(place) || !passed.insert(place).second) continue;
        if (passed.size() > most_boundaries_passed) return std::nullopt;
        for (const std::size_t next : beside(place)) {
          if (std::ranges::count(members, next) == 0) members.push_back(next);
        }
      }
    }
    return members;
  }

  // Whether each limit has those regions on one side, and they do not leak out of the layout past another detector.
  bool is_enclosed(const std::vector<std::size_t>& members, const std::set<Place>& stops) const {
    const auto is_inside = [&](std::size_t region) { return std::ranges::count(members, region) > 0; };
    const auto is_open = [&](std::size_t region) { return regions_.all()[region].has_an_open_end; };
    const auto touches = [&](const Place& stop) {
      const auto sides = std::ranges::count_if(beside(stop), is_inside);
      return members.size() == 1 ? sides > 0 : sides == 1;
    };
    return std::ranges::all_of(stops, touches) && (members.size() == 1 || std::ranges::none_of(members, is_open));
  }

  Extent extent_of(std::vector<std::size_t> members, std::set<ObjectRef> ends) const {
    Region whole{.length = {}, .longest = {}, .stretches = {}, .detectors = std::move(ends), .pointwork = {}};
    for (const std::size_t each : members) {
      const Region& region = regions_.all()[each];
      whole.length += region.length;
      if (region.longest.to - region.longest.from > whole.longest.to - whole.longest.from)
        whole.longest = region.longest;
      std::ranges::copy(region.stretches, std::back_inserter(whole.stretches));
      std::ranges::copy(region.pointwork, std::back_inserter(whole.pointwork));
    }
    return {std::move(members), std::move(whole)};
  }

  // Of several, the best passes fewest detectors, then is not another section's already, then is shortest.
  std::optional<Extent> enclosed_by(const std::set<ObjectRef>& limits, const std::vector<std::size_t>& starts,
                                    bool first_is_given) const {
    std::set<Place> stops;
    for (const ObjectRef limit : limits) stops.insert(*design_.place_of(limit));
    const auto cost = [&](const Extent& each) {
      return std::tuple(each.members.size(), static_cast<bool>(taken_[each.members.front()]), each.whole.length);
    };
    std::optional<Extent> best;
    std::set<std::size_t> tried;
    for (const std::size_t start : limits.empty() ? std::span<const std::size_t>() : std::span(starts)) {
      const auto members = tried.contains(start) ? std::nullopt : spread_from(start, stops);
      if (members) tried.insert(members->begin(), members->end());
      if (!members || !is_enclosed(*members, stops)) continue;
      Extent extent = extent_of(*members, limits);
      if (first_is_given && start == starts.front()) return extent;
      if (!best || cost(extent) < cost(*best)) best = std::move(extent);
    }
    return best;
  }

  // The best has most of the limits, then fewest other detectors, then is not another section's already.
  Extent best_match(const DeclaredSection& declared, const std::set<ObjectRef>& limits,
                    const std::vector<std::size_t>& starts) const {
    const auto fit = [&](std::size_t each) {
      const Region& region = regions_.all()[each];
      const auto shared =
          std::ranges::count_if(limits, [&](ObjectRef limit) { return region.detectors.contains(limit); });
      return std::tuple(shared, shared - std::ssize(region.detectors), !taken_[each], -region.length);
    };
    const std::size_t best = declared.inside ? starts.front() : std::ranges::max(starts, {}, fit);
    const std::set<ObjectRef>& ends = regions_.all()[best].detectors;
    log_.warn(
        declared.position, "mended", "section limits",
        fmt::format("section {} does not match the detectors on the track; it is taken as the track {}", declared.id,
                    ends.empty() ? "that it lies on" : "between " + design_.describe({ends.begin(), ends.end()})));
    return extent_of({best}, ends);
  }

  // What the file declares, unless its detectors cannot bound that.
  SectionType type_of(const DeclaredSection& declared, const Region& whole, SectionType otherwise) const {
    using enum SectionType;
    const SectionType derived = type_by_detectors(log_, counters_, whole, otherwise);
    if (declared.type == unspecified) return derived;
    const Kind wanted = declared.type == axle_counter ? Kind::head : Kind::joint;
    if (std::ranges::all_of(whole.detectors, [&](ObjectRef each) { return each.kind == wanted; }))
      return declared.type == track_circuit && derived != unspecified ? derived : declared.type;
    log_.warn(declared.position, "dropped", "section technology that its detectors do not fit",
              fmt::format("section {} is said to be of type {}, which its detectors cannot bound; it is taken as {}",
                          declared.id, keyword(declared.type), keyword(derived)));
    return derived;
  }

  static void list_ends(Section& section, const std::set<ObjectRef>& limits) {
    SectionEnds& ends = section.bounded_by.emplace();
    for (const ObjectRef each : limits) {
      if (each.kind == Kind::head) {
        ends.heads.push_back({each.index});
      } else {
        ends.joints.push_back({each.index});
      }
    }
  }

  ImportLog& log_;
  Design& design_;
  const std::set<ObjectRef>& counters_;
  Regions regions_;
  std::vector<bool> taken_;  // by region
};

enum class CutBy : std::uint8_t { both, heads, joints };

// Axle counters may lie over track circuits, so a declared section is cut only by its own kind of detector.
CutBy what_cuts(const DeclaredSection& section, const std::set<ObjectRef>& counting) {
  const bool counted = std::ranges::all_of(section.limits, [&](ObjectRef each) { return counting.contains(each); });
  const bool jointed = std::ranges::all_of(section.limits, [](ObjectRef each) { return each.kind == Kind::joint; });
  if (!counted && !jointed) return CutBy::both;
  if (counted && jointed) return section.type == SectionType::axle_counter ? CutBy::heads : CutBy::joints;
  return counted ? CutBy::heads : CutBy::joints;
}

}  // namespace

std::vector<PlacedSection> add_sections(ImportLog& log, Design& design, const std::vector<DeclaredSection>& declared,
                                        const std::vector<ObjectRef>& counters) {
  const std::set<ObjectRef> counting(counters.begin(), counters.end());
  const std::vector<ObjectRef> joints(design.joints.begin(), design.joints.end());
  const std::vector<ObjectRef> heads(design.heads.begin(), design.heads.end());
  std::vector<ObjectRef> both = joints;
  both.insert(both.end(), heads.begin(), heads.end());
  const bool mixed = !joints.empty() && !heads.empty();
  if (declared.empty()) {
    if (mixed)
      log.input.warning(
          design.object(heads.front()).position,
          "the file has both heads and joints, and declares no sections: each is taken to bound the other's");
    add_regions(log, design, counting, Regions(design, both).all());
    return {};
  }
  std::vector<PlacedSection> placed(declared.size());
  for (const auto& [by, cuts] :
       {std::pair(CutBy::both, &std::as_const(both)), {CutBy::heads, &heads}, {CutBy::joints, &joints}}) {
    std::optional<SectionPlacer> placer;
    for (std::size_t i = 0; i < declared.size(); ++i) {
      if ((mixed ? what_cuts(declared[i], counting) : CutBy::both) != by) continue;
      if (!placer) placer.emplace(log, design, counting, *cuts);
      placed[i] = placer->add(declared[i], by == CutBy::joints ? SectionType::track_circuit : SectionType::unspecified);
    }
    if (placer) placer->count_what_is_left();
  }
  return placed;
}

}  // namespace trackcheck
