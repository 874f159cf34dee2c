#include <mutex>
#include <set>
#include <sstream>

#include "checks/engine/baseline.hpp"
#include "checks/project/design_search.hpp"
#include "checks/propose/mend_trials.hpp"
#include "checks/review/pack_changes.hpp"
#include "cli/commands/options.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/report/findings/formats.hpp"
#include "cli/report/findings/tables.hpp"
#include "model/source/files.hpp"
#include "model/source/parallel.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

struct ReportFile {
  std::string format;
  std::string path;
};

// What all the designs of one run share.
struct Batch {
  Project project;
  const Baseline* baseline;
  bool wants_detail;
};

// Designs are checked at once, so each keeps what it has to say until its turn.
struct Job {
  Report::Checked checked;
  std::ostringstream said;
  Inputs inputs{};

  void note(const Input& input) {
    inputs.add(input);
    for (const Diagnostic& each : input.diagnostics()) {
      if (each.level == Diagnostic::Level::note) continue;
      (each.level == Diagnostic::Level::error ? checked.problems : checked.doubts)
          .push_back({input.sources.locate(each.position), each.message});
    }
  }
};

class CheckCommand final : public Command {
 public:
  std::string name() const override { return "check"; }
  std::string help() const override { return "Check designs and layouts against the rules"; }

  std::vector<Flag> flags() override {
    return joined(
        Flag{"PATH", &paths_, "Designs, layouts, or folders to search (default: .)"}, reading_.flags(),
        reading_.rules_flag(),
        Flag{.names = "--only",
             .target = &only_,
             .help = "Run these rules alone",
             .value = "RULE,...",
             .takes_commas = true},
        base_flag(base_, "Review what has changed since this"),
        Flag{"--strict", &strict_, "Also fail on a warning, or on anything not checked"},
        Flag{"--no-mends", &no_mends_, "Offer no mends, and so save the time that it takes to try them"},
        Flag{"--baseline", &baseline_, "Fail only on findings that are not in this file, or are worse", "FILE"},
        Flag{"--write-baseline", &write_baseline_, "Write today's findings to this file", "FILE"}, today_.flag(),
        Flag{"--report", &reports_, "Also write a report in that format; may be repeated", "FORMAT=PATH"},
        format_.flag(report_formats()));
  }

  Exit run(const Console& console) const override {
    const std::vector<ReportFile> files = report_files();
    Input input;
    std::optional<Baseline> baseline;
    if (!baseline_.empty()) baseline.emplace(input, baseline_);
    print_diagnostics(console.err, input);
    if (input.failed()) return Exit::unusable;

    const bool wants_html = format_.name == "html" || std::ranges::count(files, "html", &ReportFile::format) > 0;
    ProjectSettings settings = reading_.settings();
    settings.wants_digests = wants_html;
    Batch batch{Project(settings), baseline ? &*baseline : nullptr, wants_html};
    Inputs inputs(input);
    const Report report = check_all(batch, inputs, console);

    bool usable = report.paths(false).empty();
    const auto write = [&](const std::string& path, const std::string& text) {
      if (write_text(path, text, inputs, console) != Exit::sound) usable = false;
    };
    const bool writes_baseline = usable && !write_baseline_.empty();
    if (writes_baseline) write(write_baseline_, baseline_json(report, write_baseline_));
    for (const auto& [format, path] : files) write(path, write_report(report, format, {console.out.stream}));
    if (!report.paths(true).empty() || format_.name == "github")
      console.out.stream << write_report(report, format_.name, console.out);
    if (!usable) return Exit::unusable;
    return report.fails() && !writes_baseline ? Exit::faults : Exit::sound;
  }

 private:
  std::vector<ReportFile> report_files() const {
    std::vector<ReportFile> files;
    std::set<std::string> paths{file_identity(write_baseline_)};
    for (const std::string& each : reports_) {
      const std::size_t equals = each.find('=');
      const ReportFile file{lower_case(each.substr(0, equals)),
                            equals == std::string::npos ? "" : each.substr(equals + 1)};
      if (file.path.empty() || !contains(report_formats(), file.format))
        throw std::runtime_error(fmt::format("--report takes FORMAT=PATH, where the format is {}, not '{}'",
                                             list_in_words(report_formats(), "or"), each));
      if (!paths.insert(file_identity(file.path)).second)
        throw std::runtime_error(fmt::format("two outputs are given the one file {}", file.path));
      if (const std::string problem = misleading_name(file.path); !problem.empty()) throw std::runtime_error(problem);
      files.push_back(file);
    }
    return files;
  }

