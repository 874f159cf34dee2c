#include <algorithm>
#include <filesystem>

#include "model/import/imx.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// The members that lie nearest to the top, of those whose names end so. Folders below may hold older copies.
std::vector<std::string> topmost(const std::vector<std::string>& names, std::string_view ending) {
  std::vector<std::string> found;
  std::ranges::copy_if(names, std::back_inserter(found), [&](const std::string& name) {
    return lower_case(name).ends_with(ending) && !name.starts_with("__MACOSX/");
  });
  const auto depth = [](const std::string& name) { return std::ranges::count(name, '/'); };
  if (found.empty()) return found;
  const auto least = depth(std::ranges::min(found, {}, depth));
  std::erase_if(found, [&](const std::string& name) { return depth(name) > least; });
  return found;
}

std::optional<std::string> named_in_the_manifest(Archive& archive, const std::vector<std::string>& names) {
  const std::vector<std::string> manifests = topmost(names, "manifest.xml");
  if (manifests.empty()) return std::nullopt;
  const std::string bytes = archive.read(manifests.front()).value_or("");
  pugi::xml_document document;
  document.load_buffer(bytes.data(), bytes.size());
  const std::string core = document.document_element().attribute("coreFileName").value();
  const std::string wanted = (std::filesystem::path(manifests.front()).parent_path() / core).generic_string();
  const auto found = std::ranges::find(names, lower_case(wanted), lower_case);
  return core.empty() || found == names.end() ? std::nullopt : std::optional(*found);
}

}  // namespace

std::optional<std::string> imx_core_file(Archive& archive) {
  const std::vector<std::string> names = archive.names();
  if (std::ranges::count(names, "[Content_Types].xml") > 0) return std::nullopt;
  if (auto named = named_in_the_manifest(archive, names)) return named;
  std::vector<std::string> likely = topmost(names, ".xml");
  if (likely.size() == 1 && !lower_case(likely.front()).starts_with("xl/")) return likely.front();
  std::erase_if(likely,
                [](const std::string& name) { return lower_case(name).find("signalingdesign") == std::string::npos; });
  if (likely.size() > 1)
    throw std::runtime_error(fmt::format("no manifest says whether its core file is {}", list_in_words(likely, "or")));
  return likely.empty() ? std::nullopt : std::optional(likely.front());
}

}  // namespace trackcheck
