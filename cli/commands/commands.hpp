#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "cli/report/console.hpp"
#include "model/design/date.hpp"
#include "model/design/keywords.hpp"

namespace trackcheck {

enum class Exit : std::uint8_t { sound = 0, faults = 1, unusable = 2 };

// What the command line said. Each command reads the members that it has flags for.
struct Options {
  std::vector<std::string> paths;
  std::string file;
  std::vector<std::string> fragments;
  std::vector<std::string> packs;
  std::vector<std::string> only;
  bool strict = false;
  std::string format = "text";
  std::string output;
  std::string rule;
  std::string kind = "bonding";
  std::string from;
  std::string to;
  bool findings = false;
  std::size_t sheet = 0;
  std::string id;  // of the one crossing, predictor or section wanted
  std::string plot;
  std::string log;
  std::string spice;

  std::vector<std::string> allowed;
  std::string base;
  std::string other;  // the second design of a diff
  std::string site;
  std::string site_template;
  std::vector<std::string> tolerances;
  std::string records;
  std::string today;
  std::vector<std::string> reports;  // each "FORMAT=PATH"
  std::string baseline;
  std::string write_baseline;
  std::string test;  // a pack
  std::string shell;
  std::string detectors;

  bool json() const { return format == "json"; }
  bool compares() const { return !base.empty() || !other.empty() || !site.empty() || !site_template.empty(); }
  bool wants(std::string_view report_format) const;
  // Throws std::runtime_error if --today is not a date.
  Date date() const;
  // Likewise for --detectors.
  SectionType detector_type() const;
};

Exit run_check(const Options& options, const Console& console);
Exit run_sections(const Options& options, const Console& console);
Exit run_import(const Options& options, const Console& console);
Exit run_draw(const Options& options, const Console& console);
Exit run_diff(const Options& options, const Console& console);
Exit run_testplan(const Options& options, const Console& console);
Exit run_solve(const Options& options, const Console& console);
Exit run_simulate(const Options& options, const Console& console);
Exit run_replay(const Options& options, const Console& console);
Exit run_init(const Options& options, const Console& console);
Exit run_completion(const Options& options, const Console& console);
Exit run_rules(const Options& options, const Console& console);
Exit run_explain(const Options& options, const Console& console);
Exit run_schema(const Options& options, const Console& console);

// Reports a problem with the call itself.
inline Exit refuse(const Console& console, const std::string& message) {
  console.err.stream << console.err.headline({}, Tone::error, "error", message);
  return Exit::unusable;
}

}  // namespace trackcheck
