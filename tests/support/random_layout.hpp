#pragma once

#include <rapidcheck.h>

#include "model/design/design.hpp"

namespace trackcheck::test {

// A number from `low` to `high`, both included. For use inside rc::check.
inline int roll(int low, int high) { return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1)); }

template <Keyword T>
T any_of() {
  return static_cast<T>(roll(0, static_cast<int>(keywords(T{}).size()) - 1));
}

// Hands out places on whole even metres, no two the same.
class FreePlaces {
 public:
  explicit FreePlaces(const Design& design) : design_(design) {}
  Place take();
  Place take(Ref<Track> track);

 private:
  const Design& design_;
  std::set<Place> used_;
};

template <class T>
T& add_at(Collection<T>& collection, const Place& place) {
  T& object = collection.add(std::to_string(collection.size() + 1), {});
  static_cast<Place&>(object) = place;
  return object;
}

// A few short tracks joined at random: loops, balloons, crossovers, slips and changes of kilometrage all come up.
void add_random_track(Design& design, FreePlaces& places);
// Random track with boundaries, signals, speeds and scheme-level sections, and enough limits for the rules to bite.
Design random_scheme();
// The same at bonding level, with turnouts mostly insulated and bonded, some single-rail joints, and a substation.
Design random_bonding();

}  // namespace trackcheck::test
