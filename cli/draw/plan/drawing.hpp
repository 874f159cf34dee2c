#pragma once

#include "checks/analysis/analysis.hpp"
#include "cli/draw/plan/sheets.hpp"
#include "model/network/network.hpp"

namespace trackcheck {

enum class DrawingKind : std::uint8_t { bonding, scheme, graph };
constexpr auto keywords(DrawingKind /*tag*/) { return words("bonding", "scheme", "graph"); }

class DesignDiff;

// What to draw. `from` and `to` crop a plan to those kilometrages.
struct DrawingRequest {
  DrawingKind kind = DrawingKind::bonding;
  std::string title;
  std::optional<Length> from{};
  std::optional<Length> to{};
  std::span<const Finding> findings{};
  bool with_key = true;                 // to the findings
  const DesignDiff* changes = nullptr;  // for a redline
  const Analysis* earlier = nullptr;    // for a redline, unless the design is new
  std::span<const RailStretch> path{};  // of a fault, to be highlighted
};

// A bonding or scheme plan; a graph of sections; and that graph for Graphviz.
// These throw std::runtime_error where the request cannot be met.
Scene draw_plan(const Analysis& analysis, const DrawingRequest& request);
Scene draw_graph(const Network& network, const DrawingRequest& request);
std::string graph_dot(const Network& network, const DrawingRequest& request);

}  // namespace trackcheck
