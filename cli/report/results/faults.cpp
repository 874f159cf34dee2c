#include "cli/report/results/faults.hpp"

#include "cli/report/json_values.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr std::array<std::string_view, 4> worst_first{"unsafe", "not checked", "hidden", "revealed"};

std::string_view outcome_in_words(const Fault& fault) {
  return fault.is_known() ? keyword(fault.outcome) : worst_first[1];
}

std::string_view basis_of(const Fault& fault) { return fault.figures ? "figures" : "connections"; }

std::vector<std::string_view> names_of_needs(const Fault& fault) {
  std::vector<std::string_view> names;
  std::ranges::transform(fault.needs, std::back_inserter(names), &Need::name);
  sort_unique(names);
  return names;
}

std::vector<std::string> row_of(const Network& network, const Fault& fault) {
  if (!fault.is_known())
    return {std::string(outcome_in_words(fault)), describe_failure(network, fault), "",
            fmt::format("needs {}", fmt::join(names_of_needs(fault), ", "))};
  return {std::string(outcome_in_words(fault)), describe_failure(network, fault), std::string(basis_of(fault)),
          describe_effect(network.design, fault) + (fault.is_unsafe() && fault.is_allowed() ? "; 3.11 allows it" : "")};
}

Json fault_json(const Network& network, const Fault& fault) {
  const Design& design = network.design;
  const std::string part = part_of(network, fault.failure);
  Json json{{"object", design.path_of(fault.failure.object)},
            {"failure", keyword(fault.failure.mode)},
            {"part", part.empty() ? Json() : Json(part)}};
  if (!fault.is_known()) {
    json["needs"] = names_of_needs(fault);
    return json;
  }
  const auto place = [&](const std::optional<Place>& at) { return at ? place_json(design, *at) : Json(); };
  json.update(
      {{"outcome", keyword(fault.outcome)},
       {"basis", basis_of(fault)},
       {"allowed", fault.is_allowed()},
       {"section", fault.section ? Json(design[fault.section].id) : Json()},
       {"broken_at", place(fault.broken_at)},
       {"unseen_at", place(fault.unseen_at)},
       {"also_occupied", array_of(fault.also_occupied, [&](Ref<Section> each) { return Json(design[each].id); })},
       {"current_mA", fault.figures ? number(fault.figures->current.si() * 1000) : Json()},
       {"dropaway_mA", fault.figures ? number(fault.figures->dropaway.si() * 1000) : Json()},
       {"effect", describe_effect(design, fault)}});
  return json;
}

}  // namespace

Page::Part faults_part(const Network& network, std::span<const Fault> faults) {
  Page::Part part{"Single failures", {"outcome", "failure", "from", "effect"}};
  for (const std::string_view outcome : worst_first) {
    for (const Fault& fault : faults) {
      if (outcome_in_words(fault) == outcome) part.rows.push_back(row_of(network, fault));
    }
  }
  return part;
}

Page faults_page(const Network& network, std::span<const Fault> faults, const std::string& title) {
  std::vector<std::string> counts;
  for (const std::string_view outcome : worst_first)
    counts.push_back(fmt::format("{} {}", std::ranges::count(faults, outcome, outcome_in_words), outcome));
  std::string summary = fmt::format("{}: {}.", count_of(faults.size(), "failure"), fmt::join(counts, ", "));
  const auto reasoned =
      std::ranges::count_if(faults, [](const Fault& each) { return each.is_known() && !each.figures; });
  if (reasoned > 0)
    summary += fmt::format(" Reasoned from connections alone, with no electrical figures: {}.", reasoned);
  return {"Single failures: " + title, {faults_part(network, faults)}, summary};
}

std::string faults_json(const Network& network, std::span<const Fault> faults) {
  Json known = Json::array();
  Json unknown = Json::array();
  for (const Fault& fault : faults) (fault.is_known() ? known : unknown).push_back(fault_json(network, fault));
  return dump({{"faults", known}, {"not_checked", unknown}});
}

}  // namespace trackcheck
