#include <set>

#include "checks/engine/context.hpp"
#include "cli/commands/opened.hpp"
#include "cli/report/json.hpp"
#include "cli/report/text.hpp"
#include "model/import/open.hpp"
#include "model/source/files.hpp"

namespace trackcheck {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> designs_in(const fs::path& folder) {
  std::vector<fs::path> found;
  for (fs::recursive_directory_iterator each(folder), end; each != end; ++each) {
    std::error_code broken_link;
    if (each->path().filename().string().starts_with('.')) {
      each.disable_recursion_pending();
    } else if (each->is_regular_file(broken_link) && looks_like_design(each->path())) {
      found.push_back(each->path().lexically_normal());
    }
  }
  std::ranges::sort(found);
  return found;
}

}  // namespace

Exit run_check(const Options& options, const Console& console) {
  for (const std::string& id : options.only) {
    if (find_rule(id) == nullptr) return refuse(console, unknown_rule(id));
  }

  Report report;
  std::set<std::string> seen;
  for (const fs::path path : options.paths.empty() ? std::vector<std::string>{"."} : options.paths) {
    std::error_code absent;
    const std::vector<fs::path> designs = fs::is_directory(path, absent) ? designs_in(path) : std::vector{path};
    if (designs.empty()) {
      refuse(console,
             fmt::format("there is no design in {}: one has the line 'format: {}'", path.string(), design_format));
      report.unusable.push_back(path.string());
    }
    for (const fs::path& each : designs) {
      if (!seen.insert(file_identity(each)).second) continue;
      const Opened opened(Whereabouts{each}, options, console);
      std::optional<Opened> base;
      if (const auto found =
              options.base.empty() ? std::nullopt : find_base(options.base, each, each == path ? "" : path))
        base.emplace(*found, options, console);
      if (opened.network && (!base || base->network)) {
        std::optional<DesignDiff> diff;
        if (base) diff.emplace(base->design, opened.design);
        report.add(
            opened.design, opened.input.sources,
            judge(*opened.network, opened.input.sources, opened.ruleset, {options.only, diff ? &*diff : nullptr}));
      } else {
        report.unusable.push_back(each.string());
      }
    }
  }
  if (report.designs.empty()) return Exit::unusable;
  console.out.stream << (options.json() ? report_json(report) : report_text(report, console.out));

  if (!report.unusable.empty()) return Exit::unusable;
  const bool doubtful = !report.findings.empty() || !report.unchecked.empty();
  return report.count(Severity::error) > 0 || (options.strict && doubtful) ? Exit::faults : Exit::sound;
}

}  // namespace trackcheck
