#pragma once

#include "checks/engine/packs.hpp"
#include "cli/commands/commands.hpp"
#include "model/network/network.hpp"

namespace trackcheck {

// One design, read and derived. What was wrong with the input has been printed by the time that it is made.
struct Opened {
  Opened(const std::filesystem::path& path, const Options& options, const Console& console);
  Opened(const Opened&) = delete;
  Opened& operator=(const Opened&) = delete;

  // Throws std::runtime_error, with the nearest id, if there is none.
  const Object& find(Kind kind, std::string_view id) const;

  Input input;
  Design design;
  Ruleset ruleset;
  std::optional<Network> network;  // none, if the input could not be used
};

}  // namespace trackcheck
