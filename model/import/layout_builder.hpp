#pragma once

#include <set>

#include "model/import/imported.hpp"

namespace trackcheck {

// Two track ends between which a train can pass.
struct TrackPassage {
  TrackEnd a;
  TrackEnd b;
};

// Where several track ends meet.
struct Junction {
  std::string id;
  Position position;
  // The straight routes come first. At a diamond, the `a` ends of those two routes must be on the same side of it.
  std::vector<TrackPassage> passages;
  std::optional<Side> hand{};  // of a turnout's second leg, or a diamond's second route, seen from the `a` end
};

// Puts first two passages that share no end, turned so that their first ends lie side by side.
void order_as_crossing(std::vector<TrackPassage>& passages);

// Builds a design from a format whose tracks run from junction to junction.
class LayoutBuilder {
 public:
  LayoutBuilder(ImportLog& to_log, Design& to_build) : log(to_log), design(to_build) {}

  ImportLog& log;
  Design& design;

  // Adds a track that runs from 0 to that length. A track of no length is made 1 mm long.
  Ref<Track> add_track(const std::string& id, Position position, double metres);
  // The place that far along the track. If it is off the track, the nearer end is returned, with a warning about `id`.
  Place place(Ref<Track> track, double metres, const std::string& id, Position position);

  // Adds an object that stands at a place. If the id is taken, the object gets a suffix.
  template <class T>
  T& add_at(Collection<T>& collection, const std::string& id, Position position, const Place& where) {
    T& object = add_imported(log, collection, id, position);
    static_cast<Place&>(object) = where;
    return object;
  }

  // Adds the links, turnouts or diamond that the junction's passages amount to. Reports an error if they fit none of
  // those, or if one of the track ends is joined already.
  void add_junction(const Junction& junction);
  // Puts a buffer at the nearer free end of the track. It is dropped if the track carries on there. Call this after
  // adding every junction.
  void add_buffer(const Place& where, Position position, EndKind kind = EndKind::buffer);

 private:
  Place place_of(TrackEnd end) const { return {end.track, design[end.track].at(end.end)}; }
  void add_link(const Junction& junction, const TrackPassage& passage, std::string_view suffix = {});
  void add_turnouts(const Junction& junction, TrackEnd toe);
  void add_diamond(const Junction& junction);

  std::set<TrackEnd> joined_;
};

}  // namespace trackcheck
