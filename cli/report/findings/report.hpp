#pragma once

#include <map>
#include <set>

#include "checks/engine/finding.hpp"
#include "checks/project/project.hpp"
#include "cli/report/findings/needs.hpp"
#include "cli/report/page.hpp"

namespace trackcheck {

// The verdicts on any number of designs, in words, so that the designs themselves need not be kept.
struct Report {
  struct Acceptance {
    std::string waiver;
    std::string reason;
    std::string approved_by;
    std::string expires;  // empty if it does not
  };
  struct Item {
    Finding finding;
    std::vector<std::string> objects;
    Location location;
    std::string fingerprint;
    std::string objects_fingerprint;
    std::optional<Acceptance> accepted{};
  };
  struct Gap {
    const Rule* rule;
    std::vector<std::string_view> needs;
    std::vector<std::string> objects;
    std::vector<Wanted> wanted;
    std::string left_by;  // the pack that leaves it to a person, if one does
    std::string reason;
  };
  struct Problem {
    Location location;
    std::string message;
  };
  // What the HTML report alone shows.
  struct Detail {
    std::string title;
    std::vector<std::string> sheets;  // of SVG
    std::string no_drawing;           // why there is none
    TextRows schedule, limits, inputs;
    Page::Part failures{};
    std::set<std::size_t> ringed{};  // the findings that the sheets show, counted from 1
  };
  struct Checked {
    std::string path;
    bool usable = false;
    std::vector<Problem> problems{};  // the errors in its input
    std::vector<Problem> doubts{};    // its warnings: what was left unread, or could be read two ways
    std::size_t sections = 0;
    Rulebook rulebook{};  // which owns the rules of its packs
    std::vector<const Rule*> rules{};
    std::vector<Item> findings{}, waived{}, baselined{};
    std::vector<Gap> unchecked{}, left{};
    std::vector<std::pair<const Rule*, std::size_t>> passed{};
    Detail detail{};

    void take(const Opened& opened, Verdict verdict);
  };

  std::vector<Checked> designs;
  bool strict = false;

  // Of the designs that could be used, or of those that could not.
  std::vector<std::string> paths(bool usable) const;
  // The warnings include those about the input.
  std::size_t count(Severity severity) const;
  std::size_t count(std::vector<Item> Checked::* items) const;
  std::size_t rules_unchecked() const;
  // On an error, or with `strict` on a warning or on anything not checked.
  bool fails() const;
  // "47 sections in 1 design", and "1 error, 0 warnings, 6 rules not checked".
  std::string scope() const;
  std::string verdict() const;
  // "212 checks passed, by 31 rules". A check is one rule on one object.
  std::string passes() const;
};

// "help" for a mend or for a pack's own words, and "note" for advice that promises nothing.
std::string_view help_label(const Finding& finding);
// The message, the basis and the help, a line each.
std::string describe_finding(const Finding& finding);
// "junction.yaml:8".
std::string describe_location(const Location& location);

// From the top of the repository that holds the file, which is what CI services want; or else from the working folder.
class RepositoryPaths {
 public:
  const std::string& operator()(const std::string& path);

 private:
  std::map<std::string, std::string> known_;
};

}  // namespace trackcheck
