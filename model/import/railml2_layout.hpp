#pragma once

#include "model/import/railml2.hpp"
#include "model/import/regions.hpp"

namespace trackcheck {

// What the stages of a railML 2 import share.
struct Railml2Layout {
  ImportLog& log;
  Design& design;
  // From version 2.5, a switch's `course` is seen looking along its track. Older files give it as seen from the toe.
  bool course_along_track;
  std::vector<Element> tracks{};  // by the index of the track made from each

  // Adds an object under the element's own id, with its name as a note.
  template <class T>
  T& add(Collection<T>& collection, const Element& element, std::string_view suffix = {}) {
    T& object = add_imported(log, collection, id_of(element) + std::string(suffix), element.position());
    note_name(object, element);
    return object;
  }

  // Where the element stands. One off its track is moved to the nearer end, and one with no position is dropped.
  std::optional<Place> place_of(const Element& element, Ref<Track> track);
};

void import_topology(Railml2Layout& layout);
void import_speeds(Railml2Layout& layout, const Element& infrastructure);
void import_alignments(Railml2Layout& layout);

}  // namespace trackcheck
