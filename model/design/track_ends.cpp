#include "model/design/track_ends.hpp"

#include <map>

namespace trackcheck {

void check_track_ends(Input& input, const Design& design, const std::set<ObjectRef>& unsound) {
  std::map<TrackEnd, const Object*> taken;
  const auto take = [&](const Object& object, TrackEnd end) {
    if (unsound.contains(object)) return;
    const Track& track = design[end.track];
    const auto [earlier, is_new] = taken.emplace(end, &object);
    if (!is_new) {
      input.error(object.position, "the '{}' end of track {} is joined already, by {} ({})", keyword(end.end), track,
                  design.describe(*earlier->second), input.sources.cite(earlier->second->position));
    } else if (track.end_kind(end.end) != EndKind::open) {
      input.error(object.position, "{} joins the '{}' end of track {}, which has a buffer", design.describe(object),
                  keyword(end.end), track);
    }
  };
  for (const Link& link : design.links) {
    take(link, link.a);
    take(link, link.b);
  }
  for (const Turnout& turnout : design.turnouts) {
    take(turnout, {turnout.branch, turnout.end});
    if (!unsound.contains(turnout) && turnout.branch == turnout.track &&
        turnout.at == design[turnout.track].at(turnout.end)) {
      input.error(turnout.position, "turnout {} joins the end of track {} to itself", turnout, design[turnout.track]);
    }
  }
}

}  // namespace trackcheck
