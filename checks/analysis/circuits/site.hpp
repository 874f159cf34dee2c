#pragma once

#include "model/network/network.hpp"

namespace trackcheck {

// How far from a circuit its site is followed, along the rails, and through how many places on them. An audio signal
// dies away much the sooner.
inline constexpr Length site_reach = metres(10'000);
inline constexpr Length audio_site_reach = metres(4000);
inline constexpr std::size_t most_site_ties = 800;

// The frequency at which a track circuit is solved: zero for a steady one. Nothing, if it has none or gives none.
std::optional<double> working_frequency(const Section& section);

// The tuned zones at which an audio circuit ends.
std::vector<Ref<TunedZone>> zones_of(const Network& network, const Section& section);

// The joints in a track circuit, and those that part it from what lies next to it. Sorted.
std::vector<Ref<Joint>> joints_of(const Network& network, const Section& section);

// The track circuit on the first track of any length from that step on. Null, if there is none.
const Section* circuit_ahead(const Network& network, Step step);

// The rails and cables that are connected to one track circuit, nearest first, as far as they matter.
class Site {
 public:
  enum class Extent : std::uint8_t {
    own_rails,
    connected,
    past_its_joints  // with what would be connected if the circuit's own joints failed
  };
  // `all` is the graph of Conduction::anything.
  Site(const Network& of, const RailGraph& all, const Section& around, Extent extent);

  const Network& network;
  const RailGraph& rails;
  const Section& section;
  const EdgeSet& own;

  std::span<const Ref<Conductor>> conductors() const { return conductors_; }  // sorted
  bool has(Ref<Conductor> conductor) const { return std::ranges::binary_search(conductors_, conductor); }
  // Whether the tie is on the circuit's own rails, or is the neutral of an impedance bond across them.
  bool is_own(Ref<Tie> tie) const { return std::ranges::binary_search(own_ties_, tie); }
  // Whether the conductor stands for a joint that insulates, and so conducts only when it has failed.
  bool insulates(const Conductor& conductor) const;
  // A scheme does not say which way the traction rail runs through its pointwork, so that rail is not followed out.
  bool leaves_out_traction_rail() const { return leaves_out_traction_rail_; }
  // Whether the site is so crowded that it was not followed as far as a cross bond may lie.
  bool is_cut_short() const { return cut_short_; }

 private:
  // The area of the scheme-level circuit on the edge, whose bonding is taken to be perfect. None, if there is none.
  Ref<Area> scheme_on(Ref<Edge> edge) const;
  Ref<Area> scheme_at(Ref<Tie> tie) const;
  bool is_followed(Ref<Conductor> each) const;
  void search();

  std::vector<Ref<Tie>> own_ties_;
  std::vector<Ref<Joint>> failing_;
  std::vector<Ref<Conductor>> conductors_;
  bool leaves_out_traction_rail_ = false;
  bool cut_short_ = false;
};

}  // namespace trackcheck
