#include "checks/analysis/circuits/site_equipment.hpp"

#include "model/network/tuned_zones.hpp"

namespace trackcheck {
namespace {

// Adds a load, and the trials of it open and shorted.
void add_part(Wiring& wiring, const RailCircuit::Load& load, ObjectRef object, std::uint32_t part, bool may_fail) {
  wiring.model.circuit.loads.push_back(load);
  if (!may_fail) return;
  wiring.model.trials.push_back({{object, Failure::Mode::open, part}, {FailureTrial::opening(load)}});
  wiring.model.trials.push_back({{object, Failure::Mode::shorted, part}, {FailureTrial::shorting(load.port)}});
}

Need key_of_bond(const ImpedanceBond& bond, std::string_view key, std::string_view called) {
  Need need = Need::key_of(bond, key);
  need.called = called;
  return need;
}

// Puts a lead that may come off between each rail and the bond, and returns the bond's own terminals.
RailCircuit::Port add_leads(Wiring& wiring, const ImpedanceBond& bond, RailCircuit::Port rails) {
  using enum Failure::Mode;
  const RailCircuit::Port terminals{wiring.fresh_node(), wiring.fresh_node()};
  const RailCircuit::Load left{{rails.a, terminals.a}, 0};
  const RailCircuit::Load right{{rails.b, terminals.b}, 0};
  CircuitModel& model = wiring.model;
  model.circuit.loads.insert(model.circuit.loads.end(), {left, right});
  model.trials.insert(model.trials.end(), {{{bond, open}, {FailureTrial::opening(left), FailureTrial::opening(right)}},
                                           {{bond, one_lead_open, 0}, {FailureTrial::opening(left)}},
                                           {{bond, one_lead_open, 1}, {FailureTrial::opening(right)}},
                                           {{bond, shorted}, {FailureTrial::shorting(rails)}}});
  return terminals;
}

// What equipment that is given at one frequency presents at another, its reactance being one coil or one capacitor.
// Nothing, where that is an open circuit or is not known.
std::optional<Complex> load_of(const Section& owner, const Terminals& terminals, double frequency) {
  const std::optional<double> given_at = working_frequency(owner);
  if (!terminals.resistance || !given_at) return std::nullopt;
  const Complex given = impedance_of(terminals);
  if (*given_at == 0) return given.real();
  if (is_same_frequency(*given_at, frequency)) return given;
  // Audio equipment is tuned. What it presents at the frequency beside it is in a zone's `far`.
  if (owner.type == SectionType::audio || (given.imag() < 0 && frequency == 0)) return std::nullopt;
  return Complex(given.real(), given.imag() * (given.imag() < 0 ? *given_at / frequency : frequency / *given_at));
}

// Whether the two feeds keep a fixed phase, which their `positive` rails give.
bool keep_a_phase(const Section& a, const Section& b) {
  return a.type != SectionType::audio && b.type != SectionType::audio && working_frequency(a) == working_frequency(b);
}

Stray::Phase phase_between(const Section& a, const Section& b) {
  if (!keep_a_phase(a, b) || !a.at_bonding_level() || !b.at_bonding_level()) return Stray::Phase::unknown;
  const bool is_coded = a.type == SectionType::coded || b.type == SectionType::coded;
  return is_coded ? Stray::Phase::known : Stray::Phase::steady;
}

void add_stray(Wiring& wiring, const Section& other) {
  const Section& section = wiring.site.section;
  CircuitModel& model = wiring.model;
  const std::optional<double> frequency = working_frequency(other);
  if (!frequency && other.type == section.type) model.stray_needs.push_back(Need::key_of(other, "frequency"));
  if (!frequency || !is_same_frequency(*frequency, model.circuit.frequency)) return;
  if (!other.feed) return model.stray_needs.push_back(Need::key_of(other, "feed"));
  const Feed& feed = *other.feed;
  if (!wiring.reaches(other, feed)) return;
  if (!feed.voltage) model.stray_needs.push_back(Need::key_of(other, "feed.voltage"));
  if (!feed.resistance) model.stray_needs.push_back(Need::key_of(other, "feed.resistance"));
  if (!feed.voltage || !feed.resistance) return;
  const Stray::Phase phase = phase_between(section, other);
  const double sign = phase != Stray::Phase::unknown && feed.positive != section.feed->positive ? -1 : 1;
  const Complex current = sign * feed.voltage->si() * admittance_of(*load_of(other, feed, *frequency));
  model.strays.push_back({{{wiring.port(other, feed), current}}, phase});
  Interference& source = model.sources.emplace_back(Interference{other.ref()});
  for (const Receiver& receiver : other.receivers) {
    if (wiring.reaches(other, receiver)) source.receivers.push_back(wiring.port(other, receiver));
  }
  if (phase == Stray::Phase::unknown && keep_a_phase(section, other))
    source.polarity = Need::key_of(section.at_bonding_level() ? other : section, "feed.positive");
}

Complex complex_of(const Impedance& impedance) { return {impedance.resistance.si(), impedance.reactance.si()}; }

// Both rails run on through the zone, but the signal between them does not.
void add_open_end(Wiring& wiring, const TunedZone& zone, const std::array<ZoneHalf, 2>& halves) {
  CircuitModel& model = wiring.model;
  const std::uint32_t between = wiring.fresh_node();
  for (const ZoneHalf& half : halves) model.circuit.windings.push_back({wiring.port(half.first), between});
  if (!model.strays.empty()) model.stray_needs.push_back(Need::key_of(zone, "tuning"));
}

// A failure in the zones of the circuits next door can let the next circuit of this frequency through.
std::vector<Ref<TunedZone>> zones_that_guard(const Network& network, const Section& section) {
  std::vector<Ref<TunedZone>> zones = zones_of(network, section);
  if (zones.empty()) return zones;
  for (const Ref<Section> next : network.neighbours(section))
    std::ranges::copy(zones_of(network, network.design[next]), std::back_inserter(zones));
  return zones;
}

}  // namespace

Complex impedance_of(const Terminals& terminals) {
  return {terminals.resistance->si() + terminals.lead_resistance.si(), terminals.reactance.value_or(Resistance()).si()};
}

bool add_impedance_bond(Wiring& wiring, const ImpedanceBond& bond, RailCircuit::Port across, bool own) {
  RailCircuit& circuit = wiring.model.circuit;
  const bool steady = circuit.frequency == 0;
  const bool has_figures = bond.resistance || (!steady && bond.inductance);
  if (own && !has_figures) {
    wiring.model.needs.push_back(steady ? key_of_bond(bond, "resistance", "an impedance bond's resistance")
                                        : key_of_bond(bond, "inductance", "an impedance bond's inductance"));
  }
  if (own && wiring.may_fail) across = add_leads(wiring, bond, across);
  const double resistance = bond.resistance.value_or(Resistance()).si();
  if (has_figures || steady)
    circuit.loads.push_back({across, {resistance, circuit.omega() * bond.inductance.value_or(Inductance()).si()}});
  constexpr std::size_t halves = 2;
  const Ref<Tie> neutral = wiring.site.rails.neutral(bond.ref());
  // A resistance that is given alone is that of a resonated bond at its frequency, and not that of its copper.
  if (wiring.site.rails.at(neutral).size() > halves)
    circuit.windings.push_back({across, wiring.node(neutral), bond.inductance ? resistance : 0});
  return has_figures || steady;
}

void add_capacitor(Wiring& wiring, const Capacitor& capacitor, RailCircuit::Port across, bool own) {
  const double susceptance = wiring.model.circuit.omega() * capacitor.capacitance.si();
  const Complex impedance = susceptance > 0 ? Complex(0, -1 / susceptance) : 1 / least_leakage;
  add_part(wiring, {across, impedance}, capacitor, 0, own && wiring.may_fail);
}

void add_other_circuits(Wiring& wiring) {
  const Site& site = wiring.site;
  std::vector<Ref<Area>> areas;
  for (const Ref<Conductor> each : site.conductors()) {
    if (site.rails[each].form != Conductor::Form::rail || site.own.has(RailGraph::edge_of(each))) continue;
    const Ref<Area> area = site.network.coverage.circuit_on(RailGraph::edge_of(each));
    if (area && (areas.empty() || areas.back() != area)) areas.push_back(area);
  }
  sort_unique(areas);
  for (const Ref<Area> area : areas) {
    const Section& other = site.network.section(area);
    const auto add_load = [&](const Terminals& terminals) {
      const std::optional<Complex> load = load_of(other, terminals, wiring.model.circuit.frequency);
      if (load && wiring.reaches(other, terminals))
        wiring.model.circuit.loads.push_back({wiring.port(other, terminals), *load});
    };
    if (other.feed) add_load(*other.feed);
    std::ranges::for_each(other.receivers, add_load);
    add_stray(wiring, other);
  }
}

void add_tuned_zones(Wiring& wiring) {
  const Network& network = wiring.site.network;
  const double frequency = wiring.model.circuit.frequency;
  const std::vector<Ref<TunedZone>> failing =
      wiring.may_fail ? zones_that_guard(network, wiring.site.section) : std::vector<Ref<TunedZone>>();
  for (const Ref<TunedZone> ref : wiring.zones()) {
    const TunedZone& zone = network.design[ref];
    const std::array<ZoneHalf, 2> halves = halves_of(network.graph, zone);
    if (wiring.is_open_end(zone)) add_open_end(wiring, zone, halves);
    const Tuning* tuning = tuning_at(zone, frequency);
    if (tuning == nullptr) continue;
    const bool may_fail = contains(failing, ref);
    add_part(wiring, {wiring.port(halves[0].first), complex_of(tuning->coil)}, zone, Failure::coil, may_fail);
    for (const std::uint32_t unit : {Failure::lower_unit, Failure::higher_unit}) {
      const Section* side = circuit_ahead(network, halves.at(unit).first);
      const bool is_near = side != nullptr && side->frequency && is_same_frequency(side->frequency->si(), frequency);
      if (is_near && !tuning->near) continue;
      const Complex impedance = complex_of(is_near ? *tuning->near : tuning->far);
      add_part(wiring, {wiring.port(halves.at(unit).back), impedance}, zone, unit, may_fail);
    }
  }
}

}  // namespace trackcheck
