#pragma once

#include "checks/analysis/circuits/failure.hpp"
#include "checks/analysis/circuits/site.hpp"
#include "checks/analysis/need.hpp"
#include "checks/analysis/on_demand.hpp"
#include "checks/packs/limit_book.hpp"
#include "checks/physics/response.hpp"

namespace trackcheck {

class Analysis;

// What one circuit gets of another's signal.
struct Interference {
  Ref<Section> from;
  bool induced = false;                        // and not conducted
  std::vector<RailCircuit::Port> receivers{};  // of that circuit, where it is conducted
  std::optional<Need> polarity{};              // what would give its phase, if it has one and that is not known
};

// A section and its site as the solver takes them, with the way back from its numbers to the track.
struct CircuitModel {
  RailCircuit circuit;
  std::vector<RailStretch> rails;     // where each of the circuit's rails lies
  std::vector<Need> needs;            // without these the circuit is empty
  std::string_view approximation;     // what the model leaves out, for this section
  double lead_resistance = 0;         // the part of the circuit's feed resistance that cannot be adjusted
  std::vector<Stray> strays;          // the other feeds of its frequency that are connected to it
  std::vector<Interference> sources;  // of those strays
  std::vector<Need> stray_needs;      // without these there may be more
  std::vector<Need> path_needs;       // without these there may be more ways round a break
  std::vector<FailureTrial> trials;   // only in a model made for them
  bool has_pickups = true;
  bool has_dropaways = true;
  std::optional<Limit<Ballast>> wet;
  std::optional<Limit<Ballast>> dry;
  std::optional<Limit<Resistance>> shunt;

  Weather wet_weather() const { return {wet->value.si(), true}; }
  Weather dry_weather() const { return {dry->value.si(), false}; }
  Place on_rail(std::size_t rail, double at) const {
    return {rails[rail].track, rails[rail].from + Length::from_si(at)};
  }
  Place on_span(std::size_t span, double at) const { return on_rail(circuit.spans[span].left, at); }
};

// Turns sections into circuits. Ask Analysis::whole for it.
class CircuitModeller {
 public:
  explicit CircuitModeller(const Analysis& analysis);

  // The section must be a track circuit. `underived` is what stood in the way of deriving it, if anything did.
  CircuitModel model(const Section& section, const std::optional<Need>& underived) const;
  // The same, with every part that may fail made separate, for a section whose model lacks nothing.
  CircuitModel model_for_failures(const Section& section) const;

  // The graph of all that conducts.
  const RailGraph& rails() const;

 private:
  class Builder;

  const Network& network_;
  const LimitBook& limits_;
  OnDemand<RailGraph> rails_;  // a design with no figures never needs it
  Groups<ObjectRef> across_;   // by vertex: impedance bonds, capacitors, roads and their edges, and bonds
};

}  // namespace trackcheck
