#pragma once

#include "model/design/design.hpp"
#include "model/import/import_log.hpp"
#include "model/source/tree.hpp"

namespace trackcheck {

void import_railjson(ImportLog& log, const Node& root, Design& design);

}  // namespace trackcheck
