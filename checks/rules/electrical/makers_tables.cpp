// Circuits that no steady model describes, held against their makers' figures.
#include "checks/engine/context.hpp"
#include "checks/packs/equipment_types.hpp"
#include "checks/rules/electrical/rules.hpp"
#include "model/network/tuned_zones.hpp"

namespace trackcheck {
namespace {

// Those that give the section's frequency or, failing that, those that give none.
std::vector<const RatedLength*> rows_for(const EquipmentType& type, const Section& section) {
  std::vector<const RatedLength*> exact;
  std::vector<const RatedLength*> general;
  for (const RatedLength& row : type.lengths) {
    if (!row.frequency) general.push_back(&row);
    if (row.frequency && section.frequency && is_same_frequency(row.frequency->si(), section.frequency->si()))
      exact.push_back(&row);
  }
  return exact.empty() ? general : exact;
}

Outcome judge_by_table(Context& context, const Section& section, const EquipmentType* type) {
  const auto wettest = context.maximum<&Limits::ballast_min>(section);
  const bool by_frequency =
      std::ranges::any_of(type->lengths, [](const RatedLength& row) { return row.frequency.has_value(); });
  const bool has_frequency = !by_frequency || context.need(section, section.frequency, "frequency");
  if (!context.derived(section) || !wettest || !has_frequency) return context.not_checked();
  std::vector<const RatedLength*> rows = rows_for(*type, section);
  if (rows.empty()) return context.not_checked(Need::other("a row for its frequency in the maker's table"));
  // The driest row that still holds, and of two such the shorter.
  std::ranges::sort(rows, {}, [](const RatedLength* row) { return std::pair(-row->ballast.si(), row->length); });
  const auto row = std::ranges::find_if(rows, [&](const RatedLength* each) { return each->ballast <= wettest->value; });
  if (row == rows.end()) {
    return context
        .report(section, "section {} must work on ballast of {}, and its maker's table ends at {}", section,
                wettest->value, rows.back()->ballast)
        .measured(wettest->value, rows.back()->ballast)
        .because("ballast ({})", wettest->source())
        .advise("drain the track, or choose equipment that is made for it");
  }
  const Length length = total_length(context.graph, context.network.area(section).edges);
  if (length <= (*row)->length) return Context::passed(length, (*row)->length);
  return context.report(section, "section {} has {} of track, and its maker allows {}", section, length, (*row)->length)
      .measured(length, (*row)->length)
      .because("the row for {}; ballast {} ({})", (*row)->ballast, wettest->value, wettest->source())
      .advise("shorten it, or divide it");
}

Outcome judge_maker_length(Context& context, const Section& section) {
  Outcome outcome = Context::not_covered();
  for (const EquipmentType* type : rated_types_of(context.ruleset, section)) {
    outcome |= judge_by_table(context, section, type);
  }
  return outcome;
}

}  // namespace

const Rule rules::maker_length{
    .id = "maker-length",
    .clause = "3.2",
    .summary = "An HVI, overlay or coded circuit is longer than its maker's table allows.",
    .why =
        "Only the maker knows how far such a signal carries. Past that, it fails in the wet, or is adjusted unsafely.",
    .method =
        "Each table counts that is the `lengths` of a pack's `equipment` which the feed or a receiver names. All the "
        "section's track is held against the row for its frequency with the highest ballast that is not above "
        "`ballast_min`. Nothing is interpolated. Where the circuit cannot be solved, this takes the place of "
        "`pickup-wet`.",
    .limits = "ballast_min",
    .example = {R"(
rules: [typical]
limits: {ballast_min: 1 ohm.km}
tracks:
  main: {from: 0 m, to: 1000 m}
sections:
  1T:
    type: overlay
    frequency: 4000 Hz
    feed: {track: main, at: 0 m, type: Siemens-overlay}
    receivers: [{track: main, at: $}])",
                "732 m", "731 m"},
    .check = each_of<&Design::sections, judge_maker_length>};

}  // namespace trackcheck
