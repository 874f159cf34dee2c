#include "model/design/codecs.hpp"

#include <algorithm>

#include "model/design/collections.hpp"
#include "model/design/table_builder.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

bool sign_fits(const Reading& reading, const Node& node, double value) {
  if (reading.field.sign == Sign::positive && value <= 0) return reading.expected(node, "a value above zero");
  if (reading.field.sign == Sign::not_negative && value < 0) return reading.expected(node, "a value of zero or more");
  return true;
}

std::optional<double> bounded_number(std::string_view text) {
  const auto number = parse_number(text);
  return number && std::abs(*number) <= max_quantity ? number : std::nullopt;
}

bool read_coordinate(const Reading& reading, const Node& node, double& value) {
  auto number = bounded_number(node.text());
  if (!number) number = read_quantity(reading, node, Dimension::length);
  value = number.value_or(0);
  return number.has_value();
}

void add_dotted(DottedValues& values, const std::string& key, const Node& node) {
  if (node.is_scalar() || node.is_empty()) values.items.emplace_back(key, node.text());
  std::size_t number = 0;
  for (const Node& item : node.items()) add_dotted(values, fmt::format("{}.{}", key, ++number), item);
  for (const Entry& entry : node.entries())
    add_dotted(values, fmt::format("{}.{}", key, entry.key.text()), entry.value);
}

// What a drawing office's short form of a keyword stands for. Empty, if it is not one.
std::string_view in_full(const std::string& typed) {
  const auto is_among = [&](const auto& forms) { return std::ranges::count(forms, squashed(typed)) > 0; };
  if (is_among(words("l", "lh", "lhs", "lefthand", "leftrail"))) return "left";
  if (is_among(words("r", "rh", "rhs", "righthand", "rightrail"))) return "right";
  return is_among(words("b", "bothrails", "l+r", "l&r")) ? "both" : "";
}

// A spreadsheet takes a typed 1:9 for a time of day, and gives it back as 01:09:00 or 1:09 AM; and 1:10.5 as
// 00:01:10.5.
std::string without_clock_marks(std::string typed) {
  if (typed.ends_with(" am")) typed.resize(typed.size() - 3);
  if (std::ranges::count(typed, ':') != 2) return typed;
  if (typed.starts_with("00:")) return typed.substr(3);
  return typed.ends_with(":00") ? typed.substr(0, typed.size() - 3) : typed;
}

Value pair_of(Value first, Value second) {
  return {.form = Value::Form::list, .items = {std::move(first), std::move(second)}};
}

}  // namespace

std::optional<double> read_quantity(const Reading& reading, const Node& node, Dimension dimension) {
  constexpr std::size_t longest = 100;
  if (!node.is_scalar() || node.text().size() > longest) {
    reading.expected(node, fmt::format("a {} with its unit", dimension_name(dimension)));
    return std::nullopt;
  }
  const ParsedQuantity parsed = parse_quantity(node.text(), dimension);
  if (!parsed.error.empty()) {
    reading.input.error(node.position(), "{}: '{}' {}", reading.field.key, node.text(), parsed.error);
    return std::nullopt;
  }
  // A value that rounds to zero counts as zero, so that it cannot pass as positive and then be divided by.
  constexpr double negligible = 1e-9;
  const double held = dimension == Dimension::length ? Length::from_si(parsed.si).si() : parsed.si;
  if (!sign_fits(reading, node, std::abs(held) < negligible ? 0 : held)) return std::nullopt;
  return held;
}

std::optional<std::size_t> find_keyword(std::string_view text, std::span<const std::string_view> known) {
  std::string typed = lower_case(trim(text));
  std::ranges::replace_if(typed, [](char byte) { return byte == ' ' || byte == '-'; }, '_');
  auto found = std::ranges::find(known, typed);
  if (found == known.end()) found = std::ranges::find(known, in_full(typed));
  if (found == known.end()) return std::nullopt;
  return found - known.begin();
}

std::optional<std::size_t> read_keyword(const Reading& reading, const Node& node,
                                        std::span<const std::string_view> known) {
  if (const auto found = find_keyword(node.text(), known)) return found;
  const std::vector<std::string> names(known.begin(), known.end());
  if (!node.is_scalar()) {
    reading.expected(node, list_in_words(names, "or"));
  } else {
    reading.input.error(node.position(), "'{}' takes {}, not '{}'{}", reading.field.key, list_in_words(names, "or"),
                        node.text(), suggestion(node.text(), known));
  }
  return std::nullopt;
}

const Object* read_reference(const Reading& reading, const Node& node, Kind kind) {
  const CollectionInfo& info = collection_info(kind);
  if (!node.is_scalar()) {
    reading.expected(node, fmt::format("the id of one of the {}", info.key));
    return nullptr;
  }
  const AnyCollection& collection = reading.design.collection(kind);
  if (const Object* found = collection.find(node.text())) return found;
  if (const Object* found = collection.find_in_any_case(node.text())) return found;
  // Each suggestion scans the collection, so a file of nothing but errors must not get one for each.
  constexpr std::size_t errors_with_suggestions = 200;
  reading.input.error(
      node.position(), "{}",
      unknown_id(reading.design, kind, node.text(), reading.input.error_count() < errors_with_suggestions));
  return nullptr;
}

