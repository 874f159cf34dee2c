#pragma once

#include <unordered_map>

#include "checks/analysis/circuits/circuit_model.hpp"

namespace trackcheck {

// Lays a site's rails and cables into a model, and numbers its nodes. Ties with nothing between them are one node.
class Wiring {
 public:
  // With `may_fail`, the circuit's own cables and joints are kept apart, its rails are parted where they may break, and
  // the model gets a trial for each.
  Wiring(const Site& of, CircuitModel& into, bool with_failures);

  const Site& site;
  CircuitModel& model;
  const bool may_fail;

  std::uint32_t node(Ref<Tie> tie);
  std::uint32_t fresh_node() { return model.circuit.nodes++; }
  // From the left rail to the right, where the step starts.
  RailCircuit::Port port(Step step);
  // The same, at a place in that section.
  RailCircuit::Port port(const Section& section, const Place& place);
  // Whether the site has both rails at that place.
  bool reaches(const Section& section, const Place& place) const;
  // The tuned zones in the site, in order.
  std::span<const Ref<TunedZone>> zones() const { return zones_; }
  // Whether the zone stops this frequency, and does not say how. It is then an open end, though its rails run on.
  bool is_open_end(const TunedZone& zone) const;

  // Finds the rails in which a break should be detected. The feed and the receivers must be in the model.
  void mark_proved_rails();

 private:
  struct Parting {
    std::size_t before;      // the piece of rail that ends there, in the circuit
    RailCircuit::Load link;  // to the next piece
  };
  struct OwnRail {
    Ref<Conductor> conductor;
    RailCircuit::Port ends;
    std::size_t index;  // in the circuit; of its first piece, if it is parted
    std::vector<Parting> partings;
  };
  Step step_at(const Section& section, const Place& place) const;
  bool is_weld(Ref<Conductor> each) const;
  bool may_open(const Conductor& conductor) const;
  std::uint32_t root(std::uint32_t tie);
  void lay_rails();
  // `in_a_zone` is the failure that a break in it would be, if the span is to be parted for that.
  void lay_span(Ref<Edge> edge, bool judged, const Failure* in_a_zone);
  void lay_rail(Ref<Conductor> rail, RailCircuit::Port ends, Stretch stretch, bool adjustable);
  void lay_cable(Ref<Conductor> each);
  void add_joint_trials();
  bool is_in_series(const OwnRail& rail) const;
  bool is_a_dead_end(const OwnRail& rail) const;

  std::unordered_map<std::uint32_t, std::uint32_t> welded_to_;  // by tie; every tie of the site is here
  std::unordered_map<std::uint32_t, std::uint32_t> nodes_;      // by the root of those
  std::vector<Ref<TunedZone>> zones_;
  std::vector<OwnRail> own_rails_;
};

}  // namespace trackcheck
