#include "cli/commands/opened.hpp"
#include "cli/report/json.hpp"
#include "cli/report/text.hpp"

namespace trackcheck {

Exit run_sections(const Options& options, const Console& console) {
  const Opened opened(options.file, options, console);
  if (!opened.network) return Exit::unusable;
  const Schedule schedule = make_schedule(*opened.network, opened.ruleset);
  console.out.stream << (options.json() ? schedule_json(schedule) : schedule_text(schedule, console.out));
  return Exit::sound;
}

}  // namespace trackcheck
