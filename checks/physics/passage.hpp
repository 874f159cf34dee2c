#pragma once

#include <variant>

#include "checks/physics/predictor_model.hpp"
#include "checks/physics/train_motion.hpp"

namespace trackcheck {

// An approach of track sections: it rings a fixed time after strike-in, for as long as it sees a train.
struct FixedFigures {
  double lag = 0;  // the section's drop time and the crossing's delay
  double pickup = 0;
};

struct ApproachModel {
  double length;  // to the near edge of the road
  std::variant<PredictorFigures, FixedFigures> control;
};

// A spell in which the wheels make no contact.
struct LostShunt {
  double start = 0;
  double end = 0;
};

// What happened as one train came up to the road, or went away again.
struct Passage {
  struct Moment {
    double time;
    double distance;
    double rx;
  };
  std::vector<Moment> trace;  // thinned, for plotting
  std::vector<Warning> warnings;
  std::optional<Arrival> arrival;
};

// Times are found to within this, and never in the train's favour.
inline constexpr double passage_time_step = 0.005;

Passage run_passage(const ApproachModel& approach, const TrainMotion& motion, LostShunt lost = {});

}  // namespace trackcheck
