#pragma once

#include "model/design/table.hpp"

namespace trackcheck {

// The keys at the top of one file. Collections stay as parsed until every file has given its ids.
struct Document : Annotated {
  Mention format;
  std::string name;
  std::string revision;
  std::vector<Mention> includes;
  std::optional<std::vector<Mention>> packs;
  NamedValues<Severity> severities;
  std::shared_ptr<const Limits> limits;
  std::vector<std::pair<Kind, Node>> collections;
};

template <>
const Table& table_of<Document>();

}  // namespace trackcheck
