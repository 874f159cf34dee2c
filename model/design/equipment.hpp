#pragma once

#include <bitset>
#include <variant>

#include "model/design/crossing.hpp"

namespace trackcheck {

struct Joint : ObjectOf<Joint, Kind::joint>, Place {
  Rails rail = Rails::both;
  bool bypass = false;

  bool cuts(Side side) const { return rail == Rails::both || (rail == Rails::left) == (side == Side::left); }
};

struct Impedance {
  Resistance resistance;
  Resistance reactance;  // negative for a capacitive one
};

// What a tuned zone puts across the rails at one frequency.
struct Tuning : Annotated {
  Frequency frequency;
  Impedance coil;
  Impedance far;                  // at the end whose circuit has another frequency
  std::optional<Impedance> near;  // at the end whose circuit has this one
};

struct TunedZone : ObjectOf<TunedZone, Kind::tuned_zone>, Place {
  Length length;
  std::string type;
  std::vector<Tuning> tuning;
  bool tuning_from_type = false;
};

struct WheelSensor : Place {
  std::optional<Length> min_wheel;
  std::optional<Speed> max_speed;
};
struct Head : ObjectOf<Head, Kind::head>, WheelSensor {};
struct Treadle : ObjectOf<Treadle, Kind::treadle>, WheelSensor {
  std::optional<bool> mechanical;
  std::optional<Length> travel;
  std::optional<Length> depression;
};
struct Loop : ObjectOf<Loop, Kind::loop>, Place {
  std::optional<Length> length;
  std::optional<Length> width;
  bool multiple = false;
  bool transposed = false;
  std::optional<bool> shunted;
  std::optional<Length> fixed_clearance;
  std::optional<bool> moving_metal;
  std::optional<Length> moving_clearance;
};
struct Balise : ObjectOf<Balise, Kind::balise>, Place {
  std::string code;
};

struct ImpedanceBond : ObjectOf<ImpedanceBond, Kind::impedance_bond>, Place {
  std::optional<Current> rating;
  Core core = Core::iron;
  bool tuned = false;
  std::optional<Resistance> resistance;
  std::optional<Inductance> inductance;
};

struct Capacitor : ObjectOf<Capacitor, Kind::capacitor>, Place {
  Capacitance capacitance;
};

struct RailPlace : Place {
  Side rail = Side::left;
};

// Where a cable lands: on a rail, or on an impedance bond's neutral.
using Connection = std::variant<RailPlace, Ref<ImpedanceBond>>;

struct Bond : ObjectOf<Bond, Kind::bond> {
  Connection from;
  Connection to;
  BondKind type = BondKind::signalling;
  int cables = 1;
  Resistance resistance;
};

struct Substation : ObjectOf<Substation, Kind::substation> {
  std::vector<Connection> connections;
  std::optional<Current> current;
};

// The figures of a feed or a receiver: its own, or those of a type that a pack names.
struct Equipment : Annotated {
  std::optional<Voltage> voltage;
  std::optional<Resistance> resistance;
  std::optional<Resistance> reactance;
  std::optional<Current> pickup;
  std::optional<Current> dropaway;
  std::optional<Current> max_current;
};

// A row of a maker's table: how long a circuit may be on that ballast.
struct RatedLength : Annotated {
  Ballast ballast;
  std::optional<Frequency> frequency;
  Length length;
};

// All that a pack can say of a type of feed, receiver or tuned zone.
struct EquipmentType : Equipment {
  std::vector<Tuning> tuning;
  std::vector<RatedLength> lengths;
  std::optional<Resistance> shunt;
};

struct Terminals : Place, Equipment {
  std::string type;
  Resistance lead_resistance;
  std::bitset<6> from_type{};  // which of its figures were filled in from its type
};

struct Feed : Terminals {
  std::optional<Side> positive;
};

struct Receiver : Terminals {};

// A map whose keys are the user's own words, in the order typed.
template <class T>
struct NamedValues {
  struct Item {
    std::string name;
    T value;
    Position position;
  };
  std::vector<Item> items;
};

// A section that lists its own ends may run past this many other boundaries.
inline constexpr std::size_t most_boundaries_passed = 200;

// The detectors at which a section ends, where it does not end at every one that it comes to.
struct SectionEnds {
  std::vector<Ref<Head>> heads;
  std::vector<Ref<Joint>> joints;

  std::vector<ObjectRef> all() const {
    std::vector<ObjectRef> both(heads.begin(), heads.end());
    both.insert(both.end(), joints.begin(), joints.end());
    return both;
  }
};

struct Section : ObjectOf<Section, Kind::section> {
  SectionType type = SectionType::unspecified;
  std::optional<Place> within;
  std::optional<SectionEnds> bounded_by;
  std::optional<Feed> feed;
  std::vector<Receiver> receivers;
  std::optional<Frequency> frequency;
  std::optional<bool> modulated;
  std::optional<Time> drop_time;
  std::optional<Time> pickup_time;
  bool filter = false;
  bool immune = false;
  std::optional<CircuitRails> rails;
  Ref<Supply> supply;
  std::optional<Reset> reset;
  std::string relay;
  NamedValues<std::string> repeats;
  std::optional<int> sil;
  std::optional<bool> data_link;
  std::optional<int> link_sil;

  bool is_track_circuit() const { return type != SectionType::axle_counter; }
  bool at_bonding_level() const { return feed && feed->positive && type != SectionType::overlay; }
};

struct Vehicle : ObjectOf<Vehicle, Kind::vehicle> {
  Length length;
  std::vector<Length> axles;
  std::optional<Speed> max_speed;
  std::optional<Acceleration> acceleration;
  std::optional<Acceleration> braking;
  std::optional<Length> wheel_diameter;
  std::optional<Resistance> shunt;
  bool shunt_enhancer = false;
};

}  // namespace trackcheck
