#pragma once

#include "model/design/headings.hpp"

namespace trackcheck {

// The top-level keys of one design file. Its collections are kept as unread nodes, because an object may refer to an id
// in a file that has not been read yet.
struct Document : Annotated {
  Mention format;
  std::string name;
  std::string revision;
  std::vector<Mention> includes;
  std::optional<std::vector<Mention>> packs;
  NamedValues<Severity> severities;
  std::shared_ptr<const Limits> limits;
  TypedHeadings headings;
  std::vector<std::pair<Kind, Node>> collections;
};

template <>
const Table& table_of<Document>();

}  // namespace trackcheck
