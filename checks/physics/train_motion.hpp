#pragma once

#include <vector>

namespace trackcheck {

// A train's run toward a road, as spells of constant acceleration. Metres and seconds; inbound speed is positive.
class TrainMotion {
 public:
  TrainMotion(double distance, double speed) : spells_{{0, distance, speed, 0}} {}

  TrainMotion& hold(double duration) { return then(0, duration); }
  TrainMotion& hold_until(double distance);
  TrainMotion& change_to(double speed, double rate);

  // From the front of the train to the road. After the last spell the speed is held.
  double distance_at(double time) const;

 private:
  struct Spell {
    double start;
    double distance;
    double speed;
    double acceleration;
  };
  TrainMotion& then(double acceleration, double duration);

  std::vector<Spell> spells_;  // the last is open-ended
};

}  // namespace trackcheck
