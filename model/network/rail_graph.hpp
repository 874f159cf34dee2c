#pragma once

#include "model/network/rail_crossings.hpp"
#include "model/source/input.hpp"

namespace trackcheck {

// A tie is a point at which conductors meet (not a sleeper). A net is a set of ties that conductors join together.
struct Tie;
struct Net;

// One length of rail, cable or winding, between two ties.
struct Conductor {
  enum class Form : std::uint8_t { rail, crossing, closure, bond, winding, return_cable, coupler };
  Form form;
  std::array<Ref<Tie>, 2> ends;  // a rail's are at its edge's `from` and `to`
  ObjectRef object{};            // the pointwork, bond, impedance bond, substation, joint or tuned zone
};

// What a kind of current can flow through.
enum class Conduction : std::uint8_t {
  signalling,  // rails, crossings and every bond; joints stop it
  audio,       // the same, but tuned zones stop it too
  traction,    // rails, crossings, impedance bonds, and bonds other than signalling ones
  predictor,   // as signalling, with the couplers across joints, and impedance bonds that are not tuned
  anything     // all that there is, with a coupler for each rail of every joint and tuned zone
};

// Every rail and cable as a graph. The two rails of each edge are its first conductors.
class RailGraph {
 public:
  RailGraph(const Design& design, const TrackGraph& graph, const RailCrossings& crossings, Conduction conduction);

  // These three convert between a rail's conductor and its edge and side. The last two must be given a rail.
  static Ref<Conductor> rail(Ref<Edge> edge, Side side) { return {edge.index * 2 + (side == Side::left ? 0 : 1)}; }
  static Ref<Edge> edge_of(Ref<Conductor> rail) { return {rail.index / 2}; }
  static Side side_of(Ref<Conductor> rail) { return rail.index % 2 == 0 ? Side::left : Side::right; }

  const Conductor& operator[](Ref<Conductor> conductor) const { return conductors_[conductor.index]; }
  std::size_t tie_count() const { return nets_.size(); }
  // The conductors that meet at the tie.
  std::span<const Ref<Conductor>> at(Ref<Tie> tie) const { return incident_[tie.index]; }
  // The tie at the conductor's other end.
  Ref<Tie> across(Ref<Conductor> conductor, Ref<Tie> from) const {
    const auto& ends = (*this)[conductor].ends;
    return ends[0] == from ? ends[1] : ends[0];
  }

  // The tie on one rail of the step's track, where the step starts.
  Ref<Tie> tie(Step step, Side side) const { return (*this)[rail(step.edge(), side)].ends.at(step.index % 2); }
  Ref<Tie> tie(const TrackGraph& graph, const RailCrossing::Rail& at) const {
    return tie(graph.leaving(at.place, at.back), at.place.rail);
  }
  Ref<Tie> neutral(Ref<ImpedanceBond> bond) const { return {first_neutral_ + bond.index}; }
  // The tie at which a substation's return cables meet.
  Ref<Tie> busbar(Ref<Substation> substation) const { return {first_busbar_ + substation.index}; }
  Ref<Net> net(Ref<Tie> tie) const { return nets_[tie.index]; }
  Ref<Net> net(Ref<Edge> edge, Side side) const { return net((*this)[rail(edge, side)].ends[0]); }

 private:
  std::uint32_t lay_rails(const Design& design, const TrackGraph& graph, bool cut_at_zones);
  void add_cables(const Design& design, const TrackGraph& graph, Conduction conduction);
  void add_couplers(const Design& design, const TrackGraph& graph, Conduction conduction);

  std::vector<Conductor> conductors_;
  Groups<Ref<Conductor>> incident_;
  std::vector<Ref<Net>> nets_;  // by tie
  std::uint32_t first_neutral_ = 0;
  std::uint32_t first_busbar_ = 0;
};

// The rail graphs for track circuits. Audio circuits may need their own, because tuned zones stop only their current.
class SignallingRails {
 public:
  SignallingRails(const Design& design, const TrackGraph& graph, const RailCrossings& crossings);
  const RailGraph& of(const Section& section) const {
    return audio_ && section.type == SectionType::audio ? *audio_ : plain_;
  }

 private:
  RailGraph plain_;
  std::optional<RailGraph> audio_;
};

// Reports an error for each cable that is connected exactly on a joint, since it could be on either side of it.
void refuse_cables_on_joints(Input& input, const Design& design, const TrackGraph& graph);

}  // namespace trackcheck
