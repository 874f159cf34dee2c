#pragma once

#include "checks/analysis/circuits/circuit_model.hpp"
#include "checks/analysis/on_demand.hpp"
#include "checks/physics/adjustment.hpp"
#include "checks/physics/rail_breaks.hpp"

namespace trackcheck {

// All that can be worked out for one track circuit from what the design gives. Each figure is worked out when first
// asked for, and is empty where an input that it needs is missing.
class Solution {
 public:
  // `length` is that of all the section's track.
  Solution(const Section& of, CircuitModel modelled, Length length)
      : section(of), model(std::move(modelled)), length_(length) {}

  const Section& section;
  const CircuitModel model;

  // All that is missing, to solve it wet and clear, or dry and shunted.
  std::vector<Need> needs_wet() const;
  std::vector<Need> needs_dry() const;
  // All that any of the figures lacks.
  std::vector<Need> needs() const;

  // The amps in each receiver, from its own feed, with the track clear.
  const std::vector<double>& wet() const;
  const std::vector<double>& dry() const;
  // As wet(), or with the steady feeds of other circuits on too, where that gives less.
  const std::vector<double>& least_wet() const;
  // The polarities that are not given, if those feeds could keep a receiver from picking up when wet.
  std::vector<Need> polarities_for_pickup() const;
  // With the railway's test shunt at the worst place, in dry ballast.
  const std::optional<ShuntSweep::Worst>& shunted() const { return shunting().worst; }
  // None, also where it does not pick up even when dry.
  const std::optional<ShuntSweep::DropShunt>& drop_shunt() const { return shunting().drop; }
  // The break that leaves most current in the receivers. None, also where no rail is in series.
  const std::optional<RailBreak>& broken() const;

  // As shares of the pickup and the dropaway: negative where the circuit fails.
  std::optional<double> pickup_margin() const;
  std::optional<double> drop_margin() const;

  // How far it could be stretched and adjusted. These are sought only where nothing is missing.
  struct Adjustment {
    std::optional<Length> longest;
    std::optional<FeedRange> feed;  // without the leads
  };
  const Adjustment& adjustment() const;

  // With the test shunt at each of those places, in dry ballast. Nothing for a place that is not in the circuit.
  std::vector<std::optional<Weakest>> shunted_at(std::span<const Place> places) const;

  // The circuit alone, in dry ballast. It needs a model that lacks nothing, and `ballast_max`.
  const Response& dry_response() const;

  // One point of a curve: the amps in each receiver at some value of what is varied.
  struct Sample {
    double at;
    std::vector<double> currents;
  };
  // For each track, against the kilometrage of the test shunt in metres. It needs shunted().
  std::map<Ref<Track>, std::vector<Sample>> shunt_curves() const;
  // With the track clear, against the ballast in ohm.m, up to ten times the wettest. It needs wet().
  std::vector<Sample> ballast_curve() const;

 private:
  struct Shunting {
    std::optional<ShuntSweep::Worst> worst;
    std::optional<ShuntSweep::DropShunt> drop;
  };
  const Shunting& shunting() const;

  Length length_;
  OnDemand<std::vector<double>> wet_;
  OnDemand<std::vector<double>> least_wet_;
  OnDemand<std::vector<double>> dry_;
  OnDemand<Shunting> shunting_;
  OnDemand<std::optional<RailBreak>> broken_;
  OnDemand<Adjustment> adjustment_;
  OnDemand<Response> dry_response_;
};

}  // namespace trackcheck
