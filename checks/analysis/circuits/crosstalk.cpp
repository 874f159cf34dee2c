#include "checks/analysis/circuits/crosstalk.hpp"

#include <numeric>

#include "model/network/tuned_zones.hpp"

namespace trackcheck {
namespace {

// Coupling falls as the square of the distance. Here it is under a fiftieth of that between neighbouring tracks.
constexpr Length furthest_coupling = metres(30);
constexpr Length rail_head = {70};

// In henries for a metre, between two loops of that width side by side, from the field of four straight wires.
double mutual_inductance(Length width, Length apart) {
  constexpr double mu_over_two_pi = 2e-7;
  return -mu_over_two_pi * std::log1p(-std::pow(width.si() / apart.si(), 2));
}

// How many audio circuits have each frequency.
struct AudioFrequencies {
  explicit AudioFrequencies(const Analysis& analysis) {
    for (const Section& section : analysis.design.sections) {
      if (section.type == SectionType::audio && section.frequency) ++counts[section.frequency->si()];
    }
  }
  bool is_shared(double frequency) const {
    std::size_t sum = 0;
    for (const auto& [each, count] : counts) sum += is_same_frequency(each, frequency) ? count : 0;
    return sum > 1;
  }
  std::map<double, std::size_t> counts;
};

class Induction {
 public:
  Induction(const Analysis& analysis, const Section& section, const CircuitModel& model)
      : analysis_(analysis), network_(analysis.network), section_(section), model_(model) {
    constexpr Length standard_gauge{1435};
    const auto gauge = analysis.limits.find<&Limits::gauge>(section, Stricter::higher);
    width_ = (gauge ? gauge->value : standard_gauge) + rail_head;
  }

  void add_to(Strays& strays) const {
    note_unplaced_tracks(strays.needs);
    for (const Ref<Section> other : circuits_alongside()) {
      const Solution& solution = analysis_.solution(analysis_.design[other]);
      if (solution.dry().empty()) {
        std::ranges::copy(solution.needs_dry(), std::back_inserter(strays.needs));
        continue;
      }
      strays.signals.push_back(stray_from(solution));
      strays.sources.push_back({other, true});
    }
  }

 private:
  // At mains frequency induction is too weak to be worth a demand for offsets.
  void note_unplaced_tracks(std::vector<Need>& needs) const {
    if (section_.type != SectionType::audio || network_.offsets.is_one_line() ||
        !analysis_.whole<AudioFrequencies>().is_shared(model_.circuit.frequency))
      return;
    for (const Ref<Track> track : network_.tracks_of(section_)) {
      if (!analysis_.design[track].offset && !network_.offsets.is_crossover(track))
        needs.push_back(Need::key_of(track, "offset"));
    }
  }

  Ref<Edge> edge_at(const Place& place) const {
    const auto [first, last] = network_.graph.edges_of(place.track);
    const auto edges = network_.graph.edges().subspan(first, last - first);
    const auto found = std::ranges::upper_bound(edges, place.at, {}, &Edge::to);
    return found == edges.end() ? Ref<Edge>() : Ref<Edge>::at(first + (found - edges.begin()));
  }

  std::vector<Ref<Section>> circuits_alongside() const {
    // No circuit is shorter than this, so none is passed over.
    constexpr Length stride = metres(20);
    constexpr std::int64_t most_strides = 500;
    std::vector<Ref<Section>> found;
    for (const Stretch& own : stretches_of(network_.graph, network_.area(section_).edges)) {
      const std::int64_t strides = std::min(1 + (own.to - own.from).mm / stride.mm, most_strides);
      for (std::int64_t i = 0; i < strides; ++i) {
        const Place here{own.track, own.from + (own.to - own.from) *
                                                   ((static_cast<double>(i) + 0.5) / static_cast<double>(strides))};
        for (const Place& there : network_.offsets.abreast_of(here, furthest_coupling)) {
          const Ref<Edge> edge = edge_at(there);
          const Ref<Area> area = edge ? network_.coverage.circuit_on(edge) : Ref<Area>();
          if (area && disturbs(network_.section(area))) found.push_back(network_.section(area).ref());
        }
      }
    }
    sort_unique(found);
    return found;
  }

  bool disturbs(const Section& other) const {
    const std::optional<double> frequency = working_frequency(other);
    if (&other == &section_) return false;
    return frequency ? is_same_frequency(*frequency, model_.circuit.frequency) : other.type == section_.type;
  }

