#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "model/design/equipment.hpp"
#include "model/design/limits.hpp"
#include "model/design/records.hpp"
#include "model/design/track.hpp"

namespace trackcheck {

inline constexpr std::string_view design_format = "trackcheck/1";

// A collection, for code that treats them all alike.
class AnyCollection {
 public:
  AnyCollection() = default;
  AnyCollection(const AnyCollection&) = default;
  AnyCollection(AnyCollection&&) = default;
  AnyCollection& operator=(const AnyCollection&) = default;
  AnyCollection& operator=(AnyCollection&&) = default;
  virtual ~AnyCollection() = default;

  std::size_t size() const { return index_.size(); }
  bool empty() const { return index_.empty(); }
  const Object* find(std::string_view id) const {
    const auto found = index_.find(id);
    return found == index_.end() ? nullptr : &object(found->second);
  }
  // The one object whose id is that in some letter case. Null, if there is none or more than one. Unlike the rest, it
  // may not be called by two threads at once.
  const Object* find_in_any_case(std::string_view id) const;
  virtual const Object& object(std::size_t index) const = 0;
  // The whole object, as its field table expects it.
  virtual void* record(std::size_t index) = 0;
  virtual const void* record(std::size_t index) const = 0;
  // The id must be new. References to earlier objects do not survive the call; a Ref does.
  virtual Object& add(std::string id, Position position) = 0;
  virtual void rename(std::size_t index, std::string id) = 0;
  // Puts each of an object's keys back to its default.
  virtual void clear(std::size_t index) = 0;

 protected:
  struct Hash : std::hash<std::string_view> {
    using is_transparent = void;
  };
  std::unordered_map<std::string, std::uint32_t, Hash, std::equal_to<>> index_;
  mutable std::unordered_multimap<std::string, std::uint32_t> by_lower_case_;  // filled when first needed
};

template <class T>
class Collection final : public AnyCollection {
 public:
  const T& operator[](Ref<T> ref) const { return items_[ref.index]; }
  T& operator[](Ref<T> ref) { return items_[ref.index]; }
  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }
  auto begin() { return items_.begin(); }
  auto end() { return items_.end(); }

  const T& object(std::size_t index) const override { return items_[index]; }
  void* record(std::size_t index) override { return &items_[index]; }
  const void* record(std::size_t index) const override { return &items_[index]; }
  T& add(std::string id, Position position) override {
    T& item = items_.emplace_back();
    item.kind = T::collection;
    item.index = static_cast<std::uint32_t>(items_.size() - 1);
    item.position = position;
    index_.emplace(id, item.index);
    item.id = std::move(id);
    return item;
  }
  void rename(std::size_t index, std::string id) override {
    by_lower_case_.clear();
    index_.erase(items_[index].id);
    index_.emplace(id, items_[index].index);
    items_[index].id = std::move(id);
  }
  void clear(std::size_t index) override {
    T blank;
    static_cast<Object&>(blank) = items_[index];
    blank.notes.clear();
    blank.limits.reset();
    items_[index] = std::move(blank);
  }

 private:
  std::vector<T> items_;
};

// A word of the user's, and where it was typed.
struct Mention {
  std::string text;
  Position position;
};

struct Design {
  std::string name;
  std::string revision;
  Annotated annotations;
  std::optional<std::vector<Mention>> packs;
  NamedValues<Severity> severities;
  std::vector<LimitLayer> limits;  // later layers override earlier ones

  Collection<Track> tracks;
  Collection<SpeedLimit> speed_limits;
  Collection<Link> links;
  Collection<Turnout> turnouts;
  Collection<Diamond> diamonds;
  Collection<CatchPoint> catch_points;
  Collection<Structure> structures;
  Collection<Undetected> undetected;
  Collection<Signal> signals;
  Collection<Stop> stops;
  Collection<Joint> joints;
  Collection<TunedZone> tuned_zones;
  Collection<Head> heads;
  Collection<ImpedanceBond> impedance_bonds;
  Collection<Capacitor> capacitors;
  Collection<Bond> bonds;
  Collection<Substation> substations;
  Collection<Treadle> treadles;
  Collection<Loop> loops;
  Collection<Balise> balises;
  Collection<Section> sections;
  Collection<Vehicle> vehicles;
  Collection<Crossing> crossings;
  Collection<Predictor> predictors;
  Collection<Supply> supplies;
  Collection<ChangeRecord> changes;
  Collection<Waiver> waivers;

  const AnyCollection& collection(Kind kind) const;
  AnyCollection& collection(Kind kind);
  const Object& object(ObjectRef ref) const { return collection(ref.kind).object(ref.index); }
  template <class T>
  const T& operator[](Ref<T> ref) const {
    return static_cast<const T&>(object(ref));
  }

  // "sections/12T".
  std::string path_of(ObjectRef ref) const;
  std::vector<std::string> paths_of(const std::vector<ObjectRef>& refs) const;
  // "section 12T".
  std::string describe(ObjectRef ref) const;
  // "joints J1 and J2", "joint J1 and head H1".
  std::string describe(const std::vector<ObjectRef>& refs) const;
  // "480 m on main".
  std::string describe(const Place& place) const;
  // Where an object of a single place stands; null for any other.
  const Place* place_of(ObjectRef ref) const;
  const Place& place_of(const Connection& connection) const;
};

}  // namespace trackcheck
