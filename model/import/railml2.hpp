#pragma once

#include "model/design/design.hpp"
#include "model/import/import_log.hpp"
#include "model/import/xml.hpp"

namespace trackcheck {

void import_railml2(ImportLog& log, const Element& root, const Element& infrastructure, Design& design);

}  // namespace trackcheck
