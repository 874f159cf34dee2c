#include <algorithm>

#include "cli/commands/options.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/report/results/differences.hpp"

namespace trackcheck {
namespace {

class DiffCommand final : public Command {
 public:
  std::string name() const override { return "diff"; }
  std::string help() const override { return "Compare two designs, or a design and the site, by meaning"; }

  std::vector<Flag> flags() override {
    return joined(
        design_.flags_with_file("The older design, or the only one; it may be git:REF:path"),
        Flag{"NEW", &newer_, "The newer design"}, Flag{"--site", &site_, "A table of values read on site", "TABLE"},
        Flag{"--site-template", &site_template_, "Write the blank sheet, as .csv or .xlsx", "OUT"},
        Flag{"--tolerance", &tolerances_, "For measured values, such as 0.5m or 5%; may be repeated", "AMOUNT"},
        Flag{"--strict", &strict_, "Also fail on a safety setting that nobody read"},
        output_flag(output_, "Where to write the result (default: standard output)"), today_.flag(),
        design_.rules_flag(), format_.flag({"text", "json", "markdown", "html"}));
  }

  Exit run(const Console& console) const override {
    if (std::ranges::count(std::array{newer_.empty(), site_.empty(), site_template_.empty()}, false) != 1)
      return refuse(console, "give two designs, or one with --site or --site-template");
    if (!newer_.empty()) return compare_designs(console);
    const auto opened = open_and_tell(design_, console);
    if (!opened) return Exit::unusable;
    if (!site_.empty()) return compare_site(*opened, console);
    const TextRows rows = site_template(opened->design);
    if (write_sheet(site_template_, "Site", rows, opened->input, console) != Exit::sound) return Exit::unusable;
    return announce(format() == "json", site_template_, rows.size() - 1, "row", console);
  }

 private:
  // "-o review.html" needs no --format.
  std::string format() const {
    const std::map<std::string, std::string> implied{{".html", "html"}, {".md", "markdown"}, {".json", "json"}};
    const auto found = implied.find(extension_of(output_));
    return found == implied.end() ? format_.name : found->second;
  }

  Exit compare_designs(const Console& console) const {
    const Whereabouts second = find_edition(newer_, design_.file.starts_with("git:") ? "" : design_.file);
    Project project(design_.settings());
    const auto older = open_and_tell(project, find_edition(design_.file, second.path), console);
    const auto newer = open_and_tell(project, second, console);
    if (!older || !newer) return Exit::unusable;
    const Review review = newer->review_since(*older, today_.date());
    const std::string title = fmt::format("Changes from {} to {}", design_.file, newer_);
    const std::string text =
        format() == "json" ? review_json(review) : write_page(review_page(review, title), format(), console.out);
    const Exit printed = print_result(output_, text, Inputs(older->input).add(newer->input), console);
    return printed == Exit::sound && review.differs() ? Exit::faults : printed;
  }

  Exit compare_site(const Opened& opened, const Console& console) const {
    std::vector<AnyQuantity> tolerances;
    for (const std::string& each : tolerances_) {
      const auto tolerance = parse_any_quantity(each);
      if (!tolerance)
        return refuse(console,
                      fmt::format("--tolerance takes an amount with its unit, or a percentage, not '{}'", each));
      tolerances.push_back(*tolerance);
    }
    Input input;
    auto table = read_table(input, site_, {}, {.required = {"object", "key", "value"}});
    const SiteComparison comparison =
        table ? compare_with_site(input, opened.design, std::move(*table), tolerances) : SiteComparison();
    print_diagnostics(console.err, input);
    if (input.failed()) return Exit::unusable;
    const std::string title = fmt::format("{}, against the site", opened.title());
    const std::string text =
        format() == "json" ? site_json(comparison) : write_page(site_page(comparison, title), format(), console.out);
    const Exit printed = print_result(output_, text, Inputs(opened.input).add(input), console);
    const bool fails = !comparison.differences.empty() || (strict_ && !comparison.unread.empty());
    return printed == Exit::sound && fails ? Exit::faults : printed;
  }

  DesignOptions design_;
  FormatOption format_;
  std::string newer_;
  std::string site_;
  std::string site_template_;
  std::vector<std::string> tolerances_;
  bool strict_ = false;
  std::string output_;
  TodayOption today_;
};

}  // namespace

std::unique_ptr<Command> diff_command() { return std::make_unique<DiffCommand>(); }

}  // namespace trackcheck
