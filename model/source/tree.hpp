#pragma once

#include <cstdint>
#include <memory>
#include <memory_resource>
#include <span>
#include <string_view>

#include "model/source/sources.hpp"

namespace trackcheck {

struct Entry;

// One value of a parsed file. Scalars are always text: the field that reads one decides what it means.
// A node only views its text and children, so an alias costs a copy of the node and no more.
class Node {
 public:
  enum class Form : std::uint8_t { empty, scalar, list, map };

  explicit Node(Position position = {}) : position_(position) {}
  Node(Position position, std::string_view text) : Node(position, Form::scalar, text.data(), text.size()) {}
  Node(Position position, std::span<const Node> items) : Node(position, Form::list, items.data(), items.size()) {}
  Node(Position position, std::span<const Entry> entries);

  Position position() const { return position_; }
  bool is_empty() const { return form_ == Form::empty; }
  bool is_scalar() const { return form_ == Form::scalar; }
  bool is_list() const { return form_ == Form::list; }
  bool is_map() const { return form_ == Form::map; }

  // Whether YAML gives it an anchor, or it is an alias of one that has.
  bool is_anchored() const { return anchored_; }
  void mark_anchored() { anchored_ = true; }

  // Each of these is empty for a node of another form.
  std::string_view text() const { return {static_cast<const char*>(data_), is_scalar() ? size_ : 0}; }
  std::span<const Node> items() const { return {static_cast<const Node*>(data_), is_list() ? size_ : 0}; }
  std::span<const Entry> entries() const;

  // The value under exactly that key. If there is no such key, or this is not a map, the result is an empty node at
  // this node's position.
  Node operator[](std::string_view key) const;

  // The items of a list; a lone value counts as a list of one.
  std::span<const Node> as_list() const { return is_list() || is_empty() ? items() : std::span(this, 1); }

 private:
  Node(Position position, Form form, const void* data, std::size_t size)
      : data_(data), position_(position), size_(static_cast<std::uint32_t>(size)), form_(form) {}

  const void* data_ = nullptr;
  Position position_;
  std::uint32_t size_ = 0;
  Form form_ = Form::empty;
  bool anchored_ = false;
};

// One key of a map, with its value.
struct Entry {
  Node key;
  Node value;
};

inline Node::Node(Position position, std::span<const Entry> entries)
    : Node(position, Form::map, entries.data(), entries.size()) {}

inline std::span<const Entry> Node::entries() const { return {static_cast<const Entry*>(data_), is_map() ? size_ : 0}; }

inline Node Node::operator[](std::string_view key) const {
  for (const Entry& entry : entries()) {
    if (entry.key.text() == key) return entry.value;
  }
  return Node(position_);
}

// A parsed file. It owns the memory that its nodes point to, so it must outlive them. Text that needed no unescaping
// may point into the Sources instead, which must outlive the nodes too.
class Tree {
 public:
  Node root;

  // Copies the values into memory that lasts as long as the tree, and returns the copy.
  template <class T>
  std::span<const T> keep(std::span<const T> values) {
    T* kept = std::pmr::polymorphic_allocator<T>(memory_.get()).allocate(values.size());
    std::uninitialized_copy(values.begin(), values.end(), kept);
    return {kept, values.size()};
  }

 private:
  std::unique_ptr<std::pmr::monotonic_buffer_resource> memory_ =
      std::make_unique<std::pmr::monotonic_buffer_resource>();
};

}  // namespace trackcheck
