#include "cli/commands/commands.hpp"
#include "cli/report/json.hpp"
#include "cli/report/text.hpp"

namespace trackcheck {

Exit run_explain(const Options& options, const Console& console) {
  Input input;
  const Ruleset ruleset = load_ruleset(input, Design(), options.packs);
  print_diagnostics(console.err, input);
  if (input.failed()) return Exit::unusable;
  const Rule* rule = ruleset.find(options.rule);
  if (rule == nullptr) return refuse(console, ruleset.unknown(options.rule));
  console.out.stream << (options.json() ? rule_json(*rule, ruleset) : rule_text(*rule, ruleset, console.out));
  return Exit::sound;
}

}  // namespace trackcheck
