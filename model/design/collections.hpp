#pragma once

#include <span>
#include <string_view>

#include "model/design/table.hpp"

namespace trackcheck {

// Describes one collection of a design, so that code can work on objects of any kind.
struct CollectionInfo {
  Kind kind;
  std::string_view key;   // "tuned_zones"
  std::string_view noun;  // "tuned zone"
  std::string_view help;
  // The keys of its objects.
  const Table& (*table)();
  // Finds the collection in a design.
  AnyCollection& (*in)(Design&);
  // Where one of its objects stands. Returns null for a kind that is not at a single place.
  const Place* (*place)(const Object&);
};

// Every collection, in the order of Kind.
std::span<const CollectionInfo> collections();
inline const CollectionInfo& collection_info(Kind kind) { return collections()[static_cast<std::size_t>(kind)]; }

// By its key, in any letter case or spacing. Null, if there is none.
const CollectionInfo* collection_named(std::string_view name);
// The ending for a message about an unknown collection: "; did you mean 'joints'?". Empty if none is close.
std::string suggest_collection(std::string_view name);

// The message for an id that is not in the design: "there is no track 'mian'". With `suggest`, it also offers the
// nearest id, which costs a scan of the collection.
std::string unknown_id(const Design& design, Kind kind, std::string_view id, bool suggest);

// clang-format off
template <> const Table& table_of<Track>();
template <> const Table& table_of<SpeedLimit>();
template <> const Table& table_of<Link>();
template <> const Table& table_of<Turnout>();
template <> const Table& table_of<Diamond>();
template <> const Table& table_of<CatchPoint>();
template <> const Table& table_of<Structure>();
template <> const Table& table_of<Undetected>();
template <> const Table& table_of<Signal>();
template <> const Table& table_of<Stop>();
template <> const Table& table_of<Joint>();
template <> const Table& table_of<TunedZone>();
template <> const Table& table_of<Head>();
template <> const Table& table_of<ImpedanceBond>();
template <> const Table& table_of<Capacitor>();
template <> const Table& table_of<Bond>();
template <> const Table& table_of<Substation>();
template <> const Table& table_of<Treadle>();
template <> const Table& table_of<Loop>();
template <> const Table& table_of<Balise>();
template <> const Table& table_of<Section>();
template <> const Table& table_of<EquipmentType>();
template <> const Table& table_of<Vehicle>();
template <> const Table& table_of<Crossing>();
template <> const Table& table_of<Predictor>();
template <> const Table& table_of<Settings>();
template <> const Table& table_of<Supply>();
template <> const Table& table_of<ChangeRecord>();
template <> const Table& table_of<Waiver>();
// clang-format on

}  // namespace trackcheck
