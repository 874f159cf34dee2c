#include <set>

#include "cli/commands/options.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/report/results/test_sheets.hpp"

namespace trackcheck {
namespace {

struct Planned {
  const Design& design;
  std::string title;
  std::span<const CommissioningTest> tests;
  const TestRecords* records;  // null if none were given

  Page page(bool to_fill_in) const {
    return records != nullptr ? records_page(*records, title) : plan_page(design, tests, title, to_fill_in);
  }
};

class TestplanCommand final : public Command {
 public:
  std::string name() const override { return "testplan"; }
  std::string help() const override { return "Derive the commissioning tests, or check their records"; }

  std::vector<Flag> flags() override {
    return joined(
        design_.flags_with_file("A design"), output_flag(output_, "A .html, .xlsx or .csv file"),
        base_flag(base_, "Plan only the retest of what has changed since this"),
        Flag{"--records", &records_, "The filled-in sheet", "TABLE"},
        Flag{"--strict", &strict_, "Also fail on a reading that drifts, or a retest of a change with no date"},
        today_.flag(), design_.rules_flag(), format_.flag({"text", "json", "markdown", "html"}));
  }

  Exit run(const Console& console) const override {
    Project project(design_.settings());
    const auto opened = open_and_tell(project, find_edition(design_.file), console);
    if (!opened) return Exit::unusable;
    const Base base(project, base_, design_.file, "the plan has every test", console);
    Inputs inputs(opened->input);
    std::ranges::copy(base.files, std::back_inserter(inputs.paths));

    const Design& design = opened->design;
    std::vector<CommissioningTest> tests = plan_tests(opened->analysis());
    std::set<std::string> all_ids;
    for (const CommissioningTest& test : tests) all_ids.insert(test.id);
    std::optional<Date> changed;
    if (base.opened) {
      const Comparison comparison(base.opened->analysis(), opened->analysis());
      keep_retest(tests, comparison.retest);
      changed = date_of_change(comparison.diff, base.opened->input.access.revision);
    }
    Input input;
    std::optional<TestRecords> records;
    if (auto table = records_.empty() ? std::nullopt : read_table(input, records_, {}, {.required = {"id", "result"}}))
      records = check_records(input, design, tests, all_ids, std::move(*table), {changed, today_.date()});
    print_diagnostics(console.err, input);
    if (input.failed()) return Exit::unusable;

    const std::string title = fmt::format("{}: {}{}", base.opened ? "Retest" : "Commissioning tests", opened->title(),
                                          design.revision.empty() ? "" : ", revision " + design.revision);
    const bool undated = records && base.opened && !changed && !tests.empty();
    if (undated)
      warn(console, "no new record under 'changes' dates the change, so tests that were made before it may be counted");
    const Exit exit = write({design, title, tests, records ? &*records : nullptr}, inputs.add(input), console);
    return exit == Exit::sound && undated && strict_ ? Exit::faults : exit;
  }

 private:
  Exit write(const Planned& plan, const Inputs& inputs, const Console& console) const {
    const auto& [design, title, tests, records] = plan;
    if (!output_.empty()) {
      const Exit written = extension_of(output_) == ".html"
                               ? write_output(output_, page_html(plan.page(true)), inputs, console)
                               : write_sheet(output_, "Tests", plan_sheet(design, tests), inputs, console);
      if (written != Exit::sound) return written;
      if (records == nullptr && !format_.json()) return announce(false, output_, tests.size(), "test", console);
    }
    console.out.stream << (format_.json() ? plan_json(design, tests, records)
                                          : write_page(plan.page(format_.name == "html"), format_.name, console.out));
    const bool fails = records != nullptr && (!records->complete() || (strict_ && !records->drifting.empty()));
    return fails ? Exit::faults : Exit::sound;
  }

  DesignOptions design_;
  FormatOption format_;
  std::string output_;
  std::string base_;
  std::string records_;
  bool strict_ = false;
  TodayOption today_;
};

}  // namespace

std::unique_ptr<Command> testplan_command() { return std::make_unique<TestplanCommand>(); }

}  // namespace trackcheck
