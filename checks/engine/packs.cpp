#include "checks/engine/packs.hpp"

#include <algorithm>
#include <charconv>
#include <set>

#include "model/design/collections.hpp"
#include "model/design/reader.hpp"
#include "model/design/table_builder.hpp"
#include "model/source/files.hpp"
#include "model/source/text.hpp"
#include "model/source/yaml.hpp"

namespace trackcheck {
namespace {

constexpr std::string_view pack_format = "trackcheck-pack/1";

const std::map<std::string_view, std::string_view>& built_in_packs() {
  static const auto packs = [] {
    auto files = built_in_files();
    std::erase_if(files, [](const auto& file) { return file.first.find('/') != std::string_view::npos; });
    return files;
  }();
  return packs;
}

void verify_pack(const Pack& pack, const RecordCheck& check) {
  if (!pack.format.text.empty() && !same_ignoring_case(pack.format.text, pack_format)) {
    check.error("format", "a pack's format is {}, not '{}'", pack_format, pack.format.text);
  }
}

class PackLoader {
 public:
  explicit PackLoader(Input& input) : input_(input) {
    for (const Rule& rule : all_rules()) ruleset.settings.push_back({{}, rule.severity});
  }

  Ruleset ruleset;

  // A pack is applied once, where it is first reached, so that one that extends it cannot undo a later override.
  void load(const Mention& name) {
    const auto built_in = built_in_packs().find(lower_case(trim(name.text)));
    const bool is_built_in = built_in != built_in_packs().end();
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
      for (const auto& each : built_in_packs()) names.push_back(each.first);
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

  void set_severities(const NamedValues<Severity>& severities) {
    for (const auto& [id, severity, position] : severities.items) {
      if (Ruleset::Setting* setting = setting_of({id, position})) setting->severity = severity;
    }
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
    for (const Mention& id : pack.enable) {
      if (Ruleset::Setting* setting = setting_of(id); setting != nullptr && setting->pack.empty()) setting->pack = name;
    }
    set_severities(pack.severities);
    for (const auto& each : pack.equipment.items) ruleset.equipment[lower_case(each.name)] = each.value;
    if (pack.redline.added) ruleset.redline.added = pack.redline.added;
    if (pack.redline.removed) ruleset.redline.removed = pack.redline.removed;
    if (pack.limits) ruleset.limits.push_back({pack.limits, "pack " + name});
  }

  Ruleset::Setting* setting_of(const Mention& id) {
    const Rule* rule = find_rule(id.text);
    if (rule != nullptr) return &ruleset.settings[static_cast<std::size_t>(rule - all_rules().data())];
    input_.error(id.position, "{}", unknown_rule(id.text));
    return nullptr;
  }

  Input& input_;
  std::set<std::string> loaded_;
  std::vector<std::string> chain_;
};

void check_equipment_types(Input& input, const Design& design, const Ruleset& ruleset) {
  std::vector<std::string_view> known;
  for (const auto& each : ruleset.equipment) known.emplace_back(each.first);
  const auto check = [&](const Section& section, const Terminals& terminals) {
    if (terminals.type.empty()) return;
    if (!ruleset.equipment.contains(lower_case(terminals.type))) {
      input.error(section.position,
                  "section {} has the equipment type '{}', which none of the packs in 'rules' names{}", section,
                  terminals.type, suggestion(terminals.type, known));
    } else if (const Equipment figures = ruleset.figures_of(terminals);
               figures.pickup && figures.dropaway > figures.pickup) {
      input.error(section.position, "with type {}, a receiver of section {} has its 'dropaway' above its 'pickup'",
                  terminals.type, section);
    }
  };
  for (const Section& section : design.sections) {
    if (section.feed) check(section, *section.feed);
    for (const Receiver& receiver : section.receivers) check(section, receiver);
  }
}

}  // namespace

template <>
struct Codec<Rgb> {
  static Type type() {
    return {Type::Form::text, "`red`, `green`, `yellow`, `blue`, `orange`, `purple`, `black` or `\"#rrggbb\"`"};
  }
  static bool read(const Reading& reading, const Node& node, Rgb& colour) {
    const std::map<std::string, std::string_view> named{
        {"red", "#e00000"},    {"green", "#008a3c"},  {"yellow", "#c9a400"}, {"blue", "#0050d0"},
        {"orange", "#e07000"}, {"purple", "#9030b0"}, {"black", "#000000"}};
    const auto found = named.find(lower_case(node.text()));
    const std::string_view text = found == named.end() ? node.text() : found->second;
    return (text.size() == 7 && text[0] == '#' &&
            std::from_chars(&text[1], text.data() + 7, colour.value, 16).ptr == text.data() + 7) ||
           reading.expected(node, "a colour's name, or \"#rrggbb\" in quotes");
  }
  static Value write(const Design& /*design*/, const Rgb& colour) {
    return Value::of(fmt::format("#{:06x}", colour.value));
  }
};

template <>
const Table& table_of<RedlineColours>() {
  static const Table table = TableBuilder<RedlineColours>("a redline's colours")
                                 .optional<&RedlineColours::added>("new", "of new and changed work; red if left out")
                                 .optional<&RedlineColours::removed>("removed", "of removed work; green if left out")
                                 .done();
  return table;
}

template <>
const Table& table_of<Pack>() {
  static const Table table =
      TableBuilder<Pack>("a pack")
          .optional<&Pack::format>("format", "`trackcheck-pack/1`")
          .optional<&Pack::name>("name", "what findings call it; its path if left out")
          .optional<&Pack::description>("description", "what it is for")
          .optional<&Pack::extends>("extends", "the packs that it builds on, by built-in name or path")
          .optional<&Pack::enable>("enable", "the ids of the rules that it switches on")
          .optional<&Pack::severities>("severities", "rules whose severity it changes")
          .optional<&Pack::limits>("limits", "limits that override those of earlier packs")
          .optional<&Pack::equipment>("equipment", "types of feed and receiver, which designs name with `type`")
          .optional<&Pack::redline>("redline", "the colours of `draw --base`: `{new: red, removed: green}` if left out")
          .verify(verify_pack)
          .done();
  return table;
}

std::optional<Length> Ruleset::gauge() const {
  std::optional<Length> last;
  for (const LimitLayer& layer : limits) last = layer.limits->gauge ? layer.limits->gauge : last;
  return last;
}

Equipment Ruleset::figures_of(const Terminals& terminals) const {
  const auto found = terminals.type.empty() ? equipment.end() : equipment.find(lower_case(terminals.type));
  const Equipment& type = found == equipment.end() ? terminals : found->second;
  const auto either = [&](auto member) { return terminals.*member ? terminals.*member : type.*member; };
  return {{},
          either(&Equipment::voltage),
          either(&Equipment::resistance),
          either(&Equipment::pickup),
          either(&Equipment::dropaway)};
}

Ruleset load_ruleset(Input& input, const Design& design, std::span<const std::string> chosen) {
  std::vector<Mention> names = design.packs.value_or(std::vector<Mention>{{"as7715", {}}, {"lessons", {}}});
  if (!chosen.empty()) names.clear();
  for (const std::string& name : chosen) names.push_back({name, {}});

  const std::size_t errors_before = input.error_count();
  PackLoader loader(input);
  for (const Mention& name : names) loader.load(name);
  const auto off = [](const Ruleset::Setting& setting) { return setting.pack.empty(); };
  if (input.error_count() == errors_before && std::ranges::all_of(loader.ruleset.settings, off)) {
    input.error(names.empty() ? Position{0, 0} : names.front().position,
                "these packs switch on no rule: add as7715 to the list, or 'extends: [as7715]' to the pack");
  }
  if (input.error_count() == errors_before) check_equipment_types(input, design, loader.ruleset);
  loader.set_severities(design.severities);
  loader.ruleset.devices = load_devices(input, design);
  std::ranges::copy(design.limits, std::back_inserter(loader.ruleset.limits));
  return std::move(loader.ruleset);
}

}  // namespace trackcheck
