// Detectors, signals and the other things that stand along the track.
#include <algorithm>

#include "model/import/imx_layout.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// A joint has no name, so it is called after the circuits that it bounds.
std::map<std::string_view, std::string> names_for_joints(const ImxLayout& layout) {
  std::map<std::string_view, std::vector<std::string>> circuits;
  for (const char* kind : {"TrackCircuit", "AfSection"}) {
    for (const Element& section : layout.all(kind)) {
      for (const std::string_view ref : limits_of(section)) circuits[ref].push_back(imx_id(section));
    }
  }
  std::map<std::string_view, std::string> names;
  for (auto& [ref, ids] : circuits) {
    std::ranges::sort(ids, natural_less);
    names[ref] = ids.size() == 1 ? ids.front() + "-end" : fmt::format("{}-{}", ids[0], ids[1]);
  }
  return names;
}

void add_joints(ImxLayout& layout) {
  LayoutBuilder& builder = layout.builder;
  std::map<std::string_view, std::string> names = names_for_joints(layout);
  for (const char* kind : {"InsulatedJoint", "AudioFrequencyJoint"}) {
    for (const Element& element : layout.all(kind)) {
      const auto spot = layout.spot_of(element);
      if (!spot) continue;
      const std::string& called = names[element["puic"]];
      Joint& joint =
          builder.add_at(builder.design.joints, imx_name(element).empty() && !called.empty() ? called : imx_id(element),
                         element.position(), spot->place);
      layout.objects.emplace(element["puic"], joint);
      if (element.name() == "AudioFrequencyJoint") {
        builder.log.tally(element.position(), "mended", "jointless border, kept as a joint");
      } else if (element.says("rail", "LeftRail") || element.says("rail", "RightRail")) {
        joint.rail = element.says("rail", "LeftRail") ? Rails::left : Rails::right;
      } else if (!element.says("rail", "Both")) {
        builder.log.tally(element.position(), "mended", "joint in an unknown rail, taken to be in both");
      }
    }
  }
}

void add_signal(ImxLayout& layout, const Element& element) {
  LayoutBuilder& builder = layout.builder;
  if (element.says("isOutOfService", "true"))
    return builder.log.tally(element.position(), "dropped", "equipment that is disabled");
  const auto spot = layout.spot_of(element);
  if (!spot) return;
  if (!spot->toward) {
    return builder.log.warn(element.position(), "dropped", "signal with no direction",
                            fmt::format("signal {} has no direction, and is left out", imx_id(element)));
  }
  Signal& signal = builder.add_at(builder.design.signals, imx_id(element), element.position(), spot->place);
  signal.toward = *spot->toward;
  signal.advisory = element.says("signalType", "DistantSignal") || element.says("signalType", "Repeat");
}

void add_platform(ImxLayout& layout, const Element& element) {
  Design& design = layout.builder.design;
  for (const Element& info : element.children("RailConnectionInfo")) {
    const auto track = layout.tracks.find(info["railConnectionRef"]);
    if (track == layout.tracks.end()) continue;
    const auto at = [&](const char* key) {
      return std::clamp(Length::from_si(info.number(key).value_or(0)), Length(), design[track->second].to);
    };
    const auto [from, to] = std::minmax({at("fromMeasure"), at("toMeasure")});
    if (from < to)
      static_cast<Stretch&>(design.structures.add(unused_id(design.structures, imx_id(element)),
                                                  element.position())) = {track->second, from, to};
  }
}

}  // namespace

void import_imx_equipment(ImxLayout& layout) {
  LayoutBuilder& builder = layout.builder;
  add_joints(layout);
  for (const Element& element : layout.all("AxleCounterDetectionPoint")) {
    if (const auto spot = layout.spot_of(element))
      layout.objects.emplace(element["puic"], add_detector(builder.log, builder.design, Detector::head, imx_id(element),
                                                           element.position(), spot->place, layout.counters));
  }
  for (const char* kind : {"Signal", "StopMarkerBoard"}) {
    for (const Element& element : layout.all(kind)) add_signal(layout, element);
  }
  for (const Element& element : layout.all("Pedal")) {
    if (const auto spot = layout.spot_of(element))
      builder.add_at(builder.design.treadles, imx_id(element), element.position(), spot->place);
  }
  for (const Element& element : layout.all("PlatformWall")) add_platform(layout, element);
  for (const char* kind : {"OverlayTrackCircuit", "MassDetectionLoop", "Detector", "FlankProtectionSystem", "Balise",
                           "Tunnel", "Bridge"}) {
    for (const Element& element : layout.all(kind))
      builder.log.tally(element.position(), "dropped", fmt::format("<{}>", kind));
  }
}

}  // namespace trackcheck
