#pragma once

#include "model/import/imported.hpp"
#include "model/source/archive.hpp"

namespace trackcheck {

// Whether that is the root of ProRail's IMX: a whole file of version 5, or the core file of version 12.
bool is_imx(const Element& root);

// The name of the core file in a container of IMX. Nothing, if the archive is not one.
std::optional<std::string> imx_core_file(Archive& archive);

// Fills an empty design. Errors go to `log.input`, and the design must not be used after one.
void import_imx(ImportLog& log, const Element& root, Design& design);

}  // namespace trackcheck
