#pragma once

#include <filesystem>
#include <span>

#include "model/design/reader.hpp"
#include "model/source/input.hpp"

namespace trackcheck {

// Reads a design in YAML or as a workbook, or imports a layout in railML, RailJSON or IMX, and merges the fragments
// into it. The kind of file is told from its bytes. `detectors` is the section type to assume for a layout's detectors
// that state none. Errors go to `input`, and the design must not be used if `input.failed()`.
Design open_design(Input& input, const std::filesystem::path& path, const Companions& companions,
                   SectionType detectors = SectionType::unspecified);

// Whether a file found in a folder is a design or a layout, as opposed to a fragment, a pack or anything else.
// It looks at the text alone, so that a design too broken to parse is still found, and reported.
bool looks_like_design(const std::filesystem::path& path, const Access& access = {});

}  // namespace trackcheck
