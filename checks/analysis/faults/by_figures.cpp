// What each failure does to a circuit that can be solved.
#include "checks/analysis/circuits/crosstalk.hpp"
#include "checks/analysis/faults/fault.hpp"

namespace trackcheck {
namespace {

constexpr std::string_view must_be_detected = "stays clear, and a broken rail must be detected";

std::vector<RailCircuit::Port> ports_changed_in(const CircuitModel& model) {
  std::vector<RailCircuit::Port> ports;
  for (const FailureTrial& trial : model.trials)
    std::ranges::transform(trial.changes, std::back_inserter(ports), &FailureTrial::Change::port);
  return ports;
}

// A place at which a train on another circuit draws most current from that circuit's feed.
struct OtherTrain {
  Ref<Section> section;
  RailCircuit::Port port;
};

// At the receivers of the circuits of its frequency that are next to it, or next but one.
std::vector<OtherTrain> trains_near(const Network& network, const Section& section, const CircuitModel& model) {
  std::vector<Ref<Section>> near;
  for (const Ref<Section> next : network.neighbours(section)) {
    near.push_back(next);
    std::ranges::copy(network.neighbours(network.design[next]), std::back_inserter(near));
  }
  std::vector<OtherTrain> trains;
  for (const Interference& source : model.sources) {
    if (!contains(near, source.from)) continue;
    for (const RailCircuit::Port port : source.receivers) trains.push_back({source.from, port});
  }
  return trains;
}

class Trials {
 public:
  Trials(const Analysis& analysis, const Section& section, const CircuitModel& model)
      : analysis_(analysis), section_(section), model_(model), trains_(trains_near(analysis.network, section, model)) {
    const Strays strays = strays_in(analysis, section, model);
    polarities_ = strays.polarities();
    std::vector<RailCircuit::Port> ports = ports_changed_in(model);
    std::ranges::transform(trains_, std::back_inserter(ports), &OtherTrain::port);
    for (const Weather weather : {model.dry_weather(), model.wet_weather()})
      sound_.emplace_back(model.circuit, weather, strays.signals, ports);
    // A circuit that is wrong already tells nothing of what a failure would do.
    const Solution& solution = analysis.solution(section);
    never_clears_ = !solution.drop_shunt();
    if (never_clears_) {
      untriable_ = Need::finding("pickup-wet");
    } else if (!model.shunt) {
      untriable_ = Need::limit("shunt");
    } else if (*solution.drop_margin() < 0) {
      untriable_ = Need::finding("drop-shunt");
    } else if (worst_shunt(sound_).weakest.ratio > 1) {
      untriable_ = polarities_.empty() ? Need::finding("crosstalk") : polarities_.front();
    }
  }

  Fault run(const FailureTrial& trial) const {
    Fault fault{.failure = trial.failure, .section = section_.ref()};
    if (trial.rail) fault.broken_at = {model_.rails[*trial.rail].track, model_.rails[*trial.rail].to};
    std::vector<Response> failed = sound_;
    Weakest clear;
    for (Response& response : failed) {
      for (const auto& [port, admittance] : trial.changes) response.connect(port, admittance);
      const Weakest each = weakest_of(model_.circuit, [&](std::size_t i) { return response.clear_current(i); });
      if (each.ratio > clear.ratio) clear = each;
    }
    if (clear.ratio <= 1 || untriable_) return without_a_train(std::move(fault), clear);
    const Occupied worst = worst_shunt(failed);
    if (worst.weakest.ratio > 1) {
      fault.needs = polarities_;
      fault.also_occupied = worst.others;
      fault.unseen_at = model_.on_span(worst.span, worst.at);
      return with(std::move(fault), Fault::Outcome::unsafe, "stays clear", worst.weakest);
    }
    return without_a_train(std::move(fault), clear);
  }

  // The trials part each rail at a few places, wet and dry. This is the worst place and ballast for its own feed.
  std::optional<Fault> worst_break() const {
    const Solution& solution = analysis_.solution(section_);
    if (!solution.broken()) return std::nullopt;
    const auto& [rail, at, ballast, weakest] = *solution.broken();
    Fault fault{.failure = {section_, Failure::Mode::broken, Failure::series_rail},
                .section = section_.ref(),
                .broken_at = solution.model.on_rail(rail, at)};
    return without_a_train(std::move(fault), weakest, false);
  }

 private:
  struct Occupied : ShuntSweep::Worst {
    std::vector<Ref<Section>> others{};  // that have a train on them too
  };

  Fault without_a_train(Fault fault, const Weakest& clear, bool by_several = true) const {
    if (clear.ratio <= 1 && !never_clears_) return with(std::move(fault), Fault::Outcome::revealed, "drops", clear);
    if (untriable_) fault.needs = {*untriable_};
    // Feeds of unknown polarity were all taken to add, and may be all that holds it up.
    if (!polarities_.empty() && fault.failure.mode == Failure::Mode::broken && by_several) fault.needs = polarities_;
    return with(std::move(fault), Fault::Outcome::hidden, "stays clear, and still drops for a train", clear);
  }

