#include "cli/commands/opened.hpp"

#include "model/import/open.hpp"
#include "model/source/files.hpp"

namespace trackcheck {

Opened::Opened(const std::filesystem::path& path, const Options& options, const Console& console) {
  if (const auto file = read_source(input, path)) {
    const std::vector<std::filesystem::path> fragments(options.fragments.begin(), options.fragments.end());
    design = open_design(input, *file, fragments);
    const bool read = !input.failed();
    ruleset = load_ruleset(input, design, options.packs);
    if (read) network.emplace(input, design, ruleset.gauge());
    if (input.failed()) network.reset();
  }
  print_diagnostics(console.err, input);
}

}  // namespace trackcheck
