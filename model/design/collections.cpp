#include "model/design/collections.hpp"

#include <algorithm>
#include <array>
#include <type_traits>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

template <auto Member>
constexpr CollectionInfo entry(std::string_view key, std::string_view noun, std::string_view help) {
  using T = std::remove_cvref_t<decltype(*(std::declval<Design>().*Member).begin())>;
  const auto place = []([[maybe_unused]] const Object& object) -> const Place* {
    if constexpr (std::derived_from<T, Place>) {
      const Place& where = static_cast<const T&>(object);
      return &where;
    }
    return nullptr;
  };
  return {T::collection, key, noun, help, &table_of<T>, [](Design& design) -> AnyCollection& { return design.*Member; },
          place};
}

constexpr std::array all{
    entry<&Design::tracks>("tracks", "track", "Lengths of track, each with its own kilometrage."),
    entry<&Design::speed_limits>(
        "speed_limits", "speed limit",
        "Speeds that replace the track's own over a stretch. Where two overlap, the lower holds."),
    entry<&Design::links>("links", "link", "Two tracks joined end to end, also across a change of kilometrage."),
    entry<&Design::turnouts>("turnouts", "turnout", "Where a branch leaves a track. No train passes from leg to leg."),
    entry<&Design::diamonds>("diamonds", "diamond", "Where two tracks cross, with or without slips."),
    entry<&Design::catch_points>("catch_points", "catch point",
                                 "Catch points and derailers. They have no crossing and no second leg."),
    entry<&Design::structures>("structures", "structure", "Platforms, bridges and tunnels."),
    entry<&Design::undetected>("undetected", "undetected stretch", "Track left without detection on purpose."),
    entry<&Design::signals>("signals", "signal", "Signals, at which a train may stand."),
    entry<&Design::stops>("stops", "stop", "Other places at which the front of a train may stand."),
    entry<&Design::joints>("joints", "joint", "Insulated rail joints."),
    entry<&Design::tuned_zones>("tuned_zones", "tuned zone",
                                "Boundaries for audio circuits alone. Traction current passes them."),
    entry<&Design::heads>("heads", "head", "Axle counter heads."),
    entry<&Design::impedance_bonds>(
        "impedance_bonds", "impedance bond",
        "They pass traction current between both rails and a neutral, and join no signalling rails."),
    entry<&Design::capacitors>("capacitors", "capacitor", "Compensation capacitors across the rails."),
    entry<&Design::bonds>("bonds", "bond", "Cables between rails and neutrals."),
    entry<&Design::substations>("substations", "substation", "Where traction current leaves the rails."),
    entry<&Design::supplies>("supplies", "supply", "Power supplies."),
    entry<&Design::treadles>("treadles", "treadle", "Treadles and other wheel detectors."),
    entry<&Design::loops>("loops", "loop", "Proximity loops."),
    entry<&Design::balises>("balises", "balise", "Balises."),
    entry<&Design::sections>("sections", "section",
                             "Track circuits and axle counter sections. Their extents are derived."),
    entry<&Design::vehicles>("vehicles", "vehicle", "The rolling stock that must be detected."),
    entry<&Design::crossings>("crossings", "crossing", "Level crossings."),
    entry<&Design::predictors>("predictors", "predictor", "Level crossing predictors."),
    entry<&Design::changes>("changes", "change", "Records of changes, and of who reviewed them."),
    entry<&Design::waivers>("waivers", "waiver", "Findings that have been accepted."),
};

constexpr bool in_order_of_kind() {
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (static_cast<std::size_t>(all.at(i).kind) != i) return false;
  }
  return true;
}
static_assert(in_order_of_kind());

}  // namespace

std::span<const CollectionInfo> collections() { return all; }

const CollectionInfo* collection_named(std::string_view name) {
  const auto* const found =
      std::ranges::find(all, squashed(name), [](const CollectionInfo& each) { return squashed(each.key); });
  return found == all.end() ? nullptr : &*found;
}

std::string suggest_collection(std::string_view name) {
  std::vector<std::string_view> keys;
  std::ranges::transform(all, std::back_inserter(keys), &CollectionInfo::key);
  return suggestion(name, keys);
}

std::string unknown_id(const Design& design, Kind kind, std::string_view id, bool suggest) {
  const AnyCollection& collection = design.collection(kind);
  std::vector<std::string_view> ids;
  if (suggest) {
    for (std::size_t i = 0; i < collection.size(); ++i) ids.emplace_back(collection.object(i).id);
  }
  return fmt::format("there is no {} '{}'{}", collection_info(kind).noun, id, suggestion(id, ids));
}

}  // namespace trackcheck
