#include "cli/commands/options.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/report/results/solutions.hpp"

namespace trackcheck {
namespace {

class SolveCommand final : public Command {
 public:
  std::string name() const override { return "solve"; }
  std::string help() const override { return "Work out track circuit currents, drop shunts and feed adjustment"; }

  std::vector<Flag> flags() override {
    return joined(Flag{"--section", &section_, "This section alone", "ID"},
                  Flag{"--spice", &spice_, "Also write a netlist for ngspice", "OUT"},
                  design_.flags_with_file("A design"), plot_flag(plot_), design_.rules_flag(), format_.flag());
  }

  Exit run(const Console& console) const override {
    const auto opened = open_and_tell(design_, console);
    if (!opened) return Exit::unusable;
    const Design& design = opened->design;
    const Object* chosen = section_.empty() ? nullptr : &opened->find(Kind::section, section_);
    Solutions solutions;
    for (const Section& section : design.sections) {
      if (section.is_track_circuit() && (chosen == nullptr || chosen == &section))
        solutions.emplace_back(opened->analysis().solution(section));
    }
    if (solutions.empty()) return refuse(console, "there is no track circuit to solve");
    if (!plot_.empty() && write_scene(plot_, solutions_plot(design, solutions), opened->input, console) != Exit::sound)
      return Exit::unusable;
    if (!spice_.empty() &&
        write_text(spice_, solutions_spice(design, solutions), opened->input, console) != Exit::sound)
      return Exit::unusable;
    console.out.stream << (format_.json() ? solutions_json(opened->analysis(), solutions)
                                          : solutions_text(opened->analysis(), solutions, console.out));
    return Exit::sound;
  }

 private:
  DesignOptions design_;
  FormatOption format_;
  std::string section_;
  std::string spice_;
  std::string plot_;
};

}  // namespace

std::unique_ptr<Command> solve_command() { return std::make_unique<SolveCommand>(); }

}  // namespace trackcheck
