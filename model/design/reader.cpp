#include "model/design/reader.hpp"

#include <algorithm>
#include <deque>
#include <set>

#include "model/design/collections.hpp"
#include "model/design/design_workbook.hpp"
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
    seen_.insert(file_identity(input_.sources.path(file)));
    std::optional<Tree> tree = parse_yaml(input_, file);
    if (!tree || !add_document(trees_.emplace_back(std::move(*tree)).root, file, is_design)) incomplete_ = true;
  }

  void add_workbook(const std::string& path, std::string bytes, Position named_at, bool is_design) {
    seen_.insert(file_identity(path));
    const auto file = static_cast<std::uint32_t>(input_.sources.size());
    try {
      if (const std::string_view kind = unreadable_kind(path, bytes); !kind.empty())
        throw std::runtime_error(fmt::format("it is {}; save it as plain .xlsx", kind));
      Workbook& book = books_.emplace_back(std::move(bytes));
      const std::optional<Node> root = read_top_sheet(input_, trees_.emplace_back(), path, book);
      if (root && add_document(*root, file, is_design)) {
        for (const auto& [kind, sheet] : collection_sheets(input_, book, {file, 0}))
          given_.push_back({kind, Node(Position{file, 0}), &book, sheet});
        return;
      }
    } catch (const std::runtime_error& problem) {
      input_.error(named_at, "cannot read {}: {}", path, problem.what());
    }
    incomplete_ = true;
  }

  // Returns false if its format is not one that can be read.
  bool add_document(Node root, std::uint32_t file, bool is_design) {
    if (!format_fits(root, file, is_design)) return false;
    Document document;
    table_of<Document>().read(input_, design_, root, {file, 0}, &document);

    chain_.push_back(file_identity(input_.sources.path(file)));
    for (const Mention& include : document.includes) {
      if (!include.text.empty()) add_fragment(beside(input_.sources.path(file), include.text), include.position);
    }
    chain_.pop_back();
    take_settings(document, root, is_design);
    for (const auto& [kind, node] : document.collections) given_.push_back({kind, node});
    return true;
  }

  void add_fragment(const fs::path& path, Position named_at) {
    const std::string identity = file_identity(path);
    if (std::ranges::find(chain_, identity) != chain_.end()) {
      input_.error(named_at, "this include leads back to {}, which is still being read", path.string());
    } else if (chain_.size() > max_include_depth) {
      input_.error(named_at, "includes are nested deeper than the limit of {}", max_include_depth);
      incomplete_ = true;
    } else if (!seen_.contains(identity)) {
      std::optional<std::string> bytes = read_bytes(input_, path, named_at);
      if (bytes && is_spreadsheet(path.generic_string(), *bytes))
        return add_workbook(path.generic_string(), std::move(*bytes), named_at, false);
      const auto file = bytes ? add_source(input_, path.generic_string(), std::move(*bytes)) : std::nullopt;
      if (file) add_file(*file, false);
      incomplete_ = incomplete_ || !file;
    }
  }

  // Objects are read once every id is known, tracks first, so that a place can be held against its track.
  void finish(const Companions& companions) {
    for (const fs::path& fragment : companions.fragments) add_fragment(fragment, {});
    if (std::ranges::any_of(given_, [](const Given& each) { return !each.node.is_map(); })) {
      for (auto& [kind, headings] : companions.headings_of_packs(design_)) headings_[kind].merge(headings);
    }
    for (const Given& each : given_) declare(each.kind, each.node.is_map() ? each.node : table_of_objects(each));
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
  // Some of one collection: a map of objects, the path of a table, or a sheet of the design's own workbook.
  struct Given {
    Kind kind;
    Node node;
    Workbook* book = nullptr;
    const Workbook::Sheet* sheet = nullptr;
  };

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
    add_headings(input_, headings_, document.headings);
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

  Node table_of_objects(const Given& given) {
    const CollectionInfo& info = collection_info(given.kind);
    const TableShape shape = shape_of(info, headings_[given.kind]);
    const Position named_at = given.node.position();
    const std::string holder = input_.sources.path(named_at.file);
    std::optional<DataTable> table;
    try {
      if (given.book == nullptr) {
        table = read_table(input_, beside(holder, given.node.text()).generic_string(), named_at, shape);
      } else if (Grid grid = given.book->read(input_, holder, *given.sheet); !grid.empty()) {
        table = table_in(input_, std::move(grid), shape);
      }
    } catch (const std::runtime_error& problem) {
      input_.error(named_at, "cannot read {}: {}", holder, problem.what());
    }
    incomplete_ = incomplete_ || (!table && input_.failed());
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
  std::deque<Tree> trees_;
  std::deque<Workbook> books_;
  std::vector<Given> given_;
  Headings headings_;
  std::vector<std::vector<std::pair<std::uint32_t, const Node*>>> pending_;
  std::vector<std::string> chain_;
  std::set<std::string> seen_;
  std::set<ObjectRef> unsound_;
  bool incomplete_ = false;
};

}  // namespace

void read_design(Input& input, std::optional<std::uint32_t> file, const Companions& companions, Design& design) {
  DesignReader reader(input, design);
  if (file) reader.add_file(*file, true);
  reader.finish(companions);
}

void read_design_workbook(Input& input, const std::string& path, std::string bytes, const Companions& companions,
                          Design& design) {
  DesignReader reader(input, design);
  reader.add_workbook(path, std::move(bytes), {}, true);
  reader.finish(companions);
}

}  // namespace trackcheck