  void check_one(Batch& batch, Job& job, std::size_t number, const FoundDesign& found, const Console& console) const {
    if (found.is_empty_folder)
      throw std::runtime_error(
          fmt::format("there is no design in {}: one has the line 'format: {}'", found.path.string(), design_format));
    job.inputs.paths.push_back(found.path);
    const auto opened = batch.project.open({found.path});
    print_diagnostics(console.err, opened->input);
    job.note(opened->input);
    if (!opened->usable()) return;
    const Base base(batch.project, base_, found.path, "its changes are not reviewed", console, found.searched);
    std::ranges::copy(base.files, std::back_inserter(job.inputs.paths));
    std::optional<DesignDiff> diff;
    if (base.opened) {
      diff.emplace(base.opened->design, opened->design);
      add_pack_changes(*diff, base.opened->ruleset, opened->ruleset);
    }
    const Occasion occasion{.only = only_,
                            .diff = diff ? &*diff : nullptr,
                            .today = today_.date(),
                            .base_lacking = base.lacking,
                            .base_rules = base.opened ? &base.opened->rulebook : nullptr};
    Verdict verdict = opened->check(occasion);
    if (batch.baseline != nullptr) {
      for (const std::string& warning : batch.baseline->apply(opened->design, found.path, verdict))
        warn(console, warning);
    }
    if (no_mends_) {
      for (Finding& finding : verdict.findings) finding.mends.clear();
    } else {
      try_mends(*opened, occasion, verdict);
    }
    if (batch.wants_detail) job.checked.detail = make_detail(*opened, verdict.findings, number);
    job.checked.take(*opened, std::move(verdict));
  }

  Report check_all(Batch& batch, Inputs& inputs, const Console& console) const {
    const std::vector<FoundDesign> designs = find_designs(paths_);
    std::vector<Job> jobs(designs.size());
    const bool progress = console.err.colour && designs.size() > 1;
    std::mutex counting;
    std::size_t done = 0;
    in_parallel(designs.size(), [&](std::size_t i) {
      const Console own{console.out, {jobs[i].said, console.err.colour}};
      jobs[i].checked.path = designs[i].path.generic_string();
      try {
        check_one(batch, jobs[i], i, designs[i], own);
      } catch (const std::runtime_error& problem) {
        refuse(own, problem.what());
        jobs[i].checked.problems.push_back({{}, problem.what()});
      }
      const std::scoped_lock lock(counting);
      if (progress)
        console.err.stream << fmt::format("\rChecked {} of {} designs", ++done, designs.size()) << std::flush;
    });
    if (progress) console.err.stream << "\r\x1b[K";
    Report report{{}, strict_};
    std::set<std::string> said;
    for (Job& job : jobs) {
      if (said.insert(job.said.str()).second) console.err.stream << job.said.str();
      report.designs.push_back(std::move(job.checked));
      std::ranges::move(job.inputs.paths, std::back_inserter(inputs.paths));
    }
    if (!base_.empty()) add_former_designs(report, inputs, console);
    return report;
  }

  void add_former_designs(Report& report, const Inputs& inputs, const Console& console) const {
    for (const std::filesystem::path& path : find_former_designs(paths_, base_, inputs.paths)) {
      const std::string problem =
          fmt::format("{} is a design in {}, and has lost its line 'format: {}', or no longer opens: mend or delete it",
                      path.string(), base_, design_format);
      refuse(console, problem);
      Report::Checked& checked = report.designs.emplace_back();
      checked.path = path.generic_string();
      checked.problems.push_back({{}, problem});
    }
  }

  std::vector<std::string> paths_;
  ReadingOptions reading_;
  std::vector<std::string> only_;
  std::string base_;
  bool strict_ = false;
  bool no_mends_ = false;
  std::string baseline_;
  std::string write_baseline_;
  TodayOption today_;
  std::vector<std::string> reports_;
  FormatOption format_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace trackcheck
