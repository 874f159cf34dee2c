#include "cli/commands/design_file.hpp"

#include "checks/packs/equipment_types.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/report/spreadsheet.hpp"
#include "model/design/diff.hpp"
#include "model/design/reader.hpp"
#include "model/design/writer.hpp"
#include "model/source/files.hpp"

namespace trackcheck {
namespace {

Design seen_from(const std::filesystem::path& folder, const Opened& opened) {
  Design design = as_stated(opened.design);
  const auto rename = [&](std::string& name, Position position) {
    const bool is_a_path = name.find_first_of("./\\") != std::string::npos;
    if (!is_a_path || !position.known() || name.starts_with('/')) return;
    const std::string target = file_identity(beside(opened.input.sources.path(position.file), name));
    if (file_identity(beside(folder / "design", name)) != target)
      name = std::filesystem::path(target).lexically_proximate(file_identity(folder / ".")).generic_string();
  };
  if (design.packs) {
    for (Mention& pack : *design.packs) rename(pack.text, pack.position);
  }
  for (Predictor& predictor : design.predictors) rename(predictor.model, predictor.position);
  return design;
}

}  // namespace

std::string workbook_of(const Design& design) {
  std::string bytes = to_xlsx(sheets_of(design));
  Input input;
  Design again;
  read_design_workbook(input, "workbook", bytes, {{}, [](const Design& /*design*/) { return Headings(); }}, again);
  constexpr std::string_view problem = "a workbook cannot hold this design";
  if (input.diagnostic_count() > 0)
    throw std::runtime_error(fmt::format("{}: {}", problem, input.diagnostics().front().message));
  const DesignDiff diff(design, again);
  if (!diff.differences.empty())
    throw std::runtime_error(fmt::format("{}: {} would differ", problem, diff.differences.front().object));
  return bytes;
}

Exit write_design_file(const Opened& opened, const std::filesystem::path& path, const Console& console) {
  const std::string extension = extension_of(path);
  const Design design = seen_from(path.parent_path(), opened);
  if (extension == ".xlsx") return write_output(path, workbook_of(design), opened.input, console);
  if (!misleading_name(path).empty() ||
      contains(words(".json", ".railjson", ".xml", ".railml", ".html", ".md", ".sarif"), extension))
    return refuse(console, fmt::format("cannot write {}: a design's name must end in .yaml or .xlsx", path.string()));
  return write_output(path, write_design(design), opened.input, console);
}

}  // namespace trackcheck
