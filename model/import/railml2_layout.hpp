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
    const std::string id = id_of(element) + std::string(suffix);
    if (collection.find(id) != nullptr) log.tally(element.position(), "mended", "repeated id, given a suffix");
    T& object = collection.add(unused_id(collection, id), element.position());
    if (const std::string name = name_of(element); !name.empty() && name != object.id)
      object.notes.emplace_back("note", name);
    return object;
  }

  static std::string name_of(const Element& element);
  static std::string id_of(const Element& element);
  // Where the element stands. One off its track is moved to the nearer end, and one with no position is dropped.
  std::optional<Place> place_of(const Element& element, Ref<Track> track);
};

void import_topology(Railml2Layout& layout);
void import_speeds(Railml2Layout& layout, const Element& infrastructure);
void import_alignments(Railml2Layout& layout);

}  // namespace trackcheck
