#pragma once

#include <cmath>
#include <deque>
#include <optional>
#include <string_view>
#include <vector>

namespace trackcheck {

// Seconds and RX. What a device lacks is left at a value that never acts.
struct PredictorFigures {
  double warning = 0;
  double response = 0;
  double los = 0;
  double md_timer = HUGE_VAL;
  double positive_start_rx = 0;
  double positive_start_timer = 0;  // infinite, for continuous
  double false_shunt_rx = 0;
  double false_shunt_timer = HUGE_VAL;
  bool forgets_false_shunt = false;  // a second shunt clears the timer
  double high_signal_rx = HUGE_VAL;
  double island_rx = 0;
  double fastest_fall = HUGE_VAL;  // RX a second; anything faster is no train
  double resolution = 0;           // of a log: a change this small may be noise
};

struct Warning {
  double start;
  std::optional<double> end;
  std::string_view cause;
};

struct Arrival {
  double time;
  double warning;  // since the start of the warning that was then on
};

// A predictor as published descriptions give it, and not any maker's firmware. It sees nothing but RX.
class PredictorModel {
 public:
  explicit PredictorModel(const PredictorFigures& figures) : figures_(figures) {}

  // Times must not go back.
  void sense(double time, double rx);

  bool ringing() const { return !warnings.empty() && !warnings.back().end; }
  std::vector<Warning> warnings;
  std::vector<Arrival> arrivals;

 private:
  struct Sample {
    double time;
    double rx;
  };
  double inbound_rate(const Sample& now) const;
  void note_false_shunt(const Sample& now, bool sudden);
  void note_motion(const Sample& now, double rate);
  void run_timers(double time, bool moving);
  void ring(double time, std::string_view cause, double hold);

  PredictorFigures figures_;
  std::deque<Sample> history_;  // since RX last rose or jumped
  double last_motion_ = -HUGE_VAL;
  double motion_start_ = 0;
  double last_change_ = 0;
  double hold_until_ = 0;
  double false_shunt_at_ = HUGE_VAL;  // when it will ring
  bool positive_start_ = false;
  bool motion_detector_ = false;
  bool on_island_ = false;
  bool arrived_ = false;
};

}  // namespace trackcheck
