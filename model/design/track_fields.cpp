#include "model/design/collections.hpp"
#include "model/design/table_builder.hpp"

namespace trackcheck {
namespace {

void check_within(const RecordCheck& check, Ref<Track> ref, std::string_view key, Length at) {
  if (!check.sound("track") || !check.sound(key)) return;
  const Track& track = check.design[ref];
  // A track with no length has an error of its own.
  if (track.from < track.to && (at < track.from || at > track.to)) {
    check.error(key, "{} is off track {}, which runs from {} to {}", at, track, track.from, track.to);
  }
}

void check_order(const RecordCheck& check, Length from, Length to) {
  if (to <= from) check.error("to", "'to' ({}) must be above 'from' ({})", to, from);
}

void verify_track(const Track& track, const RecordCheck& check) {
  check_order(check, track.from, track.to);
  if (track.alignment.empty() || track.to <= track.from) return;
  // Kilometrage is spread evenly along the points, so points in other units would give a wrong clearance.
  const Length drawn = Length::from_si(polyline_length(track.alignment));
  if (abs(drawn - track.length()) > track.length() / 10) {
    check.error("alignment", "the alignment is {} long and the track {}: give the whole centre line, in metres", drawn,
                track.length());
  }
}

void verify_turnout(const Turnout& turnout, const RecordCheck& check) {
  if (turnout.lead && turnout.clearance && *turnout.clearance < *turnout.lead) {
    check.error("clearance", "the clearance point ({}) is before the crossing ({}): both are measured from the toe",
                *turnout.clearance, *turnout.lead);
  }
}

void verify_diamond(const Diamond& diamond, const RecordCheck& check) {
  if (diamond.a == diamond.b) check.error("b", "'a' and 'b' are the same place");
  if (diamond.closure_rails && !diamond.slip) check.error("closure_rails", "'closure_rails' needs 'slip'");
  if (diamond.joins.empty()) {
    if (diamond.slip == Slip::single) check.error("slip", "a single slip needs 'joins', such as [a.from, b.to]");
  } else if (!diamond.slip) {
    check.error("joins", "'joins' needs 'slip'");
  } else if (diamond.joins.size() != 2 || on_track_a(diamond.joins[0]) == on_track_a(diamond.joins[1])) {
    check.error("joins", "'joins' takes one end of a and one of b, such as [a.from, b.to]");
  } else if (diamond.toward && diamond.opposed() != (diamond.toward == Direction::decreasing)) {
    check.error("joins", "'joins' and 'toward' disagree on which way b runs: no train could pass between those ends");
  }
}

template <class T>
TableBuilder<T> standing_place(std::string_view name) {
  return TableBuilder<T>(name)
      .place("where the front of a train may stand")
      .template required<&T::toward>("toward", "the direction of the trains that it concerns");
}

}  // namespace

void check_on_track(const Place& place, const RecordCheck& check) { check_within(check, place.track, "at", place.at); }

void check_on_track(const Stretch& stretch, const RecordCheck& check) {
  check_within(check, stretch.track, "from", stretch.from);
  check_within(check, stretch.track, "to", stretch.to);
  if (check.sound("from") && check.sound("to")) check_order(check, stretch.from, stretch.to);
}

template <>
const Table& table_of<Place>() {
  static const Table table = TableBuilder<Place>("a place").place("the kilometrage on that track").done();
  return table;
}

template <>
const Table& table_of<TrackEnds>() {
  static const Table table =
      TableBuilder<TrackEnds>("a track's ends")
          .optional<&TrackEnds::from>("from", "what is at the lower end, unless a link or turnout continues it")
          .optional<&TrackEnds::to>("to", "the same for the higher end")
          .done();
  return table;
}

template <>
const Table& table_of<TrackEnd>() {
  static const Table table = TableBuilder<TrackEnd>("a link's end")
                                 .required<&TrackEnd::track>("track", "the track")
                                 .required<&TrackEnd::end>("end", "which of its ends")
                                 .done();
  return table;
}

template <>
const Table& table_of<Track>() {
  static const Table table =
      TableBuilder<Track>("a track")
          .required<&Track::from>("from", "the lower kilometrage", Sign::any)
          .required<&Track::to>("to", "the higher kilometrage", Sign::any)
          .optional<&Track::speed>("speed", "the permitted speed", Sign::positive)
          .optional<&Track::ends>("ends", "buffers; an open end is the edge of the design")
          .optional<&Track::electrified>("electrified", "the traction supply")
          .optional<&Track::dual_gauge>("dual_gauge", "it has three rails, so its bonding is not checked")
          .optional<&Track::in_part>(
              "in_part",
              "some of its pointwork or sections are not given, so a fault that could come of that is not checked")
          .optional<&Track::use>("use", "whether trains keep the rails clean")
          .optional<&Track::traffic>(
              "traffic", "the one direction in which trains run, so that a crossing needs no approach for the other")
          .optional<&Track::category>("class", "the railway's own class of track, for a pack's `limits_for` and rules")
          .optional<&Track::offset>("offset", "distance from the line's datum, left positive", Sign::any)
          .optional<&Track::line>("line", "tracks with an offset and the same line share one kilometrage")
          .optional<&Track::alignment>("alignment", "the centre line, from `from` to `to`", Sign::any)
          .verify(verify_track)
          .done();
  return table;
}

template <>
const Table& table_of<SpeedLimit>() {
  static const Table table =
      TableBuilder<SpeedLimit>("a speed limit")
          .stretch()
          .required<&SpeedLimit::speed>("speed", "the permitted speed", Sign::positive)
          .optional<&SpeedLimit::toward>("toward", "the direction that it applies to; both if left out")
          .done();
  return table;
}

template <>
const Table& table_of<Link>() {
  static const Table table = TableBuilder<Link>("a link")
                                 .required<&Link::a>("a", "one track's end")
                                 .required<&Link::b>("b", "the end that it meets")
                                 .done();
  return table;
}

template <>
const Table& table_of<Turnout>() {
  static const Table table =
      TableBuilder<Turnout>("a turnout")
          .place("the toe")
          .required<&Turnout::branch>("branch", "the track that leaves")
          .required<&Turnout::end>("end", "the end of the branch that lies at the toe")
          .optional<&Turnout::toward>("toward",
                                      "the direction along `track` in which the legs part; increasing for `end: from`, "
                                      "decreasing for `end: to`")
          .optional<&Turnout::hand>("hand", "the side to which the branch goes, seen from the toe")
          .optional<&Turnout::rate>("rate", "the crossing rate")
          .optional<&Turnout::lead>("lead", "toe to crossing", Sign::positive)
          .optional<&Turnout::clearance>("clearance", "toe to clearance point", Sign::positive)
          .optional<&Turnout::proved_by>("proved_by",
                                         "the sections that prove it clear; the one at the toe if left out")
          .verify(verify_turnout)
          .done();
  return table;
}

template <>
const Table& table_of<Diamond>() {
  static const Table table =
      TableBuilder<Diamond>("a diamond")
          .required<&Diamond::a>("a", "the centre, on one track")
          .required<&Diamond::b>("b", "the centre, on the other")
          .optional<&Diamond::toward>("toward",
                                      "the direction along a in which b's kilometrage rises; increasing if left out")
          .optional<&Diamond::hand>("hand",
                                    "the side of a to which b goes beyond the centre, looking either way along a")
          .optional<&Diamond::rate>("rate", "the crossing rate")
          .optional<&Diamond::lead>(
              "lead", "centre to each acute crossing; worked out from `rate` and the gauge if left out", Sign::positive)
          .optional<&Diamond::clearance>("clearance", "centre to clearance point, each way", Sign::positive)
          .optional<&Diamond::slip>("slip", "whether trains can also change tracks")
          .optional<&Diamond::closure_rails>("closure_rails",
                                             "whether the rails round a slip's curves have joints in them")
          .optional<&Diamond::joins>("joins",
                                     "the two ends that a slip joins; a double slip joins the other two as well, and "
                                     "needs it only in place of `toward`")
          .optional<&Diamond::proved_by>("proved_by",
                                         "the sections that prove it clear; those at the centre if left out")
          .verify(verify_diamond)
          .done();
  return table;
}

template <>
const Table& table_of<CatchPoint>() {
  static const Table table =
      TableBuilder<CatchPoint>("a catch point")
          .place("where it derails")
          .required<&CatchPoint::toward>("toward", "the direction of the movement that it derails")
          .optional<&CatchPoint::type>("kind", "an open switch, or a block on the rail")
          .optional<&CatchPoint::interrupter>("interrupter", "a derailed wheel breaks a track circuit interrupter")
          .optional<&CatchPoint::own_circuit>("own_circuit",
                                              "the interrupter has a circuit of its own, which the interlocking proves")
          .done();
  return table;
}

template <>
const Table& table_of<Structure>() {
  static const Table table =
      TableBuilder<Structure>("a structure").required<&Structure::type>("kind", "what it is").stretch().done();
  return table;
}

template <>
const Table& table_of<Undetected>() {
  static const Table table = TableBuilder<Undetected>("an undetected stretch")
                                 .stretch()
                                 .required<&Undetected::reason>("reason", "why no detection is needed")
                                 .done();
  return table;
}

template <>
const Table& table_of<Signal>() {
  static const Table table =
      standing_place<Signal>("a signal")
          .optional<&Signal::advisory>("advisory", "no train stands at it, as with a distant signal or a speed board")
          .done();
  return table;
}

template <>
const Table& table_of<Stop>() {
  static const Table table = standing_place<Stop>("a stop")
                                 .optional<&Stop::dwell>("dwell", "the longest that a train is booked to stand there")
                                 .done();
  return table;
}

}  // namespace trackcheck
