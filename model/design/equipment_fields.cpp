#include <algorithm>
#include <set>

#include "model/design/collections.hpp"
#include "model/design/table_builder.hpp"

namespace trackcheck {
namespace {

template <class T>
void verify_relay(const T& receiver, const RecordCheck& check) {
  if (receiver.pickup && receiver.dropaway && *receiver.dropaway > *receiver.pickup) {
    check.error("dropaway", "'dropaway' ({}) is above 'pickup' ({})", *receiver.dropaway, *receiver.pickup);
  }
  if (receiver.pickup && receiver.max_current && *receiver.max_current < *receiver.pickup) {
    check.error("max_current", "'max_current' ({}) is below 'pickup' ({})", *receiver.max_current, *receiver.pickup);
  }
}

template <class T>
void verify_tuning(const T& zone, const RecordCheck& check) {
  std::set<double> seen;
  for (const Tuning& each : zone.tuning) {
    if (!seen.insert(each.frequency.si()).second) check.error("tuning", "'tuning' gives {} twice", each.frequency);
  }
}

void verify_equipment(const EquipmentType& type, const RecordCheck& check) {
  verify_relay(type, check);
  verify_tuning(type, check);
}

void verify_ends(const Section& section, const RecordCheck& check) {
  const auto& [heads, joints] = *section.bounded_by;
  if (section.at_bonding_level() || section.type == SectionType::overlay) {
    check.error("bounded_by", "section {} ends where its rails and equipment say, so it takes no 'bounded_by'",
                section);
  } else if (heads.empty() && joints.empty()) {
    check.error("bounded_by", "'bounded_by' needs 'heads' or 'joints'");
  } else if (section.type != SectionType::unspecified &&
             !(section.is_track_circuit() ? heads.empty() : joints.empty())) {
    check.error("bounded_by", "an axle counter is bounded by heads, and a track circuit by joints");
  }
}

void verify_section(const Section& section, const RecordCheck& check) {
  if (section.bounded_by) verify_ends(section, check);
  constexpr int highest_sil = 4;
  if (section.type == SectionType::overlay && (!section.feed || section.receivers.empty())) {
    check.error("type", "overlay {} needs a 'feed' and 'receivers': it runs from one to the other", section);
  } else if (!section.is_track_circuit() && (section.feed || !section.receivers.empty())) {
    check.error("type", "axle counter {} has no feed or receivers: place it with 'within'", section);
  } else if (!section.within && !section.feed) {
    check.error("type", "section {} needs 'within' or a 'feed', to say where it is", section);
  }
  if (section.sil > highest_sil) check.error("sil", "safety integrity levels run from 0 to 4");
  if (section.link_sil > highest_sil) check.error("link_sil", "safety integrity levels run from 0 to 4");
  if (section.data_link == false && section.link_sil)
    check.error("link_sil", "section {} has 'data_link: false', so it can have no 'link_sil'", section);
}

void verify_treadle(const Treadle& treadle, const RecordCheck& check) {
  if (treadle.mechanical == false && (treadle.travel || treadle.depression))
    check.error("mechanical", "treadle {} is not mechanical, so it can have no 'travel' or 'depression'", treadle);
}

void verify_loop(const Loop& loop, const RecordCheck& check) {
  if (loop.moving_metal == false && loop.moving_clearance)
    check.error("moving_clearance", "loop {} has 'moving_metal: false', so it can have no 'moving_clearance'", loop);
}

void verify_vehicle(const Vehicle& vehicle, const RecordCheck& check) {
  constexpr std::size_t most_axles = 200;
  constexpr Length longest = metres(1000);
  if (vehicle.length > longest) check.error("length", "a vehicle may be at most {} long", longest);
  if (vehicle.axles.size() < 2 || vehicle.axles.size() > most_axles) {
    check.error("axles", "a vehicle has from 2 to {} axles", most_axles);
  } else if (std::ranges::adjacent_find(vehicle.axles, std::greater_equal()) != vehicle.axles.end()) {
    check.error("axles", "'axles' are positions from the front, so each must be above the one before");
  } else if (vehicle.axles.back() > vehicle.length) {
    check.error("axles", "the axle at {} is beyond the vehicle's length of {}", vehicle.axles.back(), vehicle.length);
  }
}

void verify_substation(const Substation& substation, const RecordCheck& check) {
  if (substation.connections.empty()) check.error("connections", "a substation needs at least one connection");
}

template <class T>
TableBuilder<T> wheel_sensor(std::string_view name) {
  return TableBuilder<T>(name)
      .place("where it senses wheels")
      .template optional<&T::min_wheel>("min_wheel", "the smallest wheel diameter that it takes")
      .template optional<&T::max_speed>("max_speed", "the highest speed that it takes", Sign::positive);
}

}  // namespace

template <>
const Table& table_of<Joint>() {
  static const Table table =
      TableBuilder<Joint>("a joint")
          .place("where the rail is cut")
          .optional<&Joint::rail>("rail", "the rail that it cuts, looking toward increasing kilometrage")
          .optional<&Joint::bypass>("bypass", "a predictor's coupler bridges it")
          .done();
  return table;
}

template <>
const Table& table_of<Impedance>() {
  static const Table table =
      TableBuilder<Impedance>("an impedance")
          .required<&Impedance::resistance>("resistance", "with that of its leads")
          .optional<&Impedance::reactance>("reactance", "in series; negative if capacitive", Sign::any)
          .done();
  return table;
}

template <>
const Table& table_of<Tuning>() {
  static const Table table =
      TableBuilder<Tuning>("a zone's tuning")
          .required<&Tuning::frequency>("frequency", "at which these figures hold", Sign::positive)
          .required<&Tuning::coil>("coil", "across the rails at the centre")
          .required<&Tuning::far>("far", "all that the other side's equipment puts across the rails")
          .optional<&Tuning::near>("near", "this side's unit, unless the feed's or receiver's figures include it")
          .done();
  return table;
}

template <>
const Table& table_of<TunedZone>() {
  static const Table table =
      TableBuilder<TunedZone>("a tuned zone")
          .place("the centre, where the two circuits meet")
          .required<&TunedZone::length>("length", "between the tuning units", Sign::positive)
          .optional<&TunedZone::type>("type", "a pack's `equipment`, for the `tuning` if it is left out here")
          .optional<&TunedZone::tuning>("tuning", "its figures, at the frequency of each side")
          .verify(verify_tuning<TunedZone>)
          .done();
  return table;
}

template <>
const Table& table_of<Head>() {
  static const Table table = wheel_sensor<Head>("a head").done();
  return table;
}

template <>
const Table& table_of<Treadle>() {
  static const Table table =
      wheel_sensor<Treadle>("a treadle")
          .optional<&Treadle::mechanical>("mechanical", "wheels press an arm; false for one that has none")
          .optional<&Treadle::travel>("travel", "how far a mechanical treadle's arm can be pressed")
          .optional<&Treadle::depression>("depression", "how far the deepest flange presses it")
          .verify(verify_treadle)
          .done();
  return table;
}

template <>
const Table& table_of<Loop>() {
  static const Table table =
      TableBuilder<Loop>("a loop")
          .place("the centre")
          .optional<&Loop::length>("length", "along the track", Sign::positive)
          .optional<&Loop::width>("width", "across it, centred on it", Sign::positive)
          .optional<&Loop::multiple>("multiple", "it is one of a system of several loops")
          .optional<&Loop::transposed>("transposed", "its wires cross near the centre")
          .optional<&Loop::shunted>("shunted", "hard wire shunts are fitted across the rails")
          .optional<&Loop::fixed_clearance>("fixed_clearance", "from its wire to the nearest fixed metal")
          .optional<&Loop::moving_metal>("moving_metal", "false if there is no rodding or other moving metal near it")
          .optional<&Loop::moving_clearance>("moving_clearance", "to moving metal, unless `moving_metal` is false")
          .verify(verify_loop)
          .done();
  return table;
}

template <>
const Table& table_of<Balise>() {
  static const Table table = TableBuilder<Balise>("a balise")
                                 .place("where it lies")
                                 .optional<&Balise::code>("code", "the identity that it sends")
                                 .done();
  return table;
}

template <>
const Table& table_of<ImpedanceBond>() {
  static const Table table =
      TableBuilder<ImpedanceBond>("an impedance bond")
          .place("where it is connected across the rails")
          .optional<&ImpedanceBond::rating>("rating", "the traction current that it can carry", Sign::positive)
          .optional<&ImpedanceBond::core>("kind", "its core")
          .optional<&ImpedanceBond::tuned>("tuned", "it is tuned so as not to shunt the predictors that work over it")
          .optional<&ImpedanceBond::resistance>("resistance", "from rail to rail; alone, that of a resonated bond")
          .optional<&ImpedanceBond::inductance>("inductance", "from rail to rail", Sign::positive)
          .done();
  return table;
}

template <>
const Table& table_of<Capacitor>() {
  static const Table table = TableBuilder<Capacitor>("a capacitor")
                                 .place("where it is connected across the rails")
                                 .required<&Capacitor::capacitance>("capacitance", "its value", Sign::positive)
                                 .done();
  return table;
}

template <>
const Table& table_of<RailPlace>() {
  static const Table table =
      TableBuilder<RailPlace>("a place on a rail")
          .place("the kilometrage on that track")
          .required<&RailPlace::rail>("rail", "which rail, looking toward increasing kilometrage")
          .done();
  return table;
}

template <>
const Table& table_of<Bond>() {
  static const Table table =
      TableBuilder<Bond>("a bond")
          .required<&Bond::from>("from", "one end; an impedance bond's id means its neutral")
          .required<&Bond::to>("to", "the other end")
          .optional<&Bond::type>("kind", "a signalling bond is not counted on to carry traction current")
          .optional<&Bond::cables>("cables", "how many cables", Sign::positive)
          .optional<&Bond::resistance>("resistance", "of all its cables together")
          .done();
  return table;
}

template <>
const Table& table_of<Substation>() {
  static const Table table =
      TableBuilder<Substation>("a substation")
          .required<&Substation::connections>("connections", "where its return cables land")
          .optional<&Substation::current>("current", "the designed traction current", Sign::positive)
          .verify(verify_substation)
          .done();
  return table;
}

template <>
const Table& table_of<Feed>() {
  static const Table table =
      TableBuilder<Feed>("a feed")
          .place("where it is connected")
          .optional<&Feed::positive>("positive", "the positive rail; giving it puts the section at bonding level")
          .optional<&Feed::type>("type", "a pack's `equipment`, for the figures that are left out here")
          .optional<&Feed::voltage>("voltage", "the source voltage", Sign::positive)
          .optional<&Feed::resistance>("resistance", "the resistance in series with it")
          .optional<&Feed::reactance>("reactance", "in series with that; negative if capacitive", Sign::any)
          .optional<&Feed::lead_resistance>("lead_resistance", "of both cables to the rails")
          .done();
  return table;
}

template <>
const Table& table_of<Receiver>() {
  static const Table table =
      TableBuilder<Receiver>("a receiver")
          .place("where it is connected")
          .optional<&Receiver::type>("type", "a pack's `equipment`, for the figures that are left out here")
          .optional<&Receiver::resistance>("resistance", "of the relay or receiver", Sign::positive)
          .optional<&Receiver::reactance>("reactance", "in series with that; negative if capacitive", Sign::any)
          .optional<&Receiver::pickup>("pickup", "the current at which it shows clear", Sign::positive)
          .optional<&Receiver::dropaway>("dropaway", "the current at which it shows occupied", Sign::positive)
          .optional<&Receiver::max_current>("max_current", "the highest current that it may be given", Sign::positive)
          .optional<&Receiver::lead_resistance>("lead_resistance", "of both cables to the rails")
          .verify(verify_relay<Receiver>)
          .done();
  return table;
}

template <>
const Table& table_of<RatedLength>() {
  static const Table table =
      TableBuilder<RatedLength>("a row of a maker's table")
          .required<&RatedLength::ballast>("ballast", "the wettest for which the row holds", Sign::positive)
          .optional<&RatedLength::frequency>("frequency", "every frequency, if left out", Sign::positive)
          .required<&RatedLength::length>("length", "the most track that a circuit may have", Sign::positive)
          .done();
  return table;
}

template <>
const Table& table_of<EquipmentType>() {
  using Type = EquipmentType;
  static const Table table =
      TableBuilder<Type>("a type of equipment")
          .optional<&Type::voltage>("voltage", "a feed's source voltage", Sign::positive)
          .optional<&Type::resistance>("resistance", "of a receiver, or in series with a feed", Sign::positive)
          .optional<&Type::reactance>("reactance", "in series with that; negative if capacitive", Sign::any)
          .optional<&Type::pickup>("pickup", "the current at which a receiver shows clear", Sign::positive)
          .optional<&Type::dropaway>("dropaway", "the current at which it shows occupied", Sign::positive)
          .optional<&Type::max_current>("max_current", "the highest current that it may be given", Sign::positive)
          .optional<&Type::tuning>("tuning", "a tuned zone's figures, at each frequency")
          .optional<&Type::lengths>("lengths", "the maker's table, for an HVI, overlay or coded circuit")
          .optional<&Type::shunt>("shunt", "the drop shunt that the maker promises within that table", Sign::positive)
          .verify(verify_equipment)
          .done();
  return table;
}

template <>
const Table& table_of<SectionEnds>() {
  static const Table table =
      TableBuilder<SectionEnds>("a section's ends")
          .optional<&SectionEnds::heads>("heads", "those of an axle counter, which may then overlap others")
          .optional<&SectionEnds::joints>("joints", "those of a track circuit at scheme level")
          .done();
  return table;
}

template <>
const Table& table_of<Section>() {
  static const Table table =
      TableBuilder<Section>("a section")
          .required<&Section::type>("type", "how it detects trains")
          .optional<&Section::within>("within", "any place inside it")
          .optional<&Section::bounded_by>("bounded_by", "its own boundaries, where it runs on past others")
          .optional<&Section::feed>("feed", "the feed or transmitter")
          .optional<&Section::receivers>("receivers", "its relays or receivers")
          .optional<&Section::frequency>("frequency", "for `ac`, `audio` and `overlay`", Sign::positive)
          .optional<&Section::modulated>("modulated", "its signal is coded or modulated")
          .optional<&Section::drop_time>("drop_time", "the delay in showing occupied")
          .optional<&Section::pickup_time>("pickup_time", "the delay in showing clear")
          .optional<&Section::filter>("filter", "a filter keeps it from loading a predictor")
          .optional<&Section::immune>("immune", "it is immune to the traction current")
          .optional<&Section::rails>(
              "rails", "how many rails are insulated: a claim, which is held against the joints and bonds")
          .optional<&Section::supply>("supply", "what powers it")
          .optional<&Section::reset>("reset", "how an axle counter is reset")
          .optional<&Section::relay>("relay",
                                     "the parent of its repeats; if left out, its id, with or without a closing R")
          .optional<&Section::repeats>("repeats", "each repeat relay, and what drives it")
          .optional<&Section::sil>("sil", "its safety integrity level")
          .optional<&Section::data_link>("data_link", "false if no data link carries its state")
          .optional<&Section::link_sil>("link_sil", "the integrity level of that link, unless `data_link` is false")
          .verify(verify_section)
          .done();
  return table;
}

template <>
const Table& table_of<Vehicle>() {
  static const Table table =
      TableBuilder<Vehicle>("a vehicle")
          .required<&Vehicle::length>("length", "over the couplers", Sign::positive)
          .required<&Vehicle::axles>("axles", "positions from the front")
          .optional<&Vehicle::max_speed>("max_speed", "the track's speed if left out", Sign::positive)
          .optional<&Vehicle::acceleration>("acceleration", "unpowered if left out")
          .optional<&Vehicle::braking>("braking", "the service braking rate", Sign::positive)
          .optional<&Vehicle::wheel_diameter>("wheel_diameter", "of the smallest wheel, fully worn", Sign::positive)
          .optional<&Vehicle::shunt>("shunt", "the resistance that it puts across the rails")
          .optional<&Vehicle::shunt_enhancer>("shunt_enhancer", "it carries a shunt enhancer")
          .verify(verify_vehicle)
          .done();
  return table;
}

}  // namespace trackcheck
