#include "cli/commands/opened.hpp"

#include "model/design/collections.hpp"
#include "model/import/open.hpp"
#include "model/source/files.hpp"

namespace trackcheck {
namespace {

namespace fs = std::filesystem;

std::pair<std::string, std::string> ref_and_path(const std::string& name) {
  const std::size_t colon = name.find(':', 4);
  return {name.substr(4, colon - 4), colon == std::string::npos ? "" : name.substr(colon + 1)};
}

}  // namespace

std::vector<fs::path> roots_for(const fs::path& file, const Options& options) {
  std::vector<fs::path> roots{fs::current_path()};
  if (!file.empty()) roots.emplace_back(file_identity(fs::absolute(file).parent_path()));
  if (const auto repository = repository_of(roots.back())) roots.push_back(*repository);
  roots.insert(roots.end(), options.allowed.begin(), options.allowed.end());
  for (const auto* named : {&options.fragments, &options.packs}) {
    for (const std::string& each : *named) {
      if (!each.empty()) roots.push_back(fs::absolute(each).parent_path());
    }
  }
  return roots;
}

Whereabouts find_edition(const std::string& name, const fs::path& same_as) {
  if (!name.starts_with("git:")) return {name};
  const auto [ref, typed] = ref_and_path(name);
  if (typed.empty() && same_as.empty())
    throw std::runtime_error(fmt::format("{0} needs a path: {0}:design.yaml", name));
  const fs::path path = typed.empty() ? same_as : fs::path(typed);
  const Revision revision(ref, path);
  // From the working folder, or from the top as git itself takes it.
  for (const fs::path& each : {path, (revision.top() / path).lexically_proximate(fs::current_path())}) {
    if (revision.has(each)) return {each, revision};
  }
  throw std::runtime_error(fmt::format("git:{} has no file {}", ref, path.string()));
}

std::optional<Whereabouts> find_base(const std::string& base, const fs::path& design, const fs::path& searched) {
  if (base.starts_with("git:") && ref_and_path(base).second.empty()) {
    const Revision revision(ref_and_path(base).first, design);
    const auto path = revision.has(design) ? design : revision.former_path(design);
    return path ? std::optional(Whereabouts{*path, revision}) : std::nullopt;
  }
  if (std::error_code absent; !fs::is_directory(base, absent)) return find_edition(base);
  for (const fs::path& within :
       {searched.empty() ? design.lexically_proximate(".") : design.lexically_proximate(searched), design.filename()}) {
    if (fs::exists(base / within) && !fs::equivalent(base / within, design))
      return Whereabouts{(base / within).lexically_normal()};
    if (!searched.empty()) break;
  }
  return std::nullopt;
}

Opened::Opened(const Whereabouts& whereabouts, const Options& options, const Console& console) {
  input.access = {roots_for(whereabouts.path, options), whereabouts.revision};
  if (whereabouts.revision) input.sources.prefix = fmt::format("git:{}:", whereabouts.revision->ref());
  if (options.wants("html")) input.digests.emplace();
  if (const auto file = read_source(input, whereabouts.path)) {
    const std::vector<fs::path> fragments(options.fragments.begin(), options.fragments.end());
    design = open_design(input, *file, fragments, options.detector_type());
    const bool read = !input.failed();
    ruleset = load_ruleset(input, design, options.packs);
    if (!input.failed() && options.compares()) fill_in_from_types(design, ruleset);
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

std::string Opened::title() const {
  return design.name.empty() ? fs::path(input.sources.path(0)).stem().string() : design.name;
}

}  // namespace trackcheck
