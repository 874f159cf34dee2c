#include "model/import/open.hpp"

#include "model/design/design_workbook.hpp"
#include "model/import/imx.hpp"
#include "model/import/railjson.hpp"
#include "model/import/railml2.hpp"
#include "model/import/railml3.hpp"
#include "model/source/decode.hpp"
#include "model/source/files.hpp"
#include "model/source/json.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr auto npos = std::string_view::npos;

bool is_xml(std::string_view text) { return trim(text).starts_with('<') && !trim(text).starts_with("<<"); }

bool is_railjson(std::string_view text) {
  return trim(text).starts_with('{') && text.find("\"track_sections\"") != npos && text.find("\"trackcheck/") == npos;
}

void import_xml(ImportLog& log, std::uint32_t file, Design& design) {
  pugi::xml_document document;
  const Element root = parse_xml(log.input, file, document);
  if (!root) return;
  if (is_imx(root)) return import_imx(log, root, design);
  const Element infrastructure = root.name() == "infrastructure" ? root : root.child("infrastructure");
  if (!infrastructure) {
    log.input.error(root.position(), "this XML is not a railML layout, as it has no <infrastructure>, and is not IMX");
  } else if (infrastructure.child("topology")) {
    import_railml3(log, root, infrastructure, design);
  } else {
    import_railml2(log, root, infrastructure, design);
  }
}

// Puts the core file of an IMX container in place of the container. Returns false after an error.
bool unpack(Input& input, std::string& name, std::string& bytes) {
  if (!is_zip(bytes) || !unreadable_kind(name, bytes).empty()) return true;
  try {
    Archive archive(bytes);
    const std::optional<std::string> core = imx_core_file(archive);
    if (!core) return true;
    bytes = archive.read(*core).value_or("");
    if (!is_xml(decode(bytes).text)) throw std::runtime_error(fmt::format("{} is not XML", *core));
    // A slash would make it seem to lie in another folder.
    name += "#" + replace_all(valid_utf8(*core), "/", "#");
    return true;
  } catch (const std::runtime_error& problem) {
    input.error({}, "cannot read {}: {}", name, problem.what());
    return false;
  }
}

// Whether some line has a value such as "trackcheck/1", outside a comment.
bool names_the_format(std::string_view text) {
  constexpr std::string_view prefix = "trackcheck/";
  for (std::size_t start = 0; start < text.size();) {
    const std::string_view whole = text.substr(start, text.find('\n', start) - start);
    start += whole.size() + 1;
    if (whole.find('/') == npos) continue;
    const std::string line = lower_case(whole.substr(0, whole.find('#')));
    const std::size_t at = line.find(prefix);
    if (at == npos) continue;
    const std::size_t version = at + prefix.size();
    if (version >= line.size() || !is_digit(line[version])) continue;
    const std::size_t before = at == 0 ? npos : line.find_last_not_of(" \"'", at - 1);
    if (before == npos || line[before] == ':') return true;
  }
  return false;
}

}  // namespace

Design open_design(Input& input, const std::filesystem::path& path, const Companions& companions,
                   SectionType detectors) {
  Design design;
  std::string name = path.generic_string();
  std::optional<std::string> bytes = read_bytes(input, path);
  if (!bytes || !unpack(input, name, *bytes)) return design;
  if (is_spreadsheet(name, *bytes)) {
    read_design_workbook(input, name, std::move(*bytes), companions, design);
    return design;
  }
  const auto file = add_source(input, name, std::move(*bytes));
  if (!file) return design;
  const bool xml = is_xml(input.sources.text(*file));
  const bool imported = xml || is_railjson(input.sources.text(*file));
  if (imported) {
    ImportLog log(input, detectors);
    if (xml) {
      import_xml(log, *file, design);
    } else if (const auto tree = parse_json(input, *file)) {
      import_railjson(log, tree->root, design);
    }
    if (!input.failed()) log.finish();
    design.name = path.stem().string();
  }
  if (!input.failed()) read_design(input, imported ? std::nullopt : file, companions, design);
  return design;
}

bool looks_like_design(const std::filesystem::path& path, const Access& access) {
  const std::string extension = lower_case(path.extension().string());
  if (extension == ".railml" || extension == ".railjson") return true;
  if (extension == ".xlsx" || extension == ".xlsm") {
    Input input;
    input.access = access;
    return is_design_workbook(read_bytes(input, path).value_or(""));
  }
  const bool yaml = extension == ".yaml" || extension == ".yml";
  if (!yaml && extension != ".xml" && extension != ".json") return false;
  Input input;
  input.access = access;
  const auto file = read_source(input, path);
  // A YAML file that cannot be read might be a design, and must not be passed over in silence.
  if (!file) return yaml;
  const std::string_view text = input.sources.text(*file);
  if (yaml) return names_the_format(text);
  if (extension == ".json") return is_railjson(text);
  constexpr std::size_t namespace_within = 4096;  // bytes from the start
  const std::string_view start = text.substr(0, namespace_within);
  if (start.find("prorail.nl/IMSpoor") != npos) return text.find("MicroLink") != npos;
  return start.find("railml.org") != npos && text.find("infrastructure") != npos;
}

}  // namespace trackcheck
