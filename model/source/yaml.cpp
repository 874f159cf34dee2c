#include "model/source/yaml.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <bit>
#include <sstream>
#include <unordered_map>
#include <utility>

#include "model/source/text.hpp"
#include "model/source/yaml_errors.hpp"

namespace trackcheck {
namespace {

// Toward the limit on aliases, long text counts as several values.
constexpr std::size_t bytes_to_a_value = 16;
// A larger file may expand further: by this many values for each of its bytes.
constexpr std::size_t expansion_per_byte = 10;

struct Refusal : std::runtime_error {
  Refusal(Position where, const std::string& message) : std::runtime_error(message), position(where) {}
  Position position;
};

// The entries of one map, with a look-up that is a scan while the map is small.
class Entries {
 public:
  void clear() {
    entries_.clear();
    if (!index_.empty()) index_ = {};
  }
  // Adds the entry, unless its key is there already: then gives the earlier one.
  const Entry* add(const Entry& entry) {
    constexpr std::size_t small = 16;
    if (entries_.size() < small) {
      const auto earlier = std::ranges::find(entries_, entry.key.text(), [](const Entry& e) { return e.key.text(); });
      if (earlier != entries_.end()) return &*earlier;
    } else {
      for (std::size_t i = index_.size(); i < entries_.size(); ++i) index_.emplace(entries_[i].key.text(), i);
      if (const auto earlier = index_.find(entry.key.text()); earlier != index_.end()) {
        return &entries_[earlier->second];
      }
    }
    entries_.push_back(entry);
    return nullptr;
  }
  std::span<const Entry> all() const { return entries_; }

 private:
  std::vector<Entry> entries_;
  std::unordered_map<std::string_view, std::size_t> index_;
};

// The parser turns the escapes \_ and \N into one byte each, where UTF-8 needs two.
std::string with_whole_characters(std::string_view value) {
  std::string whole;
  std::size_t left = 0;  // bytes of the character that has begun
  for (const char byte : value) {
    const bool in_a_character = left > 0;
    if (is_continuation_byte(byte) && !in_a_character) whole += '\xC2';
    whole += byte;
    const auto ones = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(byte)));
    left = in_a_character ? left - 1 : std::max<std::size_t>(ones, 1) - 1;
  }
  return whole;
}

class TreeBuilder : public YAML::EventHandler {
 public:
  TreeBuilder(Input& input, std::uint32_t file) : input_(input), file_(file), text_(input.sources.text(file)) {}

  Tree tree;
  Position last_scalar() const { return {file_, last_scalar_}; }
  Position position(const YAML::Mark& mark) const {
    return {file_, static_cast<std::uint32_t>(std::min<std::size_t>(std::max(mark.pos, 0), text_.size()))};
  }

