#pragma once

#include <mutex>

#include "checks/packs/ruleset.hpp"

namespace trackcheck {

// Gives each design its ruleset, and keeps the packs and device profiles that it has read, so that each is read once.
// A later change to one of those files is not seen. Several threads may use one shelf at once.
class PackShelf {
 public:
  explicit PackShelf(std::vector<KnownRule> rules) : rules_(std::move(rules)) {}

  struct Packs {
    Ruleset ruleset;
    bool are_sound;
  };
  // `chosen` replaces the design's own list of packs, unless it is empty. The design's objects need not have been read.
  // What is wrong goes to `input`.
  Packs packs_for(Input& input, const Design& design, std::span<const std::string> chosen);
  // Those packs, with the design's own limits, severities and devices.
  Ruleset ruleset_for(Input& input, const Design& design, Packs packs);

 private:
  template <class T>
  struct Kept {
    T value;
    std::map<std::string, std::string> files;  // that it was read from, as in Input::files_read
  };
  template <class T>
  using Row = std::map<std::string, Kept<T>>;

  template <class T, class Load>
  T take(Row<T>& row, Input& input, std::span<const Mention> names, Load load);

  std::vector<KnownRule> rules_;
  std::mutex mutex_;
  Row<Ruleset> packs_;
  Row<std::shared_ptr<const Device>> devices_;
};

}  // namespace trackcheck
