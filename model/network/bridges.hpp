#pragma once

#include "model/network/rail_graph.hpp"

namespace trackcheck {

// The conductors that no other path goes round, found for the whole graph in one pass.
class Bridges {
 public:
  explicit Bridges(const RailGraph& rails);

  // Adds each conductor whose loss would part the two ties, which must be in one net.
  void between(Ref<Tie> a, Ref<Tie> b, std::vector<Ref<Conductor>>& found) const;

 private:
  // Ties that no single break can part. The bridges join these meshes into trees.
  struct Mesh {
    Ref<Mesh> parent;
    Ref<Conductor> bridge;
    std::uint32_t depth = 0;
  };
  std::vector<Mesh> meshes_;
  std::vector<Ref<Mesh>> mesh_of_;
};

// The shortest run of conductors from one tie to another in its net.
std::vector<Ref<Conductor>> route_between(const TrackGraph& graph, const RailGraph& rails, Ref<Tie> from, Ref<Tie> to);

}  // namespace trackcheck