  // In henries, between two stretches of track. A loop turned end for end circulates the same way, so it has no sign.
  double coupling(const Stretch& a, const Stretch& b) const {
    const Offsets& offsets = network_.offsets;
    const std::optional<Length>& first = analysis_.design[a.track].offset;
    const std::optional<Length>& second = analysis_.design[b.track].offset;
    if (!first || !second || offsets.line_of(a.track) != offsets.line_of(b.track)) return 0;
    const Length apart = std::max(*first - *second, *second - *first);
    const auto along = [&](const Stretch& each) -> std::pair<Length, Length> {
      return std::minmax({offsets.along({each.track, each.from}), offsets.along({each.track, each.to})});
    };
    const Length abreast = std::min(along(a).second, along(b).second) - std::max(along(a).first, along(b).first);
    return abreast > Length() && apart > width_ ? mutual_inductance(width_, apart) * abreast.si() : 0;
  }

  // Of the states of the other circuit, the one that induces most.
  Stray stray_from(const Solution& other) const {
    const RailCircuit& circuit = model_.circuit;
    const auto& states = other.span_currents();
    std::vector<std::vector<Complex>> volts(states.size(), std::vector<Complex>(circuit.spans.size()));
    for (std::size_t ours = 0; ours < circuit.spans.size(); ++ours) {
      for (std::size_t theirs = 0; theirs < other.model.circuit.spans.size(); ++theirs) {
        const double henries =
            coupling(model_.rails[circuit.spans[ours].left], other.model.rails[other.model.circuit.spans[theirs].left]);
        for (std::size_t state = 0; state < states.size(); ++state)
          volts[state][ours] += Complex(0, circuit.omega() * henries) * states[state][theirs];
      }
    }
    const auto in_all = [](const std::vector<Complex>& each) {
      return std::norm(std::reduce(each.begin(), each.end()));
    };
    const std::vector<Complex>& worst = *std::ranges::max_element(volts, {}, in_all);
    // A voltage spread evenly along a line has the effect of a current drawn from one end and fed into the other.
    Stray stray;
    const Complex per_metre{circuit.rail_resistance, circuit.omega() * circuit.rail_inductance};
    for (std::size_t i = 0; i < circuit.spans.size(); ++i) {
      const RailCircuit::Span& span = circuit.spans[i];
      const Complex current = worst[i] * admittance_of(per_metre * circuit.length(span));
      stray.injections.insert(stray.injections.end(),
                              {{circuit.start(span), -current}, {circuit.finish(span), current}});
    }
    return stray;
  }

  const Analysis& analysis_;
  const Network& network_;
  const Section& section_;
  const CircuitModel& model_;
  Length width_;  // between the centres of the rails
};

void find_strongest(const Response& response, const Strays& strays, Crosstalk& found) {
  const std::vector<RailCircuit::Relay>& receivers = response.circuit().receivers;
  for (std::size_t i = 0; i < receivers.size(); ++i) {
    std::vector<double> currents;
    for (std::size_t signal = Response::first_unrelated; signal < response.signals(); ++signal)
      currents.push_back(receivers[i].current(magnitude(response.voltage(signal, response.number(receivers[i].port)))));
    const double sum = std::reduce(currents.begin(), currents.end());
    if (sum / receivers[i].dropaway <= found.alone.ratio) continue;
    found.alone = {i, sum, sum / receivers[i].dropaway};
    found.strongest = strays.sources[std::ranges::max_element(currents) - currents.begin()];
  }
}

}  // namespace

Strays strays_in(const Analysis& analysis, const Section& section, const CircuitModel& model) {
  Strays strays{model.strays, model.sources, model.stray_needs};
  if (model.circuit.frequency > 0) Induction(analysis, section, model).add_to(strays);
  return strays;
}

Crosstalk crosstalk_in(const Analysis& analysis, const Section& section) {
  const Solution& solution = analysis.solution(section);
  const CircuitModel& model = solution.model;
  Crosstalk found{solution.needs_dry()};
  if (!found.needs.empty()) return found;
  Strays strays = strays_in(analysis, section, model);
  found.needs = strays.needs;
  if (!strays.signals.empty() && !model.wet) found.needs.push_back(Need::limit("ballast_min"));
  if (strays.signals.empty() || !found.needs.empty()) return found;
  // A train may take away any one of them, so none is counted on to cancel another.
  for (Stray& stray : strays.signals) stray.in_step = false;
  const Response dry(model.circuit, model.dry_weather(), strays.signals);
  find_strongest(dry, strays, found);
  find_strongest(Response(model.circuit, model.wet_weather(), strays.signals), strays, found);
  if (solution.shunted()) found.shunted = ShuntSweep(dry).worst(model.shunt->value.si());
  return found;
}

}  // namespace trackcheck
