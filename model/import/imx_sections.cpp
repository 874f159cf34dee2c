// Sections, and what follows from them: which prove each piece of pointwork, and which track is meant to have none.
#include <algorithm>

#include "model/import/imx_layout.hpp"

namespace trackcheck {
namespace {

SectionType type_in(const Element& section) {
  if (section.name() == "AxleCounterSection") return SectionType::axle_counter;
  if (section.name() == "AfSection") return SectionType::audio;
  return section.says("trackCircuitType", "HighVoltage") ? SectionType::hvi : SectionType::track_circuit;
}

DeclaredSection declared_in(ImxLayout& layout, const Element& element) {
  DeclaredSection section{imx_id(element), element.position(), {}, type_in(element)};
  for (const std::string_view ref : limits_of(element)) {
    const auto found = layout.objects.find(ref);
    if (found != layout.objects.end() && (found->second.kind == Kind::head || found->second.kind == Kind::joint)) {
      section.limits.push_back(found->second);
    } else if (const std::string_view kind = layout.find(ref).name(); kind != "BufferStop" && kind != "TrackEnd") {
      layout.builder.log.input.warning(
          element.position(), "section {} lists {}, which is no detector on this file's track", section.id, ref);
    }
  }
  for (const Element& fragment : element.descendants("TrackFragment")) {
    const auto spot = section.inside ? std::nullopt : layout.spot_in(fragment, element);
    if (spot) section.inside = spot->place;
  }
  return section;
}

std::vector<Ref<Section>>& proof_of(Design& design, ObjectRef pointwork) {
  return pointwork.kind == Kind::turnout ? design.turnouts[{pointwork.index}].proved_by
                                         : design.diamonds[{pointwork.index}].proved_by;
}

// A detector that stands foul of a junction names it, and the interlocking then proves the sections on both its sides.
void add_proofs(ImxLayout& layout) {
  std::map<ObjectRef, std::set<Ref<Section>>> holding;
  std::map<ObjectRef, std::set<Ref<Section>>> fouling;
  for (const auto& [element, placed] : layout.sections) {
    if (only_announces(element)) continue;
    for (const ObjectRef pointwork : placed.extent.pointwork) holding[pointwork].insert(placed.section);
    for (const std::string_view limit : limits_of(element)) {
      std::vector<std::string_view> refs = refs_in(layout.find(limit), "FoulingJunctionRefs");
      for (const Element& each : layout.find(limit).children("FoulingJunction"))
        refs.push_back(each["foulingJunctionRef"]);
      for (const std::string_view ref : refs) {
        if (layout.objects.contains(ref)) fouling[layout.objects.at(ref)].insert(placed.section);
      }
    }
  }
  for (auto& [pointwork, sections] : holding) {
    sections.merge(fouling[pointwork]);
    proof_of(layout.builder.design, pointwork).assign(sections.begin(), sections.end());
  }
}

void account_for(ImxLayout& layout, Track& track, Stretch uncovered) {
  Design& design = layout.builder.design;
  const Element& connection = layout.connections[track.index].element;
  const auto declare = [&](Length from, Length to, const char* reason) {
    if (from >= to) return;
    Undetected& stretch = design.undetected.add(unused_id(design.undetected, track.id), track.position);
    static_cast<Stretch&>(stretch) = {track.ref(), from, to};
    stretch.reason = reason;
  };
  // Interlocking may stop part of the way along, but does not leave a gap between two sections.
  const bool reaches_an_end = uncovered.from == track.from || uncovered.to == track.to;
  if (connection.says("hasInterlocking", "No") || (connection.says("hasInterlocking", "Partial") && reaches_an_end))
    return declare(uncovered.from, uncovered.to, "it lies outside the interlocking");
  if (connection.says("hasInterlocking", "Unknown")) track.in_part = true;
  constexpr const char* reason = "it lies behind the buffer stop";
  if (uncovered.from == track.from)
    declare(track.from, std::min(uncovered.to, layout.behind_buffers[{track.ref(), End::from}]), reason);
  if (uncovered.to == track.to)
    declare(std::max(uncovered.from, track.to - layout.behind_buffers[{track.ref(), End::to}]), track.to, reason);
}

void account_for_uncovered_track(ImxLayout& layout) {
  Design& design = layout.builder.design;
  std::vector<std::multimap<Length, Length>> covered(design.tracks.size());
  for (const auto& [element, placed] : layout.sections) {
    for (const Stretch& each : placed.extent.stretches) covered[each.track.index].emplace(each.from, each.to);
  }
  for (Track& track : design.tracks) {
    covered[track.index].emplace(track.to, track.to);
    Length reached;
    for (const auto& [from, to] : covered[track.index]) {
      if (from > reached) account_for(layout, track, {track.ref(), reached, from});
      reached = std::max(reached, to);
    }
  }
}

}  // namespace

std::vector<std::string_view> limits_of(const Element& section) {
  std::vector<std::string_view> refs;
  for (const Element& child : section.children()) {
    if (child.name() == "DemarcationObject") refs.push_back(child["objectRef"]);
  }
  for (const char* list : {"InsulatedJointRefs", "AxleCounterDetectionPointRefs", "AudioFrequencyJointRefs"})
    std::ranges::copy(refs_in(section, list), std::back_inserter(refs));
  return refs;
}

bool only_announces(const Element& section) {
  return section.says("axleCounterFunction", "Announcement") ||
         section.says("axleCounterSectionFunction", "Announcement");
}

void import_imx_sections(ImxLayout& layout) {
  std::vector<Element> elements;
  std::vector<DeclaredSection> declared;
  for (const char* kind : {"TrackCircuit", "AfSection", "AxleCounterSection"}) {
    for (const Element& element : layout.all(kind)) {
      elements.push_back(element);
      declared.push_back(declared_in(layout, element));
    }
  }
  std::vector<PlacedSection> placed =
      add_sections(layout.builder.log, layout.builder.design, declared, layout.counters);
  for (std::size_t i = 0; i < placed.size(); ++i) {
    if (placed[i].section) layout.sections.emplace_back(elements[i], std::move(placed[i]));
  }
  if (declared.empty()) return;
  add_proofs(layout);
  account_for_uncovered_track(layout);
}

}  // namespace trackcheck
