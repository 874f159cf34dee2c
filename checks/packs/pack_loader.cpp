#include "checks/packs/pack_loader.hpp"

#include <algorithm>
#include <set>

#include "checks/packs/built_in.hpp"
#include "checks/packs/derived_properties.hpp"
#include "model/design/collections.hpp"
#include "model/design/reader.hpp"
#include "model/source/files.hpp"
#include "model/source/text.hpp"
#include "model/source/yaml.hpp"

namespace trackcheck {
namespace {

void add_key_names(std::set<std::string_view>& names, const Type& type) {
  for (const Type& part : type.parts) add_key_names(names, part);
  if (type.table == nullptr) return;
  for (const Field& field : type.table->fields) {
    names.insert(field.key);
    add_key_names(names, field.type());
  }
}

// Every key, limit and collection that a rule could lack.
std::vector<std::string_view> names_of_needs() {
  std::set<std::string_view> names;
  for (const CollectionInfo& info : collections()) {
    names.insert(info.key);
    add_key_names(names, {.table = &info.table()});
  }
  add_key_names(names, {.table = &table_of<Limits>()});
  add_key_names(names, {.table = &table_of<Device>()});
  for (const DerivedProperty& property : derived_properties()) names.insert(property.needs);
  return {names.begin(), names.end()};
}

class PackLoader {
 public:
  PackLoader(Input& input, std::span<const KnownRule> rules) : input_(input) {
    for (const auto& [id, severity] : rules) ruleset.settings.push_back({std::string(id), severity});
  }

  Ruleset ruleset;

  // A pack is applied once, where it is first reached, so that one that extends it cannot undo a later override.
  void load(const Mention& name) {
    const auto built_in = built_in_.find(lower_case(trim(name.text)));
    const bool is_built_in = built_in != built_in_.end();
    const std::filesystem::path path =
        beside(name.position.known() ? input_.sources.path(name.position.file) : "", name.text);
    const std::string identity = is_built_in ? std::string(built_in->first) : file_identity(path);
    if (std::ranges::find(chain_, identity) != chain_.end() || chain_.size() > max_include_depth) {
      input_.error(name.position, "pack {} extends itself, or is nested deeper than the limit of {}", name.text,
                   max_include_depth);
      return;
    }
    if (!loaded_.insert(identity).second) return;
    if (!is_built_in && name.text.find_first_of("./\\") == std::string::npos) {
      std::vector<std::string_view> names;
      for (const auto& each : built_in_) names.push_back(each.first);
      input_.error(name.position, "there is no pack '{}' (give {}, or the path of a file){}", name.text,
                   fmt::join(names, ", "), suggestion(name.text, names));
      return;
    }
    const auto file = is_built_in ? input_.sources.add("pack " + identity, std::string(built_in->second))
                                  : read_source(input_, path, name.position);
    chain_.push_back(identity);
    if (file) apply(*file, is_built_in ? identity : path.generic_string());
    chain_.pop_back();
  }

 private:
  void apply(std::uint32_t file, const std::string& fallback_name) {
    const std::optional<Tree> tree = parse_yaml(input_, file);
    if (!tree) return;
    Pack pack;
    table_of<Pack>().read(input_, Design(), tree->root, {file, 0}, &pack);
    if (tree->root.is_empty()) input_.error({file, 0}, "this pack is empty");
    const std::string& name = pack.name.empty() ? fallback_name : pack.name;
    for (const Mention& base : pack.extends) load(base);
    for (const auto& [id, text, position] : pack.rules.items) add_own_rule({id, position}, text, name);
    switch_rules(pack, name);
    for (const LeftToAPerson& left : pack.left_to_a_person) leave_to_a_person(left, name);
    for (const PackExample& example : pack.examples) add_examples(example);
    ruleset.set_severities(input_, pack.severities);
    for (const auto& each : pack.equipment.items) ruleset.equipment[lower_case(each.name)] = each.value;
    add_headings(input_, ruleset.headings, pack.headings);
    if (pack.redline.added) ruleset.redline.added = pack.redline.added;
    if (pack.redline.removed) ruleset.redline.removed = pack.redline.removed;
    if (pack.limits) ruleset.limits.push_back({pack.limits, "pack " + name});
    for (const ScopedLimits& each : pack.limits_for) {
      if (each.limits)
        ruleset.limits.push_back({each.limits, fmt::format("pack {}, for {}", name, describe_scope(each)), {}, each});
    }
  }

