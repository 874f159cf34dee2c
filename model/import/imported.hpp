#pragma once

#include "model/design/design.hpp"
#include "model/import/import_log.hpp"
#include "model/import/xml.hpp"

// How every importer names and places what it adds.
namespace trackcheck {

// Printable, and never blank.
std::string usable_id(const std::string& id);
// The id, or the first of "id-2", "id-3" and so on that the collection does not hold.
std::string unused_id(const AnyCollection& collection, const std::string& id);

// A railML element's name, and its id or, where that is a machine's, its name.
std::string name_of(const Element& element);
std::string id_of(const Element& element);
void note_name(Object& object, const Element& element);

template <class T>
T& add_imported(ImportLog& log, Collection<T>& collection, const std::string& id, Position position) {
  if (collection.find(usable_id(id)) != nullptr) log.tally(position, "mended", "repeated id, given a suffix");
  return collection.add(unused_id(collection, usable_id(id)), position);
}

// One off its track is moved to the nearer end, with a warning.
Place clamped_place(ImportLog& log, const Track& track, Length at, const std::string& name, Position position);

enum class Detector : std::uint8_t { head, joint, untyped };
// An untyped one is what the log's `detectors` says, or else a head that is not among the `counters`.
ObjectRef add_detector(ImportLog& log, Design& design, Detector kind, const std::string& id, Position position,
                       const Place& place, std::vector<ObjectRef>& counters);

}  // namespace trackcheck