  // Other trains are put on one at a time, and left wherever they make this one harder to see.
  Occupied worst_in(Response response) const {
    const double shunt = model_.shunt->value.si();
    Occupied worst{ShuntSweep(response).worst(shunt)};
    if (worst.weakest.ratio > 1) return worst;
    constexpr double worth_a_sweep = 1.01;
    for (const auto& [section, port] : trains_) {
      Response occupied = response;
      occupied.connect(port, best_conductance);
      const ShuntSweep sweep(occupied);
      if (sweep.weakest(worst.span, worst.at, shunt).ratio < worth_a_sweep * worst.weakest.ratio) continue;
      static_cast<ShuntSweep::Worst&>(worst) = sweep.worst(shunt);
      worst.others.push_back(section);
      response = std::move(occupied);
    }
    return worst;
  }

  Occupied worst_shunt(const std::vector<Response>& weathers) const {
    Occupied worst;
    for (const Response& response : weathers) {
      Occupied each = worst_in(response);
      if (each.weakest.ratio > worst.weakest.ratio) worst = std::move(each);
    }
    return worst;
  }

  Fault with(Fault fault, Fault::Outcome outcome, std::string_view reason, const Weakest& weakest) const {
    fault.outcome = outcome;
    fault.reason = reason;
    fault.figures = {{weakest.current}, {model_.circuit.receivers[weakest.receiver].dropaway}};
    return fault;
  }

  const Analysis& analysis_;
  const Section& section_;
  const CircuitModel& model_;
  std::vector<OtherTrain> trains_;
  std::vector<Response> sound_;  // dry and wet
  std::vector<Need> polarities_;
  bool never_clears_ = false;
  std::optional<Need> untriable_;  // why a train cannot be tried on it
};

// Of one rail broken at several places, the worse is that which shows less.
std::tuple<bool, bool, bool, double> badness(const Fault& fault) {
  return {fault.is_unsafe(), !fault.is_known(), fault.outcome == Fault::Outcome::hidden,
          fault.figures->current.si() / fault.figures->dropaway.si()};
}

// Whether no section is drawn on one side of a zone. The circuit that is really there might drop.
bool ends_the_detection(const Network& network, ObjectRef zone) {
  const TrackGraph& graph = network.graph;
  return std::ranges::any_of(
      graph[graph.vertex_at(network.design.tuned_zones[{zone.index}])].both_ways(),
      [&](Step way) { return !way || !network.coverage.detects(first_with_length(graph, way).edge()); });
}

void settle_break_in_a_zone(const Analysis& analysis, Fault& fault) {
  if (fault.outcome != Fault::Outcome::hidden || !must_detect_break(analysis, fault.failure)) return;
  fault.outcome = Fault::Outcome::unsafe;
  fault.reason = must_be_detected;
  if (ends_the_detection(analysis.network, fault.failure.object))
    fault.needs.push_back(Need::other("the circuit beyond the zone"));
}

}  // namespace

std::vector<Fault> faults_by_figures(const Analysis& analysis, const Section& section) {
  // The trials grow as the cube of this.
  constexpr std::size_t most_spans = 100;
  const Solution& solution = analysis.solution(section);
  const CircuitModel& sound = solution.model;
  if (!solution.needs_dry().empty() || !sound.wet || !sound.circuit.has_judged_spans() ||
      sound.circuit.spans.size() > most_spans)
    return {};
  const CircuitModel model = analysis.whole<CircuitModeller>().model_for_failures(section);
  const Trials trials(analysis, section, model);
  std::vector<Fault> faults;
  for (const FailureTrial& trial : model.trials) faults.push_back(trials.run(trial));
  if (std::optional<Fault> broken = trials.worst_break()) faults.push_back(std::move(*broken));
  std::ranges::stable_sort(faults, [](const Fault& a, const Fault& b) {
    return a.failure != b.failure ? a.failure < b.failure : badness(a) > badness(b);
  });
  faults.erase(std::ranges::unique(faults, {}, &Fault::failure).begin(), faults.end());
  const Failure in_series{section, Failure::Mode::broken, Failure::series_rail};
  for (Fault& fault : faults) {
    if (fault.failure.object.kind == Kind::tuned_zone && fault.broken_at) settle_break_in_a_zone(analysis, fault);
    if (fault.failure == in_series && fault.outcome == Fault::Outcome::revealed) fault.needs = sound.path_needs;
    if (fault.failure != in_series || fault.outcome != Fault::Outcome::hidden) continue;
    settle_missed_break(analysis, fault);
    if (fault.outcome != Fault::Outcome::unsafe || !solution.drop_shunt()) continue;
    fault.reason = must_be_detected;
    // No train is needed to show this, so it stands whatever a train would do.
    const bool by_its_own_feed = solution.broken() && solution.broken()->weakest.ratio > 1;
    if (by_its_own_feed) fault.needs.clear();
  }
  return faults;
}

}  // namespace trackcheck
