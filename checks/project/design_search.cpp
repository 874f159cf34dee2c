#include "checks/project/design_search.hpp"

#include <algorithm>
#include <set>

#include "checks/project/whereabouts.hpp"
#include "model/import/open.hpp"
#include "model/source/files.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> files_in(const fs::path& folder) {
  std::vector<fs::path> found;
  for (fs::recursive_directory_iterator each(folder), end; each != end; ++each) {
    std::error_code broken_link;
    if (each->path().filename().string().starts_with('.')) {
      each.disable_recursion_pending();
    } else if (each->is_regular_file(broken_link)) {
      found.push_back(each->path().lexically_normal());
    }
  }
  std::ranges::sort(found);
  return found;
}

std::vector<fs::path> designs_in(const fs::path& folder) {
  std::vector<fs::path> found = files_in(folder);
  std::erase_if(found, [](const fs::path& file) { return !looks_like_design(file); });
  return found;
}

bool was_a_design(const fs::path& file, const std::string& base, const fs::path& searched) {
  try {
    const auto earlier = find_base(base, file, searched);
    return earlier && looks_like_design(earlier->path, {.revision = earlier->revision});
  } catch (const std::runtime_error&) {
    return false;  // a base that cannot be found is reported for each design
  }
}

}  // namespace

std::vector<FoundDesign> find_designs(std::vector<std::string> paths) {
  std::vector<FoundDesign> found;
  std::set<std::string> seen;
  if (paths.empty()) paths.emplace_back(".");
  for (const fs::path path : paths) {
    std::error_code absent;
    const bool is_folder = fs::is_directory(path, absent);
    const std::vector<fs::path> designs = is_folder ? designs_in(path) : std::vector{path};
    if (designs.empty()) found.push_back({path, {}, true});
    for (const fs::path& each : designs) {
      if (seen.insert(file_identity(each)).second) found.push_back({each, is_folder ? path : ""});
    }
  }
  return found;
}

std::vector<fs::path> find_former_designs(std::vector<std::string> paths, const std::string& base,
                                          const std::vector<std::string>& read) {
  std::error_code absent;
  // A base that is one file says nothing of the others.
  const bool is_whole_commit = base.starts_with("git:") && std::ranges::count(base, ':') == 1;
  if (!is_whole_commit && !fs::is_directory(base, absent)) return {};
  std::set<std::string> seen;
  for (const std::string& each : read) seen.insert(file_identity(each));
  std::vector<fs::path> former;
  if (paths.empty()) paths.emplace_back(".");
  for (const fs::path folder : paths) {
    if (!fs::is_directory(folder, absent)) continue;
    for (const fs::path& file : files_in(folder)) {
      const std::string extension = lower_case(file.extension().string());
      if (std::ranges::count(words(".yaml", ".yml", ".xlsx", ".xlsm"), extension) == 0) continue;
      if (seen.insert(file_identity(file)).second && was_a_design(file, base, folder)) former.push_back(file);
    }
  }
  return former;
}

}  // namespace trackcheck