  void OnDocumentStart(const YAML::Mark& mark) override {
    // Given a token that no document can start with, the parser yields empty documents for ever.
    if (mark.pos == document_start_) throw Refusal(position(mark), "stray punctuation: this belongs to no list or map");
    document_start_ = mark.pos;
    anchors_.clear();
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    // The parser turns the word "null" into nothing, but it may be an id. A value that is really missing
    // has the mark of whatever follows it, which may be such a key.
    const Position at = position(mark);
    const std::string_view rest = text_.substr(at.offset, 8);
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t\n:,]}"));
    const bool next_key = !expects_key() && trim(rest.substr(word.size())).starts_with(':');
    const bool spelt_out = same_ignoring_case(word, "null") || word == "~";
    finish(spelt_out && !next_key ? Node(at, word) : Node(at), anchor, expanded_++, 0);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    const Position at = position(mark);
    refuse_tag(at, tag);
    last_scalar_ = at.offset;
    std::string_view text = text_.substr(at.offset, value.size());
    if (text != value) {
      const std::string mended = with_whole_characters(value);
      text = {tree.keep(std::span(mended)).data(), mended.size()};
      if (tag == "!") warn_of_a_long_quote(input_, at);
    }
    const std::size_t expanded_before = expanded_;
    expanded_ += 1 + text.size() / bytes_to_a_value;
    finish(Node(at, text), anchor, expanded_before, 0);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) throw Refusal(position(mark), "this alias is inside the value that it names");
    const Anchored target = found->second;
    refuse_depth(position(mark), target.height);
    expanded_ += target.size;
    if (expanded_ > max_alias_expansion + expansion_per_byte * text_.size()) {
      throw Refusal(position(mark), "aliases expand past the limit for a file of this size");
    }
    finish(target.node, YAML::NullAnchor, expanded_, target.height);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(position(mark), tag, anchor, false);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(position(mark), tag, anchor, true);
  }
  void OnSequenceEnd() override { close(Node(open_.back().position, tree.keep(children()))); }
  void OnMapEnd() override { close(Node(open_.back().position, tree.keep(entries()))); }

 private:
  struct Open {
    Position position;
    YAML::anchor_t anchor;
    bool is_map;
    std::size_t first_child;
    std::size_t expanded_before;
    std::size_t height;
  };
  struct Anchored {
    Node node;
    std::size_t size;
    std::size_t height;
  };

  std::span<const Node> children() const { return std::span(pending_).subspan(open_.back().first_child); }
  bool expects_key() const { return !open_.empty() && open_.back().is_map && children().size() % 2 == 0; }

  static void refuse_tag(Position at, const std::string& tag) {
    if (tag.size() > 1 && tag.starts_with('!')) throw Refusal(at, fmt::format("the tag {} has no meaning here", tag));
  }
  void refuse_depth(Position at, std::size_t more) const {
    if (open_.size() + more > max_nesting) {
      throw Refusal(at, fmt::format("nesting is deeper than the limit of {} levels", max_nesting));
    }
  }

  void open(Position at, const std::string& tag, YAML::anchor_t anchor, bool is_map) {
    refuse_tag(at, tag);
    refuse_depth(at, 1);
    open_.push_back({at, anchor, is_map, pending_.size(), expanded_++, 0});
  }

  void close(const Node& node) {
    const Open closed = open_.back();
    open_.pop_back();
    pending_.resize(closed.first_child);
    finish(node, closed.anchor, closed.expanded_before, closed.height + 1);
  }

  void finish(Node node, YAML::anchor_t anchor, std::size_t expanded_before, std::size_t height) {
    if (anchor != YAML::NullAnchor) {
      node.mark_anchored();
      anchors_[anchor] = {node, expanded_ - expanded_before, height};
    }
    if (!open_.empty()) {
      open_.back().height = std::max(open_.back().height, height);
      pending_.push_back(node);
    } else if (tree.root.is_empty()) {
      tree.root = node;
    } else if (!node.is_empty()) {
      throw Refusal(node.position(), "a second YAML document starts here; a file holds one, so use 'include'");
    }
  }

  std::span<const Entry> entries() {
    const std::span<const Node> nodes = children();
    entries_.clear();
    for (std::size_t i = 0; i + 1 < nodes.size(); i += 2) {
      const Node& key = nodes[i];
      if (!key.is_scalar()) {
        input_.error(key.position(), "a key is missing here, or is not plain text");
      } else if (key.text() == "<<") {
        continue;
      } else if (const Entry* earlier = entries_.add({key, nodes[i + 1]})) {
        input_.error(key.position(), "'{}' is given twice; the first is at {}", key.text(),
                     input_.sources.cite(earlier->key.position()));
      }
    }
    // A map's own keys win over merged ones, wherever the "<<" stands.
    bool has_merged = false;
    for (std::size_t i = 0; i + 1 < nodes.size(); i += 2) {
      if (nodes[i].text() != "<<") continue;
      if (std::exchange(has_merged, true))
        input_.warning(nodes[i].position(),
                       "'<<' is given twice: the first wins here, and the last in other readers; write '<<: [*a, *b]'");
      merge(nodes[i], nodes[i + 1]);
    }
    return entries_.all();
  }

  void merge(const Node& key, const Node& value) {
    for (const Node& source : value.as_list()) {
      if (!source.is_map()) input_.error(key.position(), "'<<' takes a map, or a list of maps");
      for (const Entry& entry : source.entries()) entries_.add(entry);
    }
  }

  Input& input_;
  std::uint32_t file_;
  std::string_view text_;
  std::vector<Open> open_;
  std::vector<Node> pending_;
  Entries entries_;
  std::unordered_map<YAML::anchor_t, Anchored> anchors_;
  std::size_t expanded_ = 0;
  std::uint32_t last_scalar_ = 0;
  int document_start_ = -1;
};

}  // namespace

std::optional<Tree> parse_yaml(Input& input, std::uint32_t file) {
  // The end marker turns an unclosed quote, which would swallow the rest of the file, into an error.
  std::string text = std::string(input.sources.text(file)) + "\n...\n";
  // Text copied from a web page has no-break spaces. Two plain ones keep every offset as it was.
  for (const char mark : {':', ',', '{', '['})
    text = replace_all(std::move(text), fmt::format("{}\u00A0", mark), fmt::format("{}  ", mark));
  if (const std::size_t indent = text.find("\n\u00A0"); indent != std::string::npos) {
    input.error({file, static_cast<std::uint32_t>(indent + 1)},
                "a no-break space indents this line, and YAML takes only plain spaces");
    return std::nullopt;
  }
  std::istringstream stream(std::move(text));
  TreeBuilder builder(input, file);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(builder)) {
    }
    return std::move(builder.tree);
  } catch (const Refusal& refusal) {
    input.error(refusal.position, "{}", refusal.what());
  } catch (const YAML::Exception& problem) {
    report_yaml_error(input, builder.last_scalar(), builder.position(problem.mark), problem.msg);
  }
  return std::nullopt;
}

}  // namespace trackcheck
