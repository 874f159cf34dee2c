#pragma once

#include "model/design/date.hpp"
#include "model/design/object.hpp"

namespace trackcheck {

// Values as typed, under dotted keys. They are read only against the object that they turn out to be for.
struct DottedValues {
  std::vector<std::pair<std::string, std::string>> items;
};

// Records name objects in plain text, since they outlive what they name.
struct ChangeRecord : ObjectOf<ChangeRecord, Kind::change> {
  std::string object;
  DottedValues set;
  Date date;
  std::string by;
  std::string reviewed_by;
  std::string reason;
};

struct Waiver : ObjectOf<Waiver, Kind::waiver> {
  std::string rule;
  std::vector<std::string> objects;
  std::string reason;
  std::string approved_by;
  std::optional<Date> expires;
  std::string actual;
};

}  // namespace trackcheck
