#include "cli/commands/commands.hpp"
#include "cli/report/json.hpp"
#include "cli/report/text.hpp"

namespace trackcheck {

Exit run_explain(const Options& options, const Console& console) {
  const Rule* rule = find_rule(options.rule);
  if (rule == nullptr) return refuse(console, unknown_rule(options.rule));
  Input input;
  const Ruleset ruleset = load_ruleset(input, Design());
  console.out.stream << (options.json() ? rule_json(*rule, ruleset) : rule_text(*rule, ruleset, console.out));
  return Exit::sound;
}

}  // namespace trackcheck
