#pragma once

#include "model/design/table.hpp"
#include "model/design/units.hpp"

namespace trackcheck {

// How values of one C++ type are described, read and written. type() describes them for help and schemas. read() fills
// `value` from a node, or returns false with an error in `reading.input`. write() gives the value as it would be typed.
// This general form is for records, which have a table of keys. Other types are specialised below.
template <class T>
struct Codec {
  static Type type() {
    return {.form = Type::Form::record, .description = std::string(table_of<T>().name), .table = &table_of<T>()};
  }
  static bool read(const Reading& reading, const Node& node, T& value) {
    return table_of<T>().read(reading.input, reading.design, node, node.position(), &value);
  }
  static Value write(const Design& design, const T& value) { return table_of<T>().write(design, &value); }
};

// Declares the codec of a type that is not a template. Its functions are defined in codecs.cpp.
#define TRACKCHECK_PLAIN_CODEC(T)                                            \
  template <>                                                                \
  struct Codec<T> {                                                          \
    using Held = T;                                                          \
    static Type type();                                                      \
    static bool read(const Reading& reading, const Node& node, Held& value); \
    static Value write(const Design& design, const Held& value);             \
  }

TRACKCHECK_PLAIN_CODEC(std::string);
TRACKCHECK_PLAIN_CODEC(Mention);
TRACKCHECK_PLAIN_CODEC(bool);
TRACKCHECK_PLAIN_CODEC(int);
TRACKCHECK_PLAIN_CODEC(double);
TRACKCHECK_PLAIN_CODEC(Rate);
TRACKCHECK_PLAIN_CODEC(Reset);
TRACKCHECK_PLAIN_CODEC(Date);
TRACKCHECK_PLAIN_CODEC(DottedValues);
TRACKCHECK_PLAIN_CODEC(Point);
TRACKCHECK_PLAIN_CODEC(Connection);
TRACKCHECK_PLAIN_CODEC(LengthByType);
TRACKCHECK_PLAIN_CODEC(FrequencyPair);
TRACKCHECK_PLAIN_CODEC(std::shared_ptr<const Limits>);
#undef TRACKCHECK_PLAIN_CODEC

// Reads a number with its unit, into SI units. Returns nothing, with an error, if it is not of that dimension or has a
// sign that the field does not allow.
std::optional<double> read_quantity(const Reading& reading, const Node& node, Dimension dimension);
// The index in `known` of the word typed, in any letter case or in a short form such as LH. Nothing, for any other
// word.
std::optional<std::size_t> find_keyword(std::string_view text, std::span<const std::string_view> known);
// The same, with an error for any other word.
std::optional<std::size_t> read_keyword(const Reading& reading, const Node& node,
                                        std::span<const std::string_view> known);
// The object of that kind whose id was typed. Returns null, with an error, if there is none.
const Object* read_reference(const Reading& reading, const Node& node, Kind kind);
// These describe a field that takes one of those words, and one that takes the id of an object of that kind.
Type keyword_type(std::span<const std::string_view> known);
Type reference_type(Kind kind);

template <Measurable T>
struct Codec<T> {
  static Type type() {
    return {.form = Type::Form::quantity,
            .description = std::string(dimension_name(T::dimension)),
            .dimension = T::dimension};
  }
  static bool read(const Reading& reading, const Node& node, T& value) {
    const auto si = read_quantity(reading, node, T::dimension);
    if (si) value = T::from_si(*si);
    return si.has_value();
  }
  static Value write(const Design& /*design*/, const T& value) {
    return Value::of(format_exactly(T::dimension, value.si()));
  }
};

template <Keyword T>
struct Codec<T> {
  static Type type() { return keyword_type(keywords(T{})); }
  static bool read(const Reading& reading, const Node& node, T& value) {
    const auto index = read_keyword(reading, node, keywords(T{}));
    if (index) value = static_cast<T>(*index);
    return index.has_value();
  }
  static Value write(const Design& /*design*/, const T& value) { return Value::of(std::string(keyword(value))); }
};

template <class T>
struct Codec<Ref<T>> {
  static Type type() { return reference_type(T::collection); }
  static bool read(const Reading& reading, const Node& node, Ref<T>& value) {
    const Object* target = read_reference(reading, node, T::collection);
    if (target != nullptr) value = {target->index};
    return target != nullptr;
  }
  static Value write(const Design& design, const Ref<T>& value) {
    return value ? Value::of(design[value].id) : Value();
  }
};

template <class T>
struct Codec<std::optional<T>> {
  static Type type() { return Codec<T>::type(); }
  static bool read(const Reading& reading, const Node& node, std::optional<T>& value) {
    value = T{};
    return Codec<T>::read(reading, node, *value);
  }
  static Value write(const Design& design, const std::optional<T>& value) {
    return value ? Codec<T>::write(design, *value) : Value();
  }
};

template <class T>
struct Codec<std::vector<T>> {
  static Type type() {
    Type item = Codec<T>::type();
    return {.form = Type::Form::list, .description = "list, each " + item.description, .parts = {item}};
  }
  static bool read(const Reading& reading, const Node& node, std::vector<T>& values) {
    bool all = true;
    for (const Node& item : node.as_list()) all = Codec<T>::read(reading, item, values.emplace_back()) && all;
    return all;
  }
  static Value write(const Design& design, const std::vector<T>& values) {
    Value list{Value::Form::list};
    for (const T& value : values) list.items.push_back(Codec<T>::write(design, value));
    return list;
  }
};

template <class T>
struct Codec<NamedValues<T>> {
  static Type type() {
    Type item = Codec<T>::type();
    return {.form = Type::Form::names, .description = "map of name to " + item.description, .parts = {item}};
  }
  static bool read(const Reading& reading, const Node& node, NamedValues<T>& values) {
    if (!node.is_map()) return reading.expected(node, "a map");
    bool all = true;
    for (const Entry& entry : node.entries()) {
      values.items.push_back({std::string(entry.key.text()), T(), entry.key.position()});
      all = Codec<T>::read(reading, entry.value, values.items.back().value) && all;
    }
    return all;
  }
  static Value write(const Design& design, const NamedValues<T>& values) {
    Value map;
    for (const auto& item : values.items) map.set(item.name, Codec<T>::write(design, item.value));
    return map;
  }
};

}  // namespace trackcheck
