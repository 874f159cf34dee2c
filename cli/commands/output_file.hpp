#pragma once

#include <filesystem>

#include "cli/commands/command.hpp"
#include "cli/draw/scene.hpp"
#include "cli/report/page.hpp"
#include "model/source/input.hpp"

namespace trackcheck {

// The paths of all that was read.
struct Inputs {
  Inputs() = default;
  Inputs(const Input& input) { add(input); }
  Inputs& add(const Input& input);

  std::vector<std::string> paths;
};

// In lower case, with its dot.
std::string extension_of(const std::filesystem::path& path);

// Replaces the file only once the new one is whole, and never if it is among the inputs.
Exit write_output(const std::filesystem::path& path, std::string_view bytes, const Inputs& inputs,
                  const Console& console);
// In the format that the name ends in: .svg, .pdf, .png or .dxf.
Exit write_scene(const std::filesystem::path& path, const Scene& scene, const Inputs& inputs, const Console& console);
// The same, for .csv or .xlsx.
Exit write_sheet(const std::filesystem::path& path, const std::string& name, const TextRows& rows, const Inputs& inputs,
                 const Console& console);

// To the file that -o names, or else to standard output.
Exit print_result(const std::string& output, std::string_view text, const Inputs& inputs, const Console& console);
// "Wrote plan.pdf: 2 sheets."
Exit announce(bool as_json, const std::string& path, std::size_t count, std::string_view noun, const Console& console);

// Why text may not be written under that name, whose extension is that of a workbook, a drawing or the like. Empty, if
// it may.
std::string misleading_name(const std::filesystem::path& path);
// As write_output, but it refuses such a name.
Exit write_text(const std::filesystem::path& path, std::string_view text, const Inputs& inputs, const Console& console);

}  // namespace trackcheck
