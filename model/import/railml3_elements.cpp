// Net elements, and their lengths.
#include <algorithm>
#include <map>
#include <set>

#include "model/design/units.hpp"
#include "model/import/railml3.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

double drawn_length(const std::vector<Element>& coordinates) {
  std::vector<Point> points;
  for (const Element& each : coordinates)
    points.push_back({each.number("x").value_or(0), each.number("y").value_or(0)});
  return polyline_length(points);
}

// Some editors give as a length the distance on their screen.
bool lengths_are_pixels(const Element& root, const std::vector<Element>& elements) {
  std::set<std::string_view> screens;
  for (const Element& each : root.descendants("screenPositioningSystem")) screens.insert(each["id"]);
  for (const Element& each : root.descendants("geometricPositioningSystem")) {
    if (lower_case(fmt::format("{} {} {}", each["id"], each["crsDefinition"], name_of(each))).find("screen") !=
        std::string::npos)
      screens.insert(each["id"]);
  }
  std::map<std::string_view, double> projected;
  for (const Element& each : root.descendants("linearElementProjection"))
    projected[each["refersToElement"]] = drawn_length(each.children("coordinate"));
  const auto is_drawn_length = [&](const Element& element) {
    std::vector<Element> coordinates = element.descendants("geometricCoordinate");
    std::erase_if(coordinates, [&](const Element& each) { return !screens.contains(each["positioningSystemRef"]); });
    const double length = element.number("length").value_or(0);
    const auto near = [&](double drawn) {
      return drawn > 0 && std::abs(drawn - length) <= std::max(1.0, length / 200);
    };
    return near(drawn_length(coordinates)) || near(projected[element["id"]]);
  };
  return 2 * std::ranges::count_if(elements, is_drawn_length) > std::ssize(elements);
}

// The metres along a track at a share of its length. A wild share is limited, but still lands off the track, so that it
// is reported.
double at_share(double share, double length) {
  constexpr double wildest = 2;
  return std::clamp(share, -wildest, wildest) * length;
}

// Notes that a net element's length was taken from its measures, and warns if they look like kilometres.
void note_measured_length(ImportLog& log, const Element& element, double length, bool replaces_pixels) {
  constexpr double shortest_likely = 5;  // metres
  if (length < shortest_likely)
    log.input.warning(element.position(),
                      "the measures of net element {} make it only {} long: if they are in km, give their "
                      "positioning system units=\"km\"",
                      id_of(element), Length::from_si(length));
  log.tally(element.position(), "mended",
            replaces_pixels ? "length in screen coordinates, replaced by that between the measures"
                            : "net element with no length, measured along its line");
}

}  // namespace

std::optional<double> Railml3Layout::distance(const NetElement& on, std::optional<double> pos,
                                              std::optional<double> intrinsic, const Element& coordinate) const {
  const double length = builder.design[on.track].length().si();
  // A `pos` is in the units of the length that the file gives, which may have been replaced.
  const double stated = on.element.number("length").value_or(length);
  if (pos) {
    const bool replaced = std::abs(stated - length) > millimetre.si() && stated > millimetre.si();
    return replaced ? at_share(*pos / stated, length) : *pos;
  }
  if (intrinsic) return at_share(*intrinsic, length);
  const auto share = measures.share_at(on.element, length, coordinate);
  if (!share) return std::nullopt;
  if (!share->doubt.empty())
    builder.log.input.warning(coordinate.position(), "the measure {} {}", coordinate["measure"], share->doubt);
  return at_share(share->value, length);
}

void import_net_elements(Railml3Layout& layout) {
  ImportLog& log = layout.builder.log;
  std::vector<Element> elements = layout.infrastructure.child("topology").child("netElements").children("netElement");
  // Those of the meso and macro levels are collections of others.
  std::erase_if(elements, [](const Element& each) {
    return each.child("elementCollectionUnordered") || each.child("elementCollectionOrdered");
  });
  if (elements.empty())
    log.input.error(layout.infrastructure.position(),
                    "this railML file has no net elements of the micro level, so no tracks");
  const bool pixels = lengths_are_pixels(layout.root, elements);
  for (const Element& element : elements) {
    const auto stated = pixels ? std::nullopt : element.number("length");
    const auto length = stated ? stated : layout.measures.length_of(element);
    if (!length && pixels)
      return log.input.error(element.position(),
                             "the lengths of these net elements are those of their drawing, in screen coordinates: "
                             "give their real lengths, in metres");
    if (!length || *length < 0) {
      log.input.error(element.position(),
                      "net element {} has no length: it needs a 'length', in metres, or a measure at each end",
                      id_of(element));
      continue;
    }
    if (!stated) note_measured_length(log, element, *length, pixels);
    const Ref<Track> track = layout.builder.add_track(id_of(element), element.position(), *length);
    if (!layout.elements.emplace(element["id"], Railml3Layout::NetElement{track, element}).second)
      log.input.error(element.position(), "net element {} is given twice", id_of(element));
  }
}

}  // namespace trackcheck
