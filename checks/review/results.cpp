#include "checks/review/results.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "checks/analysis/circuits/solution.hpp"
#include "checks/analysis/simulation.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

struct Fact {
  Derived figure;
  std::string label;
  std::string text;
};

// The derived figures of one side, with objects under their newer ids.
class Facts {
 public:
  // `diff` is null for the newer side.
  Facts(const Analysis& analysis, const DesignDiff* diff)
      : analysis_(analysis), network_(analysis.network), diff_(diff) {}

  std::vector<Fact> of(ObjectRef object) const {
    if (object.kind == Kind::crossing) return of(network_.design.crossings[{object.index}]);
    return of(network_.design.sections[{object.index}]);
  }

 private:
  std::vector<Fact> of(const Section& section) const {
    const Length length = total_length(network_.graph, network_.area(section).edges);
    std::vector<Fact> facts{{Derived::length, "length", fmt::format("{}", length)}};
    if (const auto& path = network_.paths(section).shortest)
      facts.push_back({Derived::shortest_path, "shortest path", fmt::format("{}", path->length)});
    std::vector<std::string> names;
    for (const Ref<Section> neighbour : network_.neighbours(section)) names.push_back(id(neighbour));
    add_list(facts, Derived::neighbours, "neighbours", std::move(names));
    add_list(facts, Derived::positive_rail, "positive rail", positive_rails(section));
    if (!section.is_track_circuit()) return facts;
    const Solution& solution = analysis_.solution(section);
    if (!solution.wet().empty())
      facts.push_back({Derived::wet_current, "current, wet", milliamps(std::ranges::min(solution.wet()))});
    if (const auto& drop = solution.drop_shunt())
      facts.push_back({Derived::drop_shunt, "drop shunt", format_quantity(Dimension::resistance, drop->resistance, 2)});
    return facts;
  }

  // The least warning that each kind of train gets on each side.
  std::vector<Fact> of(const Crossing& crossing) const {
    std::map<std::string, double> least;
    for (const ApproachTrials& approach : analysis_.trials(crossing)) {
      for (const Trial& trial : approach.trials) {
        if (!trial.passage.arrival) continue;
        const std::string label =
            fmt::format("{}, {} train from the {} side on {}", approach.calls_lights ? "pre-emption" : "warning",
                        trial.train == TrainKind::restarts ? "restarting" : keyword(trial.train),
                        keyword(approach.side), id(approach.road.track));
        double& kept = least.try_emplace(label, HUGE_VAL).first->second;
        kept = std::min(kept, trial.passage.arrival->warning);
      }
    }
    std::vector<Fact> facts;
    for (const auto& [label, seconds] : least)
      facts.push_back({Derived::warning, label, format_number(seconds, 1) + " s"});
    return facts;
  }

  std::string id(ObjectRef object) const {
    return diff_ != nullptr && diff_->now(object) != nullptr ? diff_->now(object)->id
                                                             : network_.design.object(object).id;
  }

  static void add_list(std::vector<Fact>& facts, Derived figure, std::string label, std::vector<std::string> items) {
    std::ranges::sort(items, natural_less);
    if (!items.empty()) facts.push_back({figure, std::move(label), fmt::format("{}", fmt::join(items, ", "))});
  }

  std::vector<std::string> positive_rails(const Section& section) const {
    std::set<std::pair<Ref<Track>, Side>> rails;
    for (const Ref<Edge> edge : network_.area(section).edges) {
      const auto side = section.at_bonding_level() ? network_.positive_rail(section, edge) : std::nullopt;
      if (side && network_.graph[edge].length() > Length()) rails.emplace(network_.graph[edge].track, *side);
    }
    std::vector<std::string> names;
    for (const auto& [track, side] : rails) names.push_back(fmt::format("{} on {}", keyword(side), id(track)));
    return names;
  }

  const Analysis& analysis_;
  const Network& network_;
  const DesignDiff* diff_;
};

}  // namespace

void add_results(std::vector<Result>& results, const DesignDiff& diff, const Analysis& older, const Analysis& newer,
                 ObjectRef was) {
  const ObjectRef is = *diff.now(was);
  const std::vector<Fact> before = Facts(older, &diff).of(was);
  const std::vector<Fact> after = Facts(newer, nullptr).of(is);
  const auto text_in = [](const std::vector<Fact>& facts, const Fact& wanted) {
    const auto found = std::ranges::find(facts, wanted.label, &Fact::label);
    return found == facts.end() ? std::nullopt : std::optional(found->text);
  };
  const auto add = [&](const Fact& fact) {
    results.push_back({{Difference::Form::changed, diff.after.path_of(is), fact.label, text_in(before, fact),
                        text_in(after, fact), was, is},
                       fact.figure});
  };
  for (const Fact& fact : after) {
    if (text_in(before, fact) != fact.text) add(fact);
  }
  for (const Fact& fact : before) {
    if (!text_in(after, fact)) add(fact);
  }
}

}  // namespace trackcheck
