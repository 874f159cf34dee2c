#pragma once

#include "model/design/design.hpp"
#include "model/import/import_log.hpp"
#include "model/import/xml.hpp"

// How every importer names and places what it adds.
namespace trackcheck {

// Makes an id safe to print. A blank id becomes "unnamed".
std::string usable_id(const std::string& id);
// The id, or the first of "id-2", "id-3" and so on that the collection does not hold.
std::string unused_id(const AnyCollection& collection, const std::string& id);

// A railML element's name, or empty text if it has none.
std::string name_of(const Element& element);
// The id to give to the object made from a railML element. This is the element's own id, unless that is missing or is
// long, like a UUID. Then its name or code is used instead.
std::string id_of(const Element& element);
// Keeps the element's name as a note on the object, unless it is the same as the object's id.
void note_name(Object& object, const Element& element);

// Adds an object to the collection. If the id is taken, the object gets a suffix, and the log counts that.
template <class T>
T& add_imported(ImportLog& log, Collection<T>& collection, const std::string& id, Position position) {
  if (collection.find(usable_id(id)) != nullptr) log.tally(position, "mended", "repeated id, given a suffix");
  return collection.add(unused_id(collection, usable_id(id)), position);
}

// The place at that kilometrage. If it is off the track, the nearer end is returned, with a warning about `name`.
Place clamped_place(ImportLog& log, const Track& track, Length at, const std::string& name, Position position);

// The supply of that voltage and frequency. With no frequency, the voltage tells it. Nothing, if neither does.
std::optional<Traction> traction_of(std::optional<double> volts, std::optional<double> hertz);
// Marks a track as electrified. One that is so in part, as `is_whole` says, is marked all the same.
void electrify(ImportLog& log, Track& track, std::optional<Traction> traction, bool is_whole, Position position);

// Whether equipment in that railML state is in service. `usual` is the state of the layout as a whole. What is not in
// service is counted as dropped, with a warning if it is only planned, since the file may be meant to show it built.
bool is_in_service(ImportLog& log, const Element& element, std::string_view state, std::string_view usual);
// Warns if a track or pointwork is not in service. It is kept, as its rails may be there whatever its state.
void note_state_of_rails(ImportLog& log, const Element& element, std::string_view state, std::string_view usual);
// Whether a detector of that railML `object` sees something other than wheels, and so bounds no section.
bool sees_no_wheels(std::string_view object);

enum class Detector : std::uint8_t { head, joint, untyped };
// Adds a joint or an axle counter head, and returns it. A head that is known to count axles is also added to
// `counters`. An untyped detector becomes whichever `log.detectors` calls for. If that is unspecified, it becomes a
// head, but is not added to `counters`.
ObjectRef add_detector(ImportLog& log, Design& design, Detector kind, const std::string& id, Position position,
                       const Place& place, std::vector<ObjectRef>& counters);

}  // namespace trackcheck
