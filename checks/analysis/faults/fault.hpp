#pragma once

#include "checks/analysis/analysis.hpp"
#include "checks/analysis/circuits/failure.hpp"

namespace trackcheck {

// One failure, and what comes of it.
struct Fault {
  // Where two circuits fare differently, the later of these stands: a section that drops stops the trains.
  enum class Outcome : std::uint8_t {
    hidden,   // nothing shows, and trains are still seen
    unsafe,   // a train can go unseen, or a broken rail does where that must be detected
    revealed  // a section drops
  };
  // In the receiver that decides it.
  struct Figures {
    Current current;
    Current dropaway;
  };

  Failure failure;
  Outcome outcome = Outcome::hidden;
  std::string_view reason{};  // fixed words, which follow the section's id if there is one
  Ref<Section> section{};
  std::vector<Need> needs{};         // if there are any, the outcome is not known
  std::optional<Figures> figures{};  // none, where it is reasoned from connections alone
  std::optional<Place> broken_at{};
  std::optional<Place> unseen_at{};
  std::vector<Ref<Section>> also_occupied{};  // other circuits that must have a train on them for that
  std::vector<Ref<Section>> touches{};        // the track circuits that the failed thing is part of

  bool is_known() const { return needs.empty(); }
  bool is_unsafe() const { return is_known() && outcome == Outcome::unsafe; }
  // Clause 3.11 allows parallel bonding, and so a rail in which a break is missed. Other rules limit its length.
  bool is_allowed() const { return failure.object.kind == Kind::section && failure.part == Failure::parallel_rail; }
};
constexpr auto keywords(Fault::Outcome /*tag*/) { return words("hidden", "unsafe", "revealed"); }

// Every failure that the design can have, each with what its connections alone say of it. Sorted by failure.
std::vector<Fault> faults_by_connections(const Analysis& analysis);

// The failures that bear on one track circuit, each with what it does to that circuit. Sorted by failure, and empty if
// the circuit cannot be solved.
std::vector<Fault> faults_by_figures(const Analysis& analysis, const Section& section);

// Gives its outcome to a rail break that does not drop its section: unsafe only where breaks must be detected.
void settle_missed_break(const Analysis& analysis, Fault& fault);

// Whether the railway asks that of a half of a tuned zone: by the zone's own limit, or else by that of the circuit
// whose track it is. False also where it does not say.
bool must_detect_break(const Analysis& analysis, const Failure& in_a_zone);

}  // namespace trackcheck
