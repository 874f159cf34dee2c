#include <algorithm>

#include "model/design/collections.hpp"
#include "model/design/table_builder.hpp"

namespace trackcheck {
namespace {

constexpr Length longest_approach = metres(20'000);

void verify_conditions(const Crossing& crossing, const RecordCheck& check) {
  for (const ApproachCondition& condition : crossing.conditions) {
    for (const Ref<Section> section : condition.sections) {
      const bool calls_the_lights =
          crossing.preemption && std::ranges::count(crossing.preemption->sections, section) > 0;
      if (std::ranges::count(crossing.approaches, section) == 0 && !calls_the_lights)
        check.error("conditions", "section {} is not one of its 'approaches'", check.design[section]);
    }
  }
}

void verify_crossing(const Crossing& crossing, const RecordCheck& check) {
  for (const Ref<Section> section : crossing.island) {
    if (std::ranges::count(crossing.approaches, section) > 0)
      check.error("island", "section {} is an approach too", check.design[section]);
  }
  for (const Place& road : crossing.places()) {
    if (std::ranges::count(crossing.not_crossed, road.track) > 0)
      check.error("not_crossed", "the crossing is on track {}", check.design[road.track]);
  }
  for (const Hold& hold : crossing.holds) {
    if (crossing.hold_at(hold.signal) != &hold)
      check.error("holds", "signal {} is given twice", check.design[hold.signal]);
  }
  verify_conditions(crossing, check);
}

void verify_condition(const ApproachCondition& condition, const RecordCheck& check) {
  if (condition.is_any()) check.error("sections", "say when they count: give 'normal', 'reverse' or 'cleared'");
}

template <class T>
void verify_striker(const T& striker, const RecordCheck& check) {
  if (static_cast<bool>(striker.treadle) == static_cast<bool>(striker.head))
    check.error("treadle", "give a 'treadle' or a 'head', and not both");
}

template <class T>
TableBuilder<T> striker_keys(std::string_view name) {
  TableBuilder<T> builder(name);
  builder.template optional<&Striker::treadle>("treadle", "the treadle")
      .template optional<&Striker::head>("head", "or the axle counter head")
      .template optional<&Striker::toward>("toward", "the one movement that works it, along its own track")
      .verify(verify_striker<T>);
  return builder;
}

template <class T>
TableBuilder<T>& route_keys(TableBuilder<T>& builder) {
  return builder.template optional<&Route::normal>("normal", "only while these turnouts lie for their own track")
      .template optional<&Route::reverse>("reverse", "only while these lie for their branch")
      .template optional<&Route::cleared>("cleared", "only once these signals have been called to clear");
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
const Table& table_of<ApproachCondition>() {
  static const Table table =
      route_keys(TableBuilder<ApproachCondition>("a condition")
                     .required<&ApproachCondition::sections>("sections", "the approaches that it applies to"))
          .verify(verify_condition)
          .done();
  return table;
}

template <>
const Table& table_of<Striker>() {
  static const Table table = striker_keys<Striker>("a strike-out").done();
  return table;
}

template <>
const Table& table_of<StrikeInSensor>() {
  static const Table table = route_keys(striker_keys<StrikeInSensor>("a strike-in")
                                            .optional<&StrikeInSensor::response>(
                                                "response", "from the first wheel until the crossing is told"))
                                 .done();
  return table;
}

template <>
const Table& table_of<Hold>() {
  static const Table table =
      TableBuilder<Hold>("a hold")
          .required<&Hold::signal>("signal", "the signal")
          .required<&Hold::delay>("delay", "from the crossing being called until the signal clears")
          .optional<&Hold::always>(
              "always", "it does so for every train, struck in or not, and keeps the warning on until that has passed")
          .optional<&Hold::overrun_speed>(
              "overrun_speed", "the most at which a train can pass it at stop, if that is enforced", Sign::positive)
          .done();
  return table;
}

template <>
const Table& table_of<Preemption>() {
  static const Table table =
      TableBuilder<Preemption>("a pre-emption")
          .required<&Preemption::time>("time", "what the lights need, from their call until the train arrives",
                                       Sign::positive)
          .optional<&Preemption::sections>("sections", "sections outside the approaches that call the lights early")
          .optional<&Preemption::prediction>("prediction", "the time at which a predictor is set to call them",
                                             Sign::positive)
          .done();
  return table;
}

template <>
const Table& table_of<Crossing>() {
  static const Table table =
      TableBuilder<Crossing>("a crossing")
          .place("the road's centre")
          .optional<&Crossing::type>("kind", "whether trains work a warning; one with approaches is judged as `active`")
          .optional<&Crossing::also>("also", "the road's centre on other tracks")
          .optional<&Crossing::not_crossed>("not_crossed", "tracks beside it that the road does not cross")
          .optional<&Crossing::width>("width", "the road's width, along the track")
          .optional<&Crossing::warning>("warning", "the time required; `min_warning` if left out", Sign::positive)
          .optional<&Crossing::approaches>("approaches", "the sections that start the warning, for fixed approaches")
          .optional<&Crossing::island>("island", "the sections over the road")
          .optional<&Crossing::delay>("delay", "from an approach showing occupied to the warning starting")
          .optional<&Crossing::in_part>("in_part", "only some of what works it is given, so it is not checked")
          .optional<&Crossing::stick>("stick", "a directional stick cuts out the approach that a train leaves by")
          .optional<&Crossing::auto_reset>("auto_reset", "the time after which it reopens the road if it sees no train")
          .optional<&Crossing::conditions>("conditions",
                                           "approaches that count only for some routes; any one entry will do")
          .optional<&Crossing::holds>("holds", "signals that hold a train while the warning runs")
          .optional<&Crossing::strike_in>("strike_in", "treadles and heads that start the warning")
          .optional<&Crossing::strike_out>("strike_out", "treadles and heads that end it")
          .optional<&Crossing::holding>("holding", "sections that keep the road closed for a second train")
          .optional<&Crossing::preemption>("preemption", "the call on nearby traffic lights")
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
          .optional<&Settings::continuous>("continuous",
                                           "positive start rings for as long as the shunt stays, with no timer")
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