  void switch_rules(const Pack& pack, const std::string& name) {
    for (const Mention& id : pack.enable) {
      RuleSetting* setting = ruleset.setting_of(input_, id);
      if (setting == nullptr || setting->on()) continue;
      setting->pack = name;
      setting->reason_off.clear();
    }
    for (const auto& [id, reason, position] : pack.disable.items) {
      if (trim(reason).empty()) input_.error(position, "give the reason for switching {} off", id);
      RuleSetting* setting = ruleset.setting_of(input_, {id, position});
      if (setting == nullptr) continue;
      setting->pack = name;
      setting->reason_off = reason;
    }
  }

  void leave_to_a_person(const LeftToAPerson& left, const std::string& pack) {
    if (left.rule.text.empty()) return;
    if (trim(left.reason).empty())
      input_.error(left.rule.position, "give the reason for leaving {} to a person", left.rule.text);
    if (is_placeholder(left.reason))
      input_.warning(left.rule.position, "'{}' is no reason for leaving {} to a person", left.reason, left.rule.text);
    RuleSetting* setting = ruleset.setting_of(input_, left.rule);
    if (setting == nullptr) return;
    setting->left.emplace_back(left).pack = pack;
    for (const std::string& need : left.needs) warn_if_unknown(need, *setting, left.rule.position);
  }

  void warn_if_unknown(const std::string& need, const RuleSetting& setting, Position position) {
    static const std::vector<std::string_view> known = names_of_needs();
    const std::string name = lower_case(trim(need));
    // What no key can give is named by a phrase, and a pack's own rule can ask for a dotted key or an `x-` key.
    if (name.find(' ') != std::string::npos || std::ranges::count(known, name) > 0) return;
    if (setting.own && (name.starts_with("x-") || name.find('.') != std::string::npos)) return;
    input_.warning(position, "{} never needs '{}', as no key or limit has that name{}", setting.id, need,
                   suggestion(name, known));
  }

  void add_examples(const PackExample& example) {
    if (example.rule.text.empty() || ruleset.setting_of(input_, example.rule) == nullptr) return;
    const auto add = [&](const Mention& design, bool should_fail) {
      ruleset.examples.push_back({example.rule.text, should_fail, design.text, input_.sources.cite(design.position),
                                  input_.sources.path(design.position.file)});
    };
    for (const Mention& design : example.fails) add(design, true);
    for (const Mention& design : example.passes) add(design, false);
  }

  // A later pack's rule replaces an earlier one of the same id.
  void add_own_rule(const Mention& id, const OwnRuleText& text, const std::string& pack) {
    if (text.select.text.empty()) return;
    const auto has_the_id = [&](const RuleSetting& each) { return same_ignoring_case(each.id, trim(id.text)); };
    const auto earlier = std::ranges::find_if(ruleset.settings, has_the_id);
    const bool is_built_in = earlier != ruleset.settings.end() && !earlier->own;
    if (is_built_in) input_.error(id.position, "{} is a built-in rule: give yours another id", id.text);
    const auto own = read_own_rule(input_, id, text, pack);
    if (!own || is_built_in) return;
    std::erase_if(ruleset.settings, has_the_id);
    ruleset.settings.push_back({.id = own->id, .severity = text.severity, .pack = pack, .own = own});
  }

  Input& input_;
  const EmbeddedFiles built_in_ = built_in_files_of("");
  std::set<std::string> loaded_;
  std::vector<std::string> chain_;
};

}  // namespace

std::string describe_scope(const LimitScope& scope) {
  std::vector<std::string> parts;
  std::vector<std::string> types;
  for (const SectionType type : scope.types) types.emplace_back(keyword(type));
  if (!scope.classes.empty()) parts.push_back("class " + list_in_words(scope.classes, "or"));
  if (!types.empty()) parts.push_back("type " + list_in_words(types, "or"));
  if (scope.above) parts.push_back(fmt::format("above {}", *scope.above));
  if (scope.up_to) parts.push_back(fmt::format("up to {}", *scope.up_to));
  return list_in_words(parts);
}

Ruleset load_packs(Input& input, std::span<const KnownRule> rules, std::span<const Mention> names) {
  const std::size_t errors_before = input.error_count();
  PackLoader loader(input, rules);
  for (const Mention& name : names) loader.load(name);
  if (input.error_count() == errors_before && std::ranges::none_of(loader.ruleset.settings, &RuleSetting::on)) {
    input.error(names.empty() ? Position{0, 0} : names.front().position,
                "these packs switch on no rule: add as7715 to the list, or 'extends: [as7715]' to the pack");
  }
  return std::move(loader.ruleset);
}

}  // namespace trackcheck
