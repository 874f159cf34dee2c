#pragma once

#include <map>

#include "model/design/table.hpp"

namespace trackcheck {

// A file's `headings`: for each collection, the key that each of an office's own column headings stands for.
using TypedHeadings = NamedValues<NamedValues<Mention>>;
inline constexpr std::string_view headings_help =
    "for each collection, the key that each of your own column headings stands for";

// Those of several files, by collection and then by the heading's squashed text.
using Headings = std::map<Kind, std::map<std::string, std::string>>;

// A later file wins. An unknown collection or key is an error.
void add_headings(Input& input, Headings& all, const TypedHeadings& typed);

}  // namespace trackcheck
