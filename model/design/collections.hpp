#pragma once

#include <span>
#include <string_view>

#include "model/design/table.hpp"

namespace trackcheck {

struct CollectionInfo {
  Kind kind;
  std::string_view key;   // "tuned_zones"
  std::string_view noun;  // "tuned zone"
  std::string_view help;
  const Table& (*table)();
  AnyCollection& (*in)(Design&);
  const Place* (*place)(const Object&);
};

// In the order of Kind.
std::span<const CollectionInfo> collections();
inline const CollectionInfo& collection_info(Kind kind) { return collections()[static_cast<std::size_t>(kind)]; }

// "there is no track 'mian'", and with `suggest` the nearest id.
std::string unknown_id(const Design& design, Kind kind, std::string_view id, bool suggest);

// clang-format off
template <> const Table& table_of<Track>();
template <> const Table& table_of<SpeedLimit>();
template <> const Table& table_of<Link>();
template <> const Table& table_of<Turnout>();
template <> const Table& table_of<Diamond>();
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
template <> const Table& table_of<Equipment>();
template <> const Table& table_of<Vehicle>();
template <> const Table& table_of<Crossing>();
template <> const Table& table_of<Predictor>();
template <> const Table& table_of<Settings>();
template <> const Table& table_of<Supply>();
template <> const Table& table_of<ChangeRecord>();
template <> const Table& table_of<Waiver>();
// clang-format on

}  // namespace trackcheck
