#pragma once

#include <set>
#include <vector>

#include "model/import/imported.hpp"

namespace trackcheck {

// A section that an imported file declares, by the joints and heads that limit it.
struct DeclaredSection {
  std::string id;
  Position position;
  std::vector<ObjectRef> limits;
};

// Gives the design its sections. A region is track joined through turnouts and diamonds and cut at every detector.
// With none declared, each region that touches a detector and has length becomes a section.
// `counters` are the heads that are known to count axles.
void add_sections(ImportLog& log, Design& design, const std::vector<DeclaredSection>& declared,
                  const std::vector<ObjectRef>& counters);

}  // namespace trackcheck
