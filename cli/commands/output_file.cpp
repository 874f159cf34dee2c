#include "cli/commands/output_file.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include "cli/draw/files/files.hpp"
#include "cli/report/json_values.hpp"
#include "cli/report/spreadsheet.hpp"
#include "model/source/files.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

namespace fs = std::filesystem;

std::error_code write_bytes(const fs::path& path, std::string_view bytes, bool fresh) {
  std::FILE* file = std::fopen(path.c_str(), fresh ? "wbx" : "wb");
  if (file == nullptr) return {errno, std::generic_category()};
  const bool written = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() && std::fflush(file) == 0 &&
                       (!fresh || fsync(fileno(file)) == 0);
  const int failure = written ? 0 : errno;
  return {std::fclose(file) == 0 || !written ? failure : errno, std::generic_category()};
}

std::error_code replace_file(const fs::path& path, std::string_view bytes) {
  std::error_code ignored;
  const fs::file_status before = fs::status(path, ignored);
  // A device or a pipe cannot be replaced, only written to.
  if (fs::exists(before) && !fs::is_regular_file(before)) return write_bytes(path, bytes, false);
  const fs::path target = file_identity(path);
  const fs::path draft = target.parent_path() / fmt::format(".trackcheck-{}.tmp", getpid());
  std::error_code problem = write_bytes(draft, bytes, true);
  if (!problem && fs::exists(before)) fs::permissions(draft, before.permissions(), ignored);
  if (!problem) fs::rename(draft, target, problem);
  if (problem) fs::remove(draft, ignored);
  return problem;
}

}  // namespace

Inputs& Inputs::add(const Input& input) {
  for (const auto& file : input.files_read) paths.push_back(file.first);
  return *this;
}

std::string extension_of(const fs::path& path) { return lower_case(path.extension().string()); }

Exit write_output(const fs::path& path, std::string_view bytes, const Inputs& inputs, const Console& console) {
  for (const std::string& input : inputs.paths) {
    std::error_code absent;
    if (fs::equivalent(path, input, absent)) {
      return refuse(console, fmt::format("{} is an input, and will not be overwritten", path.string()));
    }
  }
  const std::error_code problem = replace_file(path, bytes);
  return problem ? refuse(console, fmt::format("cannot write {}: {}", path.string(), problem.message())) : Exit::sound;
}

std::string misleading_name(const fs::path& path) {
  constexpr auto of_other_kinds =
      words(".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".pdf", ".png", ".svg", ".dxf", ".doc", ".docx", ".zip");
  if (std::ranges::count(of_other_kinds, extension_of(path)) == 0) return {};
  return fmt::format("cannot write {}: this output is not a {} file", path.string(), extension_of(path));
}

Exit write_text(const fs::path& path, std::string_view text, const Inputs& inputs, const Console& console) {
  const std::string problem = misleading_name(path);
  return problem.empty() ? write_output(path, text, inputs, console) : refuse(console, problem);
}

Exit write_scene(const fs::path& path, const Scene& scene, const Inputs& inputs, const Console& console) {
  const std::map<std::string, std::string (*)(const Scene&)> writers{
      {".svg", to_svg}, {".pdf", to_pdf}, {".png", to_png}, {".dxf", to_dxf}};
  const auto writer = writers.find(extension_of(path));
  if (writer == writers.end())
    return refuse(console,
                  fmt::format("cannot write {}: the name must end in .svg, .pdf, .png or .dxf", path.string()));
  return write_output(path, writer->second(scene), inputs, console);
}

Exit write_sheet(const fs::path& path, const std::string& name, const TextRows& rows, const Inputs& inputs,
                 const Console& console) {
  const std::string extension = extension_of(path);
  if (extension != ".csv" && extension != ".xlsx")
    return refuse(console, fmt::format("cannot write {}: a sheet's name must end in .csv or .xlsx", path.string()));
  return write_output(path, extension == ".csv" ? to_csv(rows) : to_xlsx(name, rows), inputs, console);
}

Exit print_result(const std::string& output, std::string_view text, const Inputs& inputs, const Console& console) {
  if (!output.empty() && output != "-") return write_text(output, text, inputs, console);
  console.out.stream << text;
  return Exit::sound;
}

Exit announce(bool as_json, const std::string& path, std::size_t count, std::string_view noun, const Console& console) {
  console.out.stream << (as_json ? dump({{"output", path}, {fmt::format("{}s", noun), count}})
                                 : fmt::format("Wrote {}: {}.\n", printable(path), count_of(count, noun)));
  return Exit::sound;
}

}  // namespace trackcheck