void fill_in_fallbacks(Table& table) {
  const Design no_design;
  for (Field& field : table.fields)
    field.fallback = field.required ? Value() : field.write(no_design, table.blank.get());
}

Type keyword_type(std::span<const std::string_view> known) {
  return {Type::Form::keyword, fmt::format("`{}`", fmt::join(known, "`, `")), {known.begin(), known.end()}};
}

Type reference_type(Kind kind) {
  return {.description = fmt::format("{} id", collection_info(kind).noun), .is_reference = true};
}

Type Codec<std::string>::type() { return {Type::Form::text, "text"}; }
bool Codec<std::string>::read(const Reading& reading, const Node& node, std::string& value) {
  value = node.text();
  return node.is_scalar() || reading.expected(node, "text");
}
Value Codec<std::string>::write(const Design& /*design*/, const std::string& value) {
  return value.empty() ? Value() : Value::of(value);
}

Type Codec<Mention>::type() { return Codec<std::string>::type(); }
bool Codec<Mention>::read(const Reading& reading, const Node& node, Mention& value) {
  value.position = node.position();
  return Codec<std::string>::read(reading, node, value.text);
}
Value Codec<Mention>::write(const Design& design, const Mention& value) {
  return Codec<std::string>::write(design, value.text);
}

Type Codec<bool>::type() { return {Type::Form::flag, "`true`, `false`"}; }
bool Codec<bool>::read(const Reading& reading, const Node& node, bool& value) {
  const std::string typed = lower_case(trim(node.text()));
  value = typed == "true" || typed == "yes" || typed == "y" || typed == "on";
  return value || typed == "false" || typed == "no" || typed == "n" || typed == "off" ||
         reading.expected(node, "true or false");
}
Value Codec<bool>::write(const Design& /*design*/, const bool& value) { return Value::of(value ? "true" : "false"); }

Type Codec<int>::type() { return {Type::Form::integer, "whole number"}; }
bool Codec<int>::read(const Reading& reading, const Node& node, int& value) {
  const auto number = bounded_number(node.text());
  if (!number || *number != std::floor(*number)) return reading.expected(node, "a whole number");
  value = static_cast<int>(*number);
  return sign_fits(reading, node, *number);
}
Value Codec<int>::write(const Design& /*design*/, const int& value) { return Value::of(std::to_string(value)); }

Type Codec<double>::type() { return {Type::Form::number, "number"}; }
bool Codec<double>::read(const Reading& reading, const Node& node, double& value) {
  const auto number = bounded_number(node.text());
  value = number.value_or(0);
  return number ? sign_fits(reading, node, value) : reading.expected(node, "a number");
}
Value Codec<double>::write(const Design& /*design*/, const double& value) { return Value::of(format_number(value, 9)); }

Type Codec<Rate>::type() { return {Type::Form::text, "`1 in 9` or `1:9`"}; }
bool Codec<Rate>::read(const Reading& reading, const Node& node, Rate& value) {
  constexpr double flattest = 1000;
  const std::string typed = without_clock_marks(replace_all(lower_case(node.text()), "in", ":"));
  const std::size_t colon = typed.find_first_of(":/");
  if (colon != std::string::npos && parse_number(typed.substr(0, colon)) == 1.0) {
    value.n = parse_number(replace_all(typed.substr(colon + 1), ",", ".")).value_or(0);
  }
  return (value.n > 0 && value.n <= flattest) || reading.expected(node, "a rate such as '1 in 9' or '1:9'");
}
Value Codec<Rate>::write(const Design& /*design*/, const Rate& value) {
  return Value::of("1 in " + format_number(value.n, 9));
}

Type Codec<Date>::type() { return {.description = "date", .is_date = true}; }
bool Codec<Date>::read(const Reading& reading, const Node& node, Date& value) {
  const auto date = parse_date(node.text());
  value = date.value_or(Date());
  return date || reading.expected(node, date_forms);
}
Value Codec<Date>::write(const Design& /*design*/, const Date& value) { return Value::of(value.text()); }

Type Codec<DottedValues>::type() {
  return {.form = Type::Form::names, .description = "map of dotted key to value", .parts = {{Type::Form::anything}}};
}
bool Codec<DottedValues>::read(const Reading& reading, const Node& node, DottedValues& value) {
  for (const Entry& entry : node.entries()) add_dotted(value, std::string(entry.key.text()), entry.value);
  return node.is_map() || reading.expected(node, "a map of dotted key to value");
}
Value Codec<DottedValues>::write(const Design& /*design*/, const DottedValues& value) {
  Value map{Value::Form::map};
  for (const auto& [key, text] : value.items) map.set(key, Value::of(text));
  return map;
}

