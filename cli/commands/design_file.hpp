#pragma once

#include "checks/project/project.hpp"
#include "cli/commands/command.hpp"

namespace trackcheck {

// Writes the design, as it was stated, to a workbook if the name ends in .xlsx and otherwise as YAML. The packs and
// devices that it names by path are named from the new folder. A name that promises another format is refused.
Exit write_design_file(const Opened& opened, const std::filesystem::path& path, const Console& console);

// The bytes of a workbook that holds the design. Throws std::runtime_error if it would not read back the same.
std::string workbook_of(const Design& design);

}  // namespace trackcheck
