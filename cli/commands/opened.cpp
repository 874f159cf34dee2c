#include "cli/commands/opened.hpp"

#include "model/design/collections.hpp"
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

const Object& Opened::find(Kind kind, std::string_view id) const {
  const AnyCollection& collection = design.collection(kind);
  if (const Object* found = collection.find(id)) return *found;
  throw std::runtime_error(unknown_id(design, kind, id, true));
}

}  // namespace trackcheck
