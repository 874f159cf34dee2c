#include "model/design/headings.hpp"

#include "model/design/collections.hpp"
#include "model/design/table_rows.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

void add_headings(Input& input, Headings& all, const TypedHeadings& typed) {
  for (const auto& [name, columns, position] : typed.items) {
    const CollectionInfo* info = collection_named(name);
    if (info == nullptr) {
      input.error(position, "there is no collection '{}'{}", name, suggest_collection(name));
      continue;
    }
    for (const auto& column : columns.items) {
      const Mention& key = column.value;
      Heading heading = heading_of({key.text, key.position});
      if (squashed(key.text) == "id" || key_under(info->table(), heading)) {
        all[info->kind][squashed(column.name)] = key.text;
      } else {
        input.error(key.position, "'{}' is not a key of {}{}", key.text, info->table().name,
                    suggest_key(info->table(), key.text));
      }
    }
  }
}

}  // namespace trackcheck
