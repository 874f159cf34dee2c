#include "checks/project/project.hpp"

#include "checks/engine/judge.hpp"
#include "checks/packs/equipment_types.hpp"
#include "checks/rules/registry.hpp"
#include "model/design/collections.hpp"
#include "model/import/open.hpp"
#include "model/source/files.hpp"

namespace trackcheck {
namespace {

namespace fs = std::filesystem;

std::vector<KnownRule> known_rules() {
  std::vector<KnownRule> known;
  for (const Rule& rule : all_rules()) known.push_back({rule.id, rule.severity});
  return known;
}

}  // namespace

void Opened::derive() {
  fill_in_from_types(design, ruleset);
  network_.emplace(input, design, LimitBook::gauge_at_diamonds(design, ruleset.limits));
  if (!input.failed()) analysis_.emplace(*network_, ruleset);
}

std::unique_ptr<const Opened> Opened::with(std::span<const Edit> edits) const {
  std::unique_ptr<Opened> edited(new Opened());
  static_cast<OpenedPacks&>(*edited) = *this;
  edited->design = as_stated(design);
  apply_edits(edited->input, edited->design, edits);
  check_equipment_types(edited->input, edited->design, ruleset);
  if (!edited->input.failed()) edited->derive();
  return edited;
}

Verdict Opened::check(const Occasion& occasion) const {
  for (const std::string& id : occasion.only) {
    if (rulebook.find(id) == nullptr) throw std::runtime_error(ruleset.unknown(id));
  }
  return judge({analysis(), rulebook, input.sources}, occasion);
}

Review Opened::review_since(const Opened& older, Date today) const {
  Comparison comparison(older.analysis(), analysis());
  Verdict after = check({.diff = &comparison.diff, .today = today, .base_rules = &older.rulebook});
  return {std::move(comparison), older.check({.today = today}), std::move(after)};
}

const Object& Opened::find(Kind kind, std::string_view id) const {
  if (const Object* found = design.collection(kind).find(id)) return *found;
  throw std::runtime_error(unknown_id(design, kind, id, true));
}

std::string Opened::title() const {
  return design.name.empty() ? fs::path(input.sources.path(0)).stem().string() : design.name;
}

Project::Project(ProjectSettings settings) : settings_(std::move(settings)), shelf_(known_rules()) {}

Access Project::access_for(const Whereabouts& whereabouts) const {
  Access access{std::vector<fs::path>(), whereabouts.revision, whereabouts.in_memory};
  if (settings_.sealed) return access;
  std::vector<fs::path>& roots = *access.roots;
  roots.push_back(fs::current_path());
  if (!whereabouts.path.empty()) roots.emplace_back(file_identity(fs::absolute(whereabouts.path).parent_path()));
  if (const auto repository = repository_of(roots.back())) roots.push_back(*repository);
  roots.insert(roots.end(), settings_.allowed.begin(), settings_.allowed.end());
  for (const auto* named : {&settings_.fragments, &settings_.packs}) {
    for (const std::string& each : *named) {
      if (!each.empty()) roots.push_back(fs::absolute(each).parent_path());
    }
  }
  return access;
}

std::unique_ptr<const Opened> Project::open(const Whereabouts& whereabouts) {
  std::unique_ptr<Opened> opened = read(whereabouts, false);
  if (opened->usable() || !opened->input.passed_over_cells) return opened;
  // A design that needs what its workbook hides or strikes through must still open.
  std::unique_ptr<Opened> whole = read(whereabouts, true);
  return whole->usable() ? std::move(whole) : std::move(opened);
}

std::unique_ptr<Opened> Project::read(const Whereabouts& whereabouts, bool takes_every_cell) {
  std::unique_ptr<Opened> opened(new Opened());
  Input& input = opened->input;
  input.access = access_for(whereabouts);
  input.wants_digests = settings_.wants_digests;
  input.takes_every_cell = takes_every_cell;
  if (whereabouts.revision) input.sources.prefix = fmt::format("git:{}:", whereabouts.revision->ref());
  std::optional<PackShelf::Packs> packs;
  const auto headings_of_packs = [&](const Design& so_far) {
    if (!packs) packs = shelf_.packs_for(input, so_far, settings_.packs);
    return packs->ruleset.headings;
  };
  Design& design = opened->design;
  const std::vector<fs::path> fragments(settings_.fragments.begin(), settings_.fragments.end());
  design = open_design(input, whereabouts.path, {fragments, headings_of_packs}, settings_.detectors);
  if (input.sources.size() == 0) return opened;
  const bool design_is_whole = !input.failed();
  if (!packs) packs = shelf_.packs_for(input, design, settings_.packs);
  opened->ruleset = shelf_.ruleset_for(input, design, std::move(*packs));
  opened->rulebook = Rulebook(all_rules(), opened->ruleset);
  // A fault in a pack does not stop this, so that one run shows all that is wrong.
  if (design_is_whole) opened->derive();
  return opened;
}

OpenedPacks Project::open_packs() {
  OpenedPacks opened;
  opened.input.access = access_for({settings_.packs.size() == 1 ? settings_.packs.front() : ""});
  opened.ruleset = shelf_.packs_for(opened.input, Design(), settings_.packs).ruleset;
  opened.rulebook = Rulebook(all_rules(), opened.ruleset);
  return opened;
}

}  // namespace trackcheck