Type Codec<Point>::type() {
  return {.form = Type::Form::list, .description = "`[x, y]` in metres", .parts = {Codec<std::string>::type()}};
}
bool Codec<Point>::read(const Reading& reading, const Node& node, Point& value) {
  if (node.items().size() != 2) return reading.expected(node, "points, each [x, y] in metres");
  return read_coordinate(reading, node.items()[0], value.x) && read_coordinate(reading, node.items()[1], value.y);
}
Value Codec<Point>::write(const Design& /*design*/, const Point& value) {
  return pair_of(Value::of(format_number(value.x, 6)), Value::of(format_number(value.y, 6)));
}

Type Codec<Connection>::type() {
  return {.form = Type::Form::either,
          .description = "a place on a rail, or an impedance bond id",
          .parts = {Codec<RailPlace>::type(), Codec<Ref<ImpedanceBond>>::type()}};
}
bool Codec<Connection>::read(const Reading& reading, const Node& node, Connection& value) {
  return node.is_map() ? Codec<RailPlace>::read(reading, node, value.emplace<RailPlace>())
                       : Codec<Ref<ImpedanceBond>>::read(reading, node, value.emplace<Ref<ImpedanceBond>>());
}
Value Codec<Connection>::write(const Design& design, const Connection& value) {
  return std::visit([&]<class T>(const T& each) { return Codec<T>::write(design, each); }, value);
}

Type Codec<LengthByType>::type() {
  return {.form = Type::Form::either,
          .description = "length, or a map of section type to length",
          .parts = {Codec<Length>::type(), Codec<NamedValues<Length>>::type()}};
}
bool Codec<LengthByType>::read(const Reading& reading, const Node& node, LengthByType& value) {
  if (!node.is_map()) {
    const bool read = Codec<std::optional<Length>>::read(reading, node, value.lengths[0]);
    value.lengths.fill(value.lengths[0]);
    return read;
  }
  bool all = true;
  for (const Entry& entry : node.entries()) {
    const auto type = read_keyword(reading, entry.key, keywords(SectionType{}));
    all = type && Codec<std::optional<Length>>::read(reading, entry.value, value.lengths.at(*type)) && all;
  }
  return all;
}
Value Codec<LengthByType>::write(const Design& design, const LengthByType& value) {
  if (std::ranges::all_of(value.lengths, [&](const auto& length) { return length == value.lengths[0]; })) {
    return Codec<std::optional<Length>>::write(design, value.lengths[0]);
  }
  Value map;
  for (std::size_t i = 0; i < value.lengths.size(); ++i) {
    if (!value.lengths.at(i)) continue;
    map.set(std::string(keywords(SectionType{}).at(i)), Codec<Length>::write(design, *value.lengths.at(i)));
  }
  return map;
}

namespace {

// Railways differ in what they call each reset.
constexpr std::array<std::pair<std::string_view, Reset>, 3> other_names_of_resets{
    {{"sweep", Reset::preparatory}, {"co_operative", Reset::cooperative}, {"direct", Reset::unconditional}}};

// The keywords, and then those other names.
std::vector<std::string_view> names_of_resets() {
  constexpr auto usual = keywords(Reset{});
  std::vector<std::string_view> names(usual.begin(), usual.end());
  for (const auto& [name, reset] : other_names_of_resets) names.push_back(name);
  return names;
}

}  // namespace

Type Codec<Reset>::type() { return keyword_type(names_of_resets()); }
bool Codec<Reset>::read(const Reading& reading, const Node& node, Reset& value) {
  constexpr std::size_t usual = keywords(Reset{}).size();
  const auto index = read_keyword(reading, node, names_of_resets());
  if (index) value = *index < usual ? static_cast<Reset>(*index) : other_names_of_resets.at(*index - usual).second;
  return index.has_value();
}
Value Codec<Reset>::write(const Design& /*design*/, const Reset& value) {
  return Value::of(std::string(keyword(value)));
}

Type Codec<FrequencyPair>::type() {
  return {.form = Type::Form::list, .description = "a pair of frequencies", .parts = {Codec<Frequency>::type()}};
}
bool Codec<FrequencyPair>::read(const Reading& reading, const Node& node, FrequencyPair& value) {
  if (node.items().size() != 2) return reading.expected(node, "a list of pairs, such as [[1700 Hz, 2300 Hz]]");
  const bool first = Codec<Frequency>::read(reading, node.items()[0], value[0]);
  return Codec<Frequency>::read(reading, node.items()[1], value[1]) && first;
}
Value Codec<FrequencyPair>::write(const Design& design, const FrequencyPair& value) {
  return pair_of(Codec<Frequency>::write(design, value[0]), Codec<Frequency>::write(design, value[1]));
}

Type Codec<std::shared_ptr<const Limits>>::type() { return Codec<Limits>::type(); }
bool Codec<std::shared_ptr<const Limits>>::read(const Reading& reading, const Node& node, Held& value) {
  auto limits = std::make_shared<Limits>();
  value = limits;
  return Codec<Limits>::read(reading, node, *limits);
}
Value Codec<std::shared_ptr<const Limits>>::write(const Design& design, const Held& value) {
  return value ? Codec<Limits>::write(design, *value) : Value();
}

}  // namespace trackcheck
