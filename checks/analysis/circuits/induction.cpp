#include "checks/analysis/circuits/induction.hpp"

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
          if (edge) add_disturbers_on(edge, found);
        }
      }
    }
    sort_unique(found);
    return found;
  }

  void add_disturbers_on(Ref<Edge> edge, std::vector<Ref<Section>>& found) const {
    for (const Ref<Area> area : network_.coverage.on(edge)) {
      if (disturbs(network_.section(area))) found.push_back(network_.section(area).ref());
    }
  }

  bool disturbs(const Section& other) const {
    std::optional<double> frequency = working_frequency(other);
    if (other.type == SectionType::overlay && other.frequency) frequency = other.frequency->si();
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

  // A train on the other circuit draws most current past this one where the two cease to be abreast, or where
  // the rails resonate with its feed.
  std::vector<std::optional<ShuntSweep::Spot>> trains_to_try(const CircuitModel& other) const {
    const Offsets& offsets = network_.offsets;
    std::vector<std::optional<ShuntSweep::Spot>> trains{std::nullopt};
    const std::vector<Stretch> ours = stretches_of(network_.graph, network_.area(section_).edges);
    for (std::size_t span = 0; span < other.circuit.spans.size(); ++span) {
      const Stretch& theirs = other.rails[other.circuit.spans[span].left];
      const Length start = offsets.along({theirs.track, theirs.from});
      const bool rises = offsets.along({theirs.track, theirs.to}) > start;
      constexpr Length stride = metres(25);
      constexpr std::int64_t most_strides = 40;
      const Length length = theirs.to - theirs.from;
      const std::int64_t strides = std::min(1 + length.mm / stride.mm, most_strides);
      std::vector<Length> places;
      for (std::int64_t i = 0; i <= strides; ++i) places.push_back({length.mm * i / strides});
      for (const Stretch& own : ours) {
        for (const Length end : {own.from, own.to}) {
          const Length past = offsets.along({own.track, end}) - start;
          places.push_back(std::clamp(rises ? past : -past, Length(), length));
        }
      }
      sort_unique(places);
      for (const Length at : places) trains.emplace_back(ShuntSweep::Spot{span, at.si()});
    }
    return trains;
  }

  // The volts in each span.
  std::vector<Complex> induced_by(const CircuitModel& other, std::span<const ShuntSweep::Flow> flows) const {
    const RailCircuit& circuit = model_.circuit;
    std::vector<Complex> volts(circuit.spans.size());
    for (const ShuntSweep::Flow& flow : flows) {
      const Place start = other.on_span(flow.span, flow.from);
      const Stretch theirs{start.track, start.at, other.on_span(flow.span, flow.to).at};
      for (std::size_t i = 0; i < volts.size(); ++i)
        volts[i] += Complex(0, circuit.omega() * coupling(model_.rails[circuit.spans[i].left], theirs)) * flow.current;
    }
    return volts;
  }

  // Of the states of the other circuit, the one that induces most.
  Stray stray_from(const Solution& other) const {
    const RailCircuit& circuit = model_.circuit;
    const auto in_all = [](const std::vector<Complex>& each) {
      return std::norm(std::reduce(each.begin(), each.end()));
    };
    const ShuntSweep sweep(other.dry_response());
    std::vector<Complex> worst(circuit.spans.size());
    for (const auto& train : trains_to_try(other.model)) {
      std::vector<Complex> volts = induced_by(other.model, sweep.flows(other.dry_response(), train));
      if (in_all(volts) > in_all(worst)) worst = std::move(volts);
    }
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

}  // namespace

void add_induced(const Analysis& analysis, const Section& section, const CircuitModel& model, Strays& strays) {
  if (model.circuit.frequency > 0) Induction(analysis, section, model).add_to(strays);
}

}  // namespace trackcheck
