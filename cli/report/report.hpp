#pragma once

#include "checks/engine/finding.hpp"

namespace trackcheck {

// The verdicts on any number of designs, in words, so that the designs themselves need not be kept.
struct Report {
  struct Item {
    Finding finding;
    std::string design;
    std::vector<std::string> objects;
    Location location;
    std::string fingerprint;
  };
  struct Gap {
    const Rule* rule;
    std::string design;
    std::vector<std::string_view> needs;
    std::vector<std::string> objects;
  };

  std::vector<std::string> designs;
  std::vector<std::string> unusable;
  std::vector<Item> findings;
  std::vector<Gap> unchecked;
  std::size_t sections = 0;

  void add(const Design& design, const Sources& sources, Verdict verdict);
  std::size_t count(Severity severity) const;
  std::size_t rules_unchecked() const;
};

}  // namespace trackcheck
