#include "model/design/reader.hpp"

#include <algorithm>
#include <set>

#include "model/design/collections.hpp"
#include "model/design/document.hpp"
#include "model/design/table_rows.hpp"
#include "model/design/track_ends.hpp"
#include "model/source/files.hpp"
#include "model/source/text.hpp"
#include "model/source/yaml.hpp"

namespace trackcheck {
namespace {

namespace fs = std::filesystem;

const Entry* find_entry(const Node& map, std::string_view key) {
  const auto entries = map.entries();
  const auto found =
      std::ranges::find_if(entries, [&](const Entry& e) { return same_ignoring_case(e.key.text(), key); });
  return found == entries.end() ? nullptr : &*found;
}

class DesignReader {
 public:
  DesignReader(Input& input, Design& design) : input_(input), design_(design), pending_(collections().size()) {}

  void add_file(std::uint32_t file, bool is_design) {
    const std::string identity = file_identity(input_.sources.path(file));
    seen_.insert(identity);
    std::optional<Tree> tree = parse_yaml(input_, file);
    if (!tree || !format_fits(tree->root, file, is_design)) {
      incomplete_ = true;
      return;
    }
    const Node root = trees_.emplace_back(std::move(*tree)).root;
    Document document;
    table_of<Document>().read(input_, design_, root, {file, 0}, &document);

    chain_.push_back(identity);
    for (const Mention& include : document.includes) {
      if (!include.text.empty()) add_fragment(beside(input_.sources.path(file), include.text), include.position);
    }
    chain_.pop_back();
    take_settings(document, root, is_design);
    for (const auto& [kind, node] : document.collections) declare(kind, node.is_map() ? node : table_named(kind, node));
  }

  void add_fragment(const fs::path& path, Position named_at) {
    const std::string identity = file_identity(path);
    if (std::ranges::find(chain_, identity) != chain_.end()) {
      input_.error(named_at, "this include leads back to {}, which is still being read", path.string());
    } else if (chain_.size() > max_include_depth) {
      input_.error(named_at, "includes are nested deeper than the limit of {}", max_include_depth);
      incomplete_ = true;
    } else if (!seen_.contains(identity)) {
      const auto file = read_source(input_, path, named_at);
      if (file) add_file(*file, false);
      incomplete_ = incomplete_ || !file;
    }
  }

  // Objects are read once every id is known, tracks first, so that a place can be held against its track.
  void read_objects() {
    // If the file that could not be read held the tracks, every place would be reported as well.
    if (incomplete_ && design_.tracks.empty()) return;
    for (const CollectionInfo& info : collections()) {
      AnyCollection& collection = design_.collection(info.kind);
      for (const auto& [index, node] : pending_[static_cast<std::size_t>(info.kind)]) {
        const bool sound =
            info.table().read(input_, design_, *node, collection.object(index).position, collection.record(index));
        if (!sound) unsound_.emplace(info.kind, index);
      }
    }
    check_track_ends(input_, design_, unsound_);
  }

 private:
  bool format_fits(const Node& root, std::uint32_t file, bool is_design) {
    const Entry* format = find_entry(root, "format");
    if (format == nullptr) {
      if (is_design) {
        input_.error({file, 0}, "this file has no 'format: {}', so it is not a design; give a fragment with --with",
                     design_format);
      }
      return !is_design || root.is_map();
    }
    if (same_ignoring_case(trim(format->value.text()), design_format)) return true;
    input_.error(format->key.position(), "the format '{}' is not one that this release reads: it reads {}",
                 format->value.text(), design_format);
    return false;
  }

  // A file overrides what it includes, and a fragment from the command line overrides the design.
  void take_settings(Document& document, const Node& root, bool is_design) {
    if (is_design) {
      design_.name = document.name;
      design_.revision = document.revision;
      design_.annotations = document;
    }
    if (document.packs) design_.packs = document.packs;
    std::ranges::move(document.severities.items, std::back_inserter(design_.severities.items));
    if (document.limits) {
      const Entry& limits = *find_entry(root, "limits");
      LimitLayer& layer =
          design_.limits.emplace_back(LimitLayer{document.limits, input_.sources.cite(limits.key.position())});
      for (const Entry& entry : limits.value.entries()) {
        layer.key_origins.emplace_back(lower_case(entry.key.text()), input_.sources.cite(entry.key.position()));
      }
    }
  }

  Node table_named(Kind kind, const Node& name) {
    const CollectionInfo& info = collection_info(kind);
    const fs::path path = beside(input_.sources.path(name.position().file), name.text());
    auto table = read_table(input_, path.generic_string(), name.position(), {"id"}, info.key);
    incomplete_ = incomplete_ || !table;
    return table ? rows_as_map(input_, trees_.emplace_back(), info.table(), std::move(*table)) : Node();
  }

  void declare(Kind kind, const Node& map) {
    AnyCollection& collection = design_.collection(kind);
    for (const Entry& entry : map.entries()) {
      const std::string_view id = entry.key.text();
      if (const Object* earlier = collection.find(id)) {
        input_.error(entry.key.position(), "{} is given twice; the first is at {}", design_.describe(*earlier),
                     input_.sources.cite(earlier->position));
      } else if (trim(id).empty() || printable(id) != id) {
        input_.error(entry.key.position(), "an id cannot be blank, or hold a control character");
      } else {
        const Object& added = collection.add(std::string(id), entry.key.position());
        pending_[static_cast<std::size_t>(kind)].emplace_back(added.index, &entry.value);
      }
    }
  }

  Input& input_;
  Design& design_;
  std::vector<Tree> trees_;
  std::vector<std::vector<std::pair<std::uint32_t, const Node*>>> pending_;
  std::vector<std::string> chain_;
  std::set<std::string> seen_;
  std::set<ObjectRef> unsound_;
  bool incomplete_ = false;
};

}  // namespace

void read_design(Input& input, std::optional<std::uint32_t> file, std::span<const fs::path> fragments, Design& design) {
  DesignReader reader(input, design);
  if (file) reader.add_file(*file, true);
  for (const fs::path& fragment : fragments) reader.add_fragment(fragment, {});
  reader.read_objects();
}

}  // namespace trackcheck
