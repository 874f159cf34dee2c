#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/design/design.hpp"
#include "model/source/input.hpp"
#include "model/source/tree.hpp"

namespace trackcheck {

struct Table;

// What a key takes, for the JSON Schema and the format reference.
struct Type {
  enum class Form : std::uint8_t {
    text,
    flag,
    number,
    integer,
    quantity,
    keyword,
    list,
    names,
    record,
    either,
    anything
  };
  Form form = Form::text;
  std::string description{};
  std::vector<std::string_view> keywords{};
  std::vector<Type> parts{};  // a list's item, the values under names, or the alternatives
  const Table* table = nullptr;
  Dimension dimension{};
  bool is_reference = false;  // text that is the id of an object
  bool is_date = false;
};

// A value as it is written out, with every quantity in its usual unit.
struct Value {
  enum class Form : std::uint8_t { absent, text, list, map };
  Form form = Form::absent;
  std::string text{};
  std::vector<Value> items{};
  std::vector<std::string> keys{};  // of a map: one for each item

  static Value of(std::string text) { return {Form::text, std::move(text)}; }
  void set(std::string key, Value value);
  bool operator==(const Value&) const = default;
};

enum class Sign : std::uint8_t { not_negative, positive, any };

struct Field;

// What a codec needs while it reads one key.
struct Reading {
  Input& input;
  const Design& design;
  const Field& field;

  // Reports a value that is not of the kind wanted, and returns false.
  bool expected(const Node& node, std::string_view what) const;
};

struct Field {
  std::string_view key;
  std::string_view help;
  bool required;
  Sign sign;
  Type (*type)();
  bool (*read)(const Reading&, const Node&, void* record);
  Value (*write)(const Design&, const void* record);
  const void* (*address)(const void* record);
  Value fallback{};  // what an optional key is if it is left out
};

// One record just read, for the checks that concern several of its keys.
class RecordCheck {
 public:
  RecordCheck(Input& input, const Design& of, const Node& node, std::span<const std::string_view> unread)
      : design(of), input_(input), node_(node), unread_(unread) {}

  const Design& design;
  // False for a key that was reported already, so that one slip gives one error.
  bool sound(std::string_view key) const;
  bool all_sound() const { return unread_.empty(); }
  template <class... Args>
  void error(std::string_view key, fmt::format_string<Args...> format, Args&&... args) const {
    input_.error(position_of(key), format, std::forward<Args>(args)...);
  }

 private:
  Position position_of(std::string_view key) const;

  Input& input_;
  const Node& node_;
  std::span<const std::string_view> unread_;
};

// The keys of one kind of record. The reader, the writer, the schema and the reference all come from it.
struct Table {
  // read() keeps one bit for each key.
  static constexpr std::size_t most_fields = 64;

  std::string_view name;
  std::vector<Field> fields{};
  std::vector<std::function<void(const void* record, const RecordCheck&)>> checks{};
  Annotated* (*annotations)(void* record) = nullptr;
  bool holds_anchors = false;           // its `x-` keys may be there only for YAML's anchors, and are then no notes
  std::shared_ptr<const void> blank{};  // a record with every default
  std::shared_ptr<void> (*make)() = nullptr;

  // Throws std::length_error if the table is full.
  void add(Field field);
  // `owner` is where a missing key is reported.
  bool read(Input& input, const Design& design, const Node& node, Position owner, void* record) const;
  // Leaves out what is at its default.
  Value write(const Design& design, const void* record) const;
};

// Defined, for each kind of record, in a *_fields.cpp file.
template <class T>
const Table& table_of();

// The key under which users give that member.
template <class T, class Member>
std::string_view key_of(Member T::* member) {
  const Table& table = table_of<T>();
  const T& blank = *static_cast<const T*>(table.blank.get());
  for (const Field& field : table.fields) {
    if (field.address(&blank) == &(blank.*member)) return field.key;
  }
  return {};
}

template <>
const Table& table_of<Limits>();
template <>
const Table& table_of<Place>();
template <>
const Table& table_of<RailPlace>();

}  // namespace trackcheck
