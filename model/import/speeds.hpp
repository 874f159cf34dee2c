#pragma once

#include "model/import/imported.hpp"

namespace trackcheck {

// One speed that a layout gives for a stretch of track.
struct SpeedClaim {
  std::string id;
  Position position;
  Stretch stretch;
  std::optional<Direction> toward;
  std::optional<Speed> general;  // for trains of no particular class
  std::vector<std::pair<std::string, Speed>> by_class{};
  bool is_a_default = false;  // it holds only where no other general speed does
};

// What a general speed means for a class of train to which its claim gives no speed of its own.
enum class GeneralSpeeds : std::uint8_t { bind_every_class, are_one_class };

// No more speeds than this may hold at one place.
inline constexpr std::size_t most_speeds_at_a_place = 256;

// Gives each stretch and direction the fastest that any train may run there. Of two speeds for one class, the lower
// holds. Where only some classes have a speed, and general ones are to be expected, the speed is left unknown.
void settle_speeds(ImportLog& log, Design& design, std::vector<SpeedClaim> claims, GeneralSpeeds meaning);

// From km/h. Nothing, for a figure that is missing or is no speed.
std::optional<Speed> speed_in_kmh(std::optional<double> kmh);

}  // namespace trackcheck
