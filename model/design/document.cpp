#include "model/design/document.hpp"

#include <algorithm>
#include <utility>

#include "model/design/collections.hpp"
#include "model/design/table_builder.hpp"

namespace trackcheck {
namespace {

bool hold_collection(const Reading& reading, const Node& node, void* record) {
  if (node.is_list() && node.items().empty()) return true;
  if (!node.is_map() && node.text().empty())
    return reading.expected(node, "a map of id to object, or the path of a table");
  const Kind kind = std::ranges::find(collections(), reading.field.key, &CollectionInfo::key)->kind;
  static_cast<Document*>(record)->collections.emplace_back(kind, node);
  return true;
}

Table document_table() {
  Table table =
      TableBuilder<Document>("a design")
          .optional<&Document::format>("format", "`trackcheck/1` marks a design; a file without it is a fragment")
          .optional<&Document::name>("name", "the title, for reports")
          .optional<&Document::revision>("revision", "the revision, for reports")
          .optional<&Document::includes>("include", "fragments to merge in, relative to this file")
          .optional<&Document::packs>("rules", "packs, by built-in name or path; `[as7715, lessons]` if left out")
          .optional<&Document::severities>("severities", "rules whose severity this design changes")
          .optional<&Document::limits>("limits", "limits that override those of the packs")
          .optional<&Document::headings>("headings", headings_help)
          .done();
  table.holds_anchors = true;
  for (const CollectionInfo& info : collections()) {
    table.add({info.key, info.help, false, Sign::any,
               [] { return Type{.form = Type::Form::names, .parts = {{Type::Form::anything}}}; }, hold_collection,
               [](const Design&, const void*) { return Value(); }, [](const void*) -> const void* { return nullptr; }});
  }
  return table;
}

}  // namespace

template <>
const Table& table_of<Document>() {
  static const Table table = document_table();
  return table;
}

}  // namespace trackcheck
