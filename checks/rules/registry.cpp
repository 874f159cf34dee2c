
#include "checks/rules/registry.hpp"

#include <algorithm>

#include "checks/rules/bonding/rules.hpp"
#include "checks/rules/crossings/rules.hpp"
#include "checks/rules/electrical/rules.hpp"
#include "checks/rules/frequency/rules.hpp"
#include "checks/rules/records/rules.hpp"
#include "checks/rules/sections/rules.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

std::span<const Rule> all_rules() {
  using namespace rules;
  static const std::vector<Rule> all{
      // Sections and rolling stock
      section_overlap,
      undetected_boundary,
      idle_boundary,
      open_section,
      open_end,
      pointwork_detection,
      bare_road,
      straddle,
      min_length,
      max_length,
      section_time,
      handover,
      dead_zone,
      detection_loss,
      pickup_delay,
      clearance,
      track_centres,
      rules::overhang,
      wheel_compatibility,
      infrequent_use,
      signal_joint,
      broken_rail_cover,
      catch_point_clearance,
      catch_point_detection,
      // Other detectors
      counter_reset,
      head_spacing,
      loop_size,
      loop_clearance,
      loop_transposition,
      loop_shunts,
      treadle_travel,
      balise_spacing,
      balise_identity,
      equipment_location,
      // Frequencies
      frequency_alternation,
      frequency_pairing,
      frequency_parallel,
      frequency_across_joints,
      short_between_long,
      overlap_compatibility,
      predictor_reuse,
      mains_harmonic,
      modulation,
      audio_interface,
      // Bonding and traction return
      short_circuit,
      leg_bond,
      slip_rails,
      circuit_rails,
      receiver_unfed,
      polarity,
      joint_stagger,
      turnout_insulation,
      parallel_bond,
      leg_receiver,
      series_bond_cables,
      branches,
      connection_offset,
      joint_location,
      buffer_joint,
      traction_return,
      joint_return,
      series_bond_return,
      bond_kind,
      bond_length,
      bond_balance,
      traction_immunity,
      substation_neutral,
      substation_bonds,
      impedance_bond_kind,
      overrun_bonding,
      transposition,
      single_rail_length,
      cross_bond_count,
      cross_bond_separation,
      cross_bond_frequency,
      cross_bond_spacing,
      substation_distance,
      impedance_bond_rating,
      hvi_mid_bond,
      boundary_immunity,
      uncircuited_rails,
      uncircuited_ends,
      // Electrical
      pickup_wet,
      drop_shunt,
      broken_rail,
      vehicle_shunt,
      receiver_overload,
      maker_length,
      crosstalk,
      single_failure,
      // Level crossings and supplies
      warning_time,
      approach_length,
      approach_ballast,
      restart_warning,
      rising_speed,
      overrun_warning,
      max_warning,
      open_time,
      preemption,
      crossing_tracks,
      traffic_direction,
      strike_out,
      approach_balance,
      joint_bypass,
      dc_isolation,
      setting_range,
      island,
      predictor_masking,
      loss_of_shunt,
      stick_lockup,
      auto_reset,
      backup_time,
      battery_life,
      // Interfaces and records
      link_sil,
      equipment_sil,
      repeat_chain,
      receiver_hysteresis,
      change_review,
      stale_waiver,
      ambiguous_waiver,
  };
  return all;
}

const Rule* find_rule(std::string_view id) {
  const auto found =
      std::ranges::find_if(all_rules(), [&](const Rule& rule) { return same_ignoring_case(rule.id, trim(id)); });
  return found == all_rules().end() ? nullptr : &*found;
}

}  // namespace trackcheck
