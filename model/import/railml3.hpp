#pragma once

#include <map>

#include "model/import/layout_builder.hpp"
#include "model/import/railml3_measures.hpp"

namespace trackcheck {

// What the stages of a railML 3 import share.
struct Railml3Layout {
  // A <netElement>, and the track made from it.
  struct NetElement {
    Ref<Track> track;
    Element element;
  };

  LayoutBuilder builder;
  Element root;
  Element infrastructure;
  Measures measures{root};
  std::map<std::string_view, NetElement> elements{};  // those of the micro level, by id

  // How many metres a location is from the start of a net element. It uses the first that is given of `pos`, the
  // intrinsic coordinate (0 to 1) and the measure in `coordinate`. Returns nothing if none can be used.
  std::optional<double> distance(const NetElement& on, std::optional<double> pos, std::optional<double> intrinsic,
                                 const Element& coordinate) const;
};

// Adds a track for each net element of the micro level. Reports an error for one whose length cannot be found.
void import_net_elements(Railml3Layout& layout);
// Joins the tracks with links, turnouts and diamonds. Call this after import_net_elements. Reports an error for a
// relation to an unknown element, or a junction of any other shape.
void import_net_relations(Railml3Layout& layout);
// Fills an empty design from the <infrastructure> of a railML 3 file. Errors go to `log.input`, and the design must not
// be used after one.
void import_railml3(ImportLog& log, const Element& root, const Element& infrastructure, Design& design);

}  // namespace trackcheck
