#include "checks/packs/shelf.hpp"

#include <algorithm>
#include <utility>

#include "checks/packs/equipment_types.hpp"
#include "checks/packs/pack_loader.hpp"
#include "model/source/files.hpp"

namespace trackcheck {
namespace {

// The same for two lists of names only if they lead to the same files, spelt the same way, in the same commit.
std::string key_for(const Input& input, std::span<const Mention> names) {
  std::string key = input.access.revision ? input.sources.prefix + input.access.revision->commit() : "";
  for (const Mention& name : names) {
    key += "\n" + name.text;
    if (name.text.find_first_of("./\\") == std::string::npos) continue;  // a built-in name
    const auto path = beside(name.position.known() ? input.sources.path(name.position.file) : "", name.text);
    key += fmt::format("\n{}\n{}", path.string(), file_identity(path));
  }
  return key;
}

// Whether this input would get the same bytes from those files as any other, and may read them.
bool shares(const Input& input, const std::map<std::string, std::string>& files) {
  return std::ranges::all_of(files, [&](const auto& file) {
    return !input.access.in_memory.contains(file.first) && may_name(input.access, file.first);
  });
}

}  // namespace

template <class T, class Load>
T PackShelf::take(Row<T>& row, Input& input, std::span<const Mention> names, Load load) {
  const std::string key = key_for(input, names);
  const std::scoped_lock lock(mutex_);
  if (const auto found = row.find(key); found != row.end() && shares(input, found->second.files)) {
    input.files_read.insert(found->second.files.begin(), found->second.files.end());
    return found->second.value;
  }
  const std::size_t said_before = input.diagnostic_count();
  std::map<std::string, std::string> read_before = std::exchange(input.files_read, {});
  T value = load();
  // One with a fault is read afresh for each design, so that each is told of the fault.
  if (input.diagnostic_count() == said_before && shares(input, input.files_read))
    row.insert_or_assign(key, Kept<T>{value, input.files_read});
  input.files_read.merge(read_before);
  return value;
}

PackShelf::Packs PackShelf::packs_for(Input& input, const Design& design, std::span<const std::string> chosen) {
  std::vector<Mention> names = design.packs.value_or(std::vector<Mention>{{"as7715", {}}, {"lessons", {}}});
  if (!chosen.empty()) names.clear();
  for (const std::string& name : chosen) names.push_back({name, {}});

  const std::size_t errors_before = input.error_count();
  Ruleset ruleset = take(packs_, input, names, [&] { return load_packs(input, rules_, names); });
  return {std::move(ruleset), input.error_count() == errors_before};
}

Ruleset PackShelf::ruleset_for(Input& input, const Design& design, Packs packs) {
  Ruleset ruleset = std::move(packs.ruleset);
  if (packs.are_sound) check_equipment_types(input, design, ruleset);
  ruleset.set_severities(input, design.severities);
  std::ranges::copy(design.limits, std::back_inserter(ruleset.limits));

  // A model's path is taken from the file that names it.
  std::map<std::pair<std::uint32_t, std::string_view>, std::shared_ptr<const Device>> by_model;
  for (const Predictor& predictor : design.predictors) {
    const auto [entry, is_new] = by_model.try_emplace({predictor.position.file, predictor.model});
    if (is_new && !predictor.model.empty()) {
      entry->second = take(devices_, input, std::array{Mention{predictor.model, predictor.position}},
                           [&] { return load_device(input, predictor); });
    }
    ruleset.devices.push_back(entry->second);
  }
  return ruleset;
}

}  // namespace trackcheck
