#include <algorithm>

#include "model/design/collections.hpp"
#include "model/design/table_builder.hpp"

namespace trackcheck {
namespace {

constexpr Length longest_approach = metres(20'000);

void verify_crossing(const Crossing& crossing, const RecordCheck& check) {
  for (const Ref<Section> section : crossing.island) {
    if (std::ranges::count(crossing.approaches, section) > 0)
      check.error("island", "section {} is an approach too", check.design[section]);
  }
}

void verify_predictor(const Predictor& predictor, const RecordCheck& check) {
  const Crossing& crossing = check.design[predictor.crossing];
  const std::vector<Place> places = crossing.places();
  if (predictor.track && std::ranges::find(places, predictor.track, &Place::track) == places.end()) {
    check.error("track", "crossing {} is not on track {}: add that track under its 'also'", crossing,
                check.design[predictor.track]);
  }
  const auto [low, high] = predictor.approaches;
  if (!low && !high)
    check.error("approaches", "give the length of at least one approach, 'decreasing' or 'increasing'");
  for (const auto& length : {low, high}) {
    if (length && (*length <= crossing.width / 2 || *length > longest_approach)) {
      check.error("approaches", "an approach runs from the road's centre to beyond its edge, and at most {}",
                  longest_approach);
    }
  }
}

}  // namespace

template <>
const Table& table_of<Crossing>() {
  static const Table table =
      TableBuilder<Crossing>("a crossing")
          .place("the road's centre")
          .optional<&Crossing::also>("also", "the road's centre on other tracks")
          .optional<&Crossing::width>("width", "the road's width, along the track")
          .optional<&Crossing::warning>("warning", "the time required; `min_warning` if left out", Sign::positive)
          .optional<&Crossing::approaches>("approaches", "the sections that start the warning, for fixed approaches")
          .optional<&Crossing::island>("island", "the sections over the road")
          .optional<&Crossing::delay>("delay", "from an approach showing occupied to the warning starting")
          .optional<&Crossing::stick>("stick", "a directional stick cuts out the approach that a train leaves by")
          .optional<&Crossing::auto_reset>("auto_reset", "the time after which it reopens the road if it sees no train")
          .verify(verify_crossing)
          .done();
  return table;
}

template <>
const Table& table_of<Settings>() {
  static const Table table =
      TableBuilder<Settings>("a predictor's settings")
          .optional<&Settings::warning>("warning", "the warning time that it aims for", Sign::positive)
          .optional<&Settings::los>("los", "loss of shunt: how long it keeps ringing once motion stops")
          .optional<&Settings::md_timer>("md_timer", "how long a train stands before any inbound motion rings")
          .optional<&Settings::false_shunt_rx>("false_shunt_rx",
                                               "the highest RX at which a sudden shunt is taken as false")
          .optional<&Settings::false_shunt_timer>("false_shunt_timer", "how long a false shunt stays before it rings")
          .optional<&Settings::positive_start_rx>(
              "positive_start_rx",
              "inbound motion rings at this RX and below; 0 is off. RX is 100 at the termination and 0 at the road")
          .optional<&Settings::positive_start_timer>("positive_start_timer",
                                                     "how long it then rings for a train at a stand")
          .optional<&Settings::ballast_compensation>("ballast_compensation", "the correction for ballast")
          .optional<&Settings::software>("software", "the version")
          .done();
  return table;
}

template <>
const Table& table_of<ApproachLengths>() {
  static const Table table =
      TableBuilder<ApproachLengths>("a predictor's approaches")
          .optional<&ApproachLengths::decreasing>(
              "decreasing", "from the road's centre to the termination on the side of lower kilometrage",
              Sign::positive)
          .optional<&ApproachLengths::increasing>("increasing", "the same on the other side", Sign::positive)
          .done();
  return table;
}

template <>
const Table& table_of<Predictor>() {
  static const Table table =
      TableBuilder<Predictor>("a predictor")
          .required<&Predictor::crossing>("crossing", "the crossing that it works")
          .optional<&Predictor::track>("track",
                                       "which of the crossing's tracks; all that no other predictor names, if left out")
          .optional<&Predictor::model>("model", "a device profile, by built-in name or path")
          .required<&Predictor::frequency>("frequency", "of its signal", Sign::positive)
          .required<&Predictor::approaches>("approaches", "their lengths")
          .optional<&Predictor::island>("island", "the length of its island, centred on the road", Sign::positive)
          .optional<&Predictor::response>("response", "how long it takes to notice a train that enters or starts")
          .optional<&Predictor::balanced>("balanced", "the shorter approach is made up with a dummy load")
          .optional<&Predictor::settings>("settings", "as set on the device")
          .verify(verify_predictor)
          .done();
  return table;
}

template <>
const Table& table_of<Supply>() {
  static const Table table =
      TableBuilder<Supply>("a supply")
          .required<&Supply::type>("kind", "mains with a standby battery, or a battery alone")
          .optional<&Supply::capacity>("capacity", "of its battery")
          .optional<&Supply::load>("load", "the mean current drawn, leakage included", Sign::positive)
          .optional<&Supply::replace_every>("replace_every", "the longest time between changes of a primary battery",
                                            Sign::positive)
          .done();
  return table;
}

}  // namespace trackcheck
