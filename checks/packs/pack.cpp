#include "checks/packs/pack.hpp"

#include <charconv>
#include <map>

#include "model/design/collections.hpp"
#include "model/design/table_builder.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

void verify_pack(const Pack& pack, const RecordCheck& check) {
  constexpr std::string_view format = "trackcheck-pack/1";
  if (!pack.format.text.empty() && !same_ignoring_case(pack.format.text, format))
    check.error("format", "a pack's format is {}, not '{}'", format, pack.format.text);
}

void verify_scope(const ScopedLimits& scope, const RecordCheck& check) {
  if (scope.classes.empty() && scope.types.empty() && !scope.above && !scope.up_to)
    check.error("limits", "say where these limits apply: 'class', 'type', 'above' or 'up_to'");
  if (scope.above && scope.up_to && scope.up_to <= scope.above) check.error("up_to", "'up_to' must be over 'above'");
}

}  // namespace

template <>
struct Codec<Rgb> {
  static Type type() {
    return {Type::Form::text, "`red`, `green`, `yellow`, `blue`, `orange`, `purple`, `black` or `\"#rrggbb\"`"};
  }
  static bool read(const Reading& reading, const Node& node, Rgb& colour) {
    const std::map<std::string, std::string_view> named{
        {"red", "#e00000"},    {"green", "#008a3c"},  {"yellow", "#c9a400"}, {"blue", "#0050d0"},
        {"orange", "#e07000"}, {"purple", "#9030b0"}, {"black", "#000000"}};
    const auto found = named.find(lower_case(node.text()));
    const std::string_view text = found == named.end() ? node.text() : found->second;
    return (text.size() == 7 && text[0] == '#' &&
            std::from_chars(&text[1], text.data() + 7, colour.value, 16).ptr == text.data() + 7) ||
           reading.expected(node, "a colour's name, or \"#rrggbb\" in quotes");
  }
  static Value write(const Design& /*design*/, const Rgb& colour) {
    return Value::of(fmt::format("#{:06x}", colour.value));
  }
};

template <>
const Table& table_of<RedlineColours>() {
  static const Table table = TableBuilder<RedlineColours>("a redline's colours")
                                 .optional<&RedlineColours::added>("new", "of new and changed work; red if left out")
                                 .optional<&RedlineColours::removed>("removed", "of removed work; green if left out")
                                 .done();
  return table;
}

template <>
const Table& table_of<ScopedLimits>() {
  static const Table table = TableBuilder<ScopedLimits>("a set of limits for some track")
                                 .optional<&ScopedLimits::classes>("class", "on tracks of these classes")
                                 .optional<&ScopedLimits::types>("type", "for sections of these types")
                                 .optional<&ScopedLimits::above>("above", "where the permitted speed is over this")
                                 .optional<&ScopedLimits::up_to>("up_to", "where it is this or less")
                                 .required<&ScopedLimits::limits>("limits", "those that apply there")
                                 .verify(verify_scope)
                                 .done();
  return table;
}

template <>
const Table& table_of<PackExample>() {
  static const Table table =
      TableBuilder<PackExample>("a rule's examples")
          .required<&PackExample::rule>("rule", "the rule's id")
          .optional<&PackExample::fails>("fails", "designs, as text or by path, that must give a finding")
          .optional<&PackExample::passes>("passes", "designs that must be checked, and give none")
          .done();
  return table;
}

template <>
const Table& table_of<LeftToAPerson>() {
  static const Table table =
      TableBuilder<LeftToAPerson>("a matter left to a person")
          .required<&LeftToAPerson::rule>("rule", "the rule's id")
          .optional<&LeftToAPerson::needs>("needs", "the missing inputs that are accepted; any, if left out")
          .required<&LeftToAPerson::reason>("reason", "who checks it, and how")
          .done();
  return table;
}

template <>
const Table& table_of<Pack>() {
  static const Table table =
      TableBuilder<Pack>("a pack")
          .optional<&Pack::format>("format", "`trackcheck-pack/1`")
          .optional<&Pack::name>("name", "what findings call it; its path if left out")
          .optional<&Pack::description>("description", "what it is for")
          .optional<&Pack::extends>("extends", "the packs that it builds on, by built-in name or path")
          .optional<&Pack::enable>("enable", "the ids of the rules that it switches on")
          .optional<&Pack::disable>("disable", "rules that it switches off, each with the reason")
          .optional<&Pack::left_to_a_person>("left_to_a_person", "what may go unchecked without failing `--strict`")
          .optional<&Pack::severities>("severities", "rules whose severity it changes")
          .optional<&Pack::limits>("limits", "limits that override those of earlier packs")
          .optional<&Pack::limits_for>("limits_for", "limits that override those in some places; the later of two wins")
          .optional<&Pack::equipment>("equipment",
                                      "types of feed, receiver and tuned zone, which designs name with `type`")
          .optional<&Pack::headings>("headings", headings_help)
          .optional<&Pack::redline>("redline", "the colours of `draw --base`")
          .optional<&Pack::rules>("rules", "rules of its own, by id")
          .optional<&Pack::examples>("examples", "for `trackcheck rules --test`")
          .verify(verify_pack)
          .done();
  return table;
}

}  // namespace trackcheck
