#include "cli/commands/design_file.hpp"
#include "cli/commands/options.hpp"
#include "cli/report/results/imported.hpp"

namespace trackcheck {
namespace {

class ExportCommand final : public Command {
 public:
  std::string name() const override { return "export"; }
  std::string help() const override { return "Write a whole design as a workbook, which every command can read"; }

  std::vector<Flag> flags() override {
    Flag output = output_flag(output_, "The .xlsx file; or a .yaml file, to turn a workbook back");
    output.required = true;
    return joined(design_.flags_with_file("A design or a layout"), output, format_.flag());
  }

  Exit run(const Console& console) const override {
    if (!std::filesystem::path(output_).has_extension())
      return refuse(console, fmt::format("cannot write {}: the name must end in .xlsx or .yaml", output_));
    const auto opened = open_and_tell(design_, console);
    if (!opened || write_design_file(*opened, output_, console) != Exit::sound) return Exit::unusable;
    console.out.stream << (format_.json() ? import_json(opened->design, opened->input, {})
                                          : import_text(opened->design, output_));
    return Exit::sound;
  }

 private:
  DesignOptions design_;
  FormatOption format_;
  std::string output_;
};

}  // namespace

std::unique_ptr<Command> export_command() { return std::make_unique<ExportCommand>(); }

}  // namespace trackcheck
