#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checks/engine/outcome.hpp"
#include "model/design/keywords.hpp"

namespace trackcheck {

class Context;
struct OwnRule;

// A design with a "$" in it, and two things to put there: one that breaks the rule and one that just complies.
struct Example {
  std::string_view design;
  std::string_view failing;
  std::string_view passing;
  std::string_view device{};  // the text of "device.yaml", where the design names it
  std::string_view base{};    // the earlier design, for a rule that compares

  // The whole design, with that in place of the "$".
  std::string with(std::string_view filling) const;
};

// When a rule runs: on the design, or afterwards, on what became of the waivers.
enum class Stage : std::uint8_t { design, waivers };

// One rule: its check, and all that is said of it in reports and in the manual.
struct Rule {
  std::string_view id;
  std::string_view clause{};  // of AS 7715: one or several, the main one first
  std::string_view lesson{};  // the incident that it comes from
  Severity severity = Severity::error;
  std::string_view summary;
  std::string_view why;
  std::string_view method;    // exactly what is compared
  std::string_view limits{};  // separated by spaces
  Example example;
  Judged (*check)(Context&);
  Stage stage = Stage::design;
  bool waived_by_part = false;  // its findings on the same objects are different faults, with no figure to tell them by
  bool assumes_two_rails = false;   // so whatever it covers on dual gauge track is not checked
  bool needs_whole_tracks = false;  // so what it finds on track that is given only in part is not checked
  const OwnRule* own = nullptr;     // for one that a pack declares
  std::string_view source{};        // and then "pack x", whose clause it is

  bool needs_base() const { return !example.base.empty(); }
  std::string_view main_clause() const { return clause.substr(0, clause.find(',')); }
  // Whether it checks that clause, or a lettered part of it.
  bool checks_clause(std::string_view number) const;
  // "AS 7715 2.8.4", "lesson of Colac, 2008".
  std::string authority(bool every_clause = true) const;
};

}  // namespace trackcheck
