#include "cli/commands/commands.hpp"
#include "cli/report/json.hpp"
#include "cli/report/text.hpp"

namespace trackcheck {

Exit run_rules(const Options& options, const Console& console) {
  Input input;
  const Ruleset ruleset = load_ruleset(input, Design(), options.packs);
  print_diagnostics(console.err, input);
  if (input.failed()) return Exit::unusable;
  console.out.stream << (options.json() ? rules_json(ruleset) : rules_text(ruleset, console.out));
  return Exit::sound;
}

}  // namespace trackcheck
