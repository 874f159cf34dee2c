#pragma once

#include "cli/commands/commands.hpp"
#include "cli/draw/scene.hpp"
#include "model/source/sources.hpp"

namespace trackcheck {

// Replaces the file only once the new one is whole, and never if it is among the sources.
Exit write_output(const std::filesystem::path& path, std::string_view bytes, const Sources& sources,
                  const Console& console);

// In the format that the name ends in: .svg, .pdf, .png or .dxf.
Exit write_scene(const std::filesystem::path& path, const Scene& scene, const Sources& sources, const Console& console);

}  // namespace trackcheck
