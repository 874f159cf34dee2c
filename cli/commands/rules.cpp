#include "checks/engine/context.hpp"
#include "cli/commands/opened.hpp"
#include "cli/report/json.hpp"
#include "cli/report/json_values.hpp"
#include "cli/report/text.hpp"
#include "model/import/open.hpp"
#include "model/source/files.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

struct Trial {
  std::string rule;
  bool should_fail;
  std::string where;
  std::string fault{};  // empty if it did as it should
};

// An example is the text of a design, or the path of one.
std::string fault_in(const Mention& example, const Trial& trial, const Input& pack, const Options& options,
                     const Console& console) {
  Input input;
  input.access = pack.access;
  const std::string& holder = pack.sources.path(example.position.file);
  const bool is_text = example.text.find(':') != std::string::npos;
  const std::string heading =
      example.text.find("format:") == std::string::npos ? fmt::format("\nformat: {}\n", design_format) : "";
  const auto file = is_text ? add_source(input, fmt::format("{} (example)", trial.where), example.text + heading)
                            : read_source(input, beside(holder, example.text));
  const Design design = file ? open_design(input, *file, {}) : Design();
  const Ruleset ruleset = load_ruleset(input, design, std::span(&options.test, 1));
  std::optional<Network> network;
  if (!input.failed()) network.emplace(input, design, ruleset.gauge());
  print_diagnostics(console.err, input);
  if (input.failed()) throw std::runtime_error(fmt::format("the example at {} cannot be read", trial.where));
  const Verdict verdict = judge(*network, input.sources, ruleset, {std::span(&trial.rule, 1)});
  if (!verdict.findings.empty())
    return trial.should_fail ? "" : "it gives a finding: " + verdict.findings.front().message;
  if (!verdict.unchecked.empty()) return "it is not checked: it " + describe_needs(verdict.unchecked.front().needs);
  return trial.should_fail ? "it gives no finding" : "";
}

Exit test_pack(const Ruleset& ruleset, const Input& input, const Options& options, const Console& console) {
  std::vector<Trial> trials;
  for (const PackExample& example : ruleset.examples) {
    for (const bool should_fail : {true, false}) {
      for (const Mention& design : should_fail ? example.fails : example.passes) {
        Trial& trial = trials.emplace_back(Trial{example.rule.text, should_fail, input.sources.cite(design.position)});
        trial.fault = fault_in(design, trial, input, options, console);
      }
    }
  }
  if (trials.empty()) return refuse(console, fmt::format("pack {} has no examples", options.test));
  TextRows rows;
  for (const Trial& each : trials)
    rows.push_back({each.where, each.rule, each.should_fail ? "should fail" : "should pass",
                    each.fault.empty() ? "ok" : "WRONG: " + each.fault});
  const auto wrong = std::ranges::count_if(trials, [](const Trial& each) { return !each.fault.empty(); });
  const auto trial_json = [](const Trial& each) {
    return Json{{"rule", each.rule},
                {"where", each.where},
                {"should_fail", each.should_fail},
                {"ok", each.fault.empty()},
                {"fault", each.fault}};
  };
  console.out.stream << (options.json() ? dump({{"examples", array_of(trials, trial_json)}})
                                        : fmt::format("{}{}, {} wrong\n", columns(rows),
                                                      count_of(trials.size(), "example"), wrong));
  return wrong > 0 ? Exit::faults : Exit::sound;
}

}  // namespace

Exit run_rules(const Options& options, const Console& console) {
  Input input;
  input.access.roots = roots_for(options.test, options);
  const Ruleset ruleset =
      load_ruleset(input, Design(), options.test.empty() ? std::span(options.packs) : std::span(&options.test, 1));
  print_diagnostics(console.err, input);
  if (input.failed()) return Exit::unusable;
  if (!options.test.empty()) return test_pack(ruleset, input, options, console);
  console.out.stream << (options.json() ? rules_json(ruleset) : rules_text(ruleset, console.out));
  return Exit::sound;
}

}  // namespace trackcheck
