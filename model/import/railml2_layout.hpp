#pragma once

#include "model/import/railml2.hpp"
#include "model/import/sections.hpp"

namespace trackcheck {

// What the stages of a railML 2 import share.
struct Railml2Layout {
  ImportLog& log;
  Design& design;
  // From version 2.5, a switch's `course` is seen looking along its track. Older files give it as seen from the toe.
  bool course_along_track;
  std::string_view usual_state;   // of the layout as a whole
  std::vector<Element> tracks{};  // by the index of the track made from each

  // Adds an object under the element's own id, with its name as a note.
  template <class T>
  T& add(Collection<T>& collection, const Element& element, std::string_view suffix = {}) {
    T& object = add_imported(log, collection, id_of(element) + std::string(suffix), element.position());
    note_name(object, element);
    return object;
  }

  // Whether the element is in service. If not, the log is told.
  bool is_live(const Element& element);

  // Where the element stands on the track. A place off the track is moved to the nearer end, with a warning. Returns
  // nothing if the element has no `pos`, or if that is not a number, which is an error.
  std::optional<Place> place_of(const Element& element, Ref<Track> track);
};

// Adds the links, turnouts and diamonds. A connection that cannot be made is left out, with a warning. Like the two
// stages below, it needs the tracks to have been added.
void import_topology(Railml2Layout& layout);
// Sets each track's speed and adds its speed limits. The fastest that any train may run is used.
void import_speeds(Railml2Layout& layout, const Element& infrastructure);
// Gives each track its centre line, from the file's coordinates. A line that has too few points, or that disagrees with
// the track's length, is dropped. Call this after import_topology.
void import_alignments(Railml2Layout& layout);

}  // namespace trackcheck
