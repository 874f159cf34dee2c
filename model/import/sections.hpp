#pragma once

#include "model/import/imported.hpp"
#include "model/import/regions.hpp"

namespace trackcheck {

// A section that an imported file declares, by the joints and heads that limit it.
struct DeclaredSection {
  std::string id;
  Position position;
  std::vector<ObjectRef> limits;
  SectionType type = SectionType::unspecified;
  std::optional<Frequency> frequency{};
  std::optional<Place> inside{};  // if the file gives a place that it covers
};

// What was made of one.
struct PlacedSection {
  Ref<Section> section;  // none, if it was dropped
  Region extent;
};

// Adds the sections to a design whose tracks, pointwork and detectors are complete. A declared section takes the track
// that its limits enclose, past any other detectors. If they enclose none, it takes the region that matches them best,
// with a warning. If no section is declared, each region that touches a detector and has length becomes one.
// `counters` are the heads that are known to count axles. Returns one entry for each that is declared.
std::vector<PlacedSection> add_sections(ImportLog& log, Design& design, const std::vector<DeclaredSection>& declared,
                                        const std::vector<ObjectRef>& counters);

}  // namespace trackcheck
