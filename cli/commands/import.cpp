#include "checks/packs/equipment_types.hpp"
#include "cli/commands/design_file.hpp"
#include "cli/commands/options.hpp"
#include "cli/report/results/imported.hpp"
#include "model/design/writer.hpp"

namespace trackcheck {
namespace {

class ImportCommand final : public Command {
 public:
  std::string name() const override { return "import"; }
  std::string help() const override { return "Turn a railML, RailJSON or IMX layout into a design"; }

  std::vector<Flag> flags() override {
    return joined(design_.flags_with_file("The layout"),
                  output_flag(output_, "Where to write the design, as .yaml or .xlsx (default: standard output)"),
                  format_.flag());
  }

  Exit run(const Console& console) const override {
    const auto opened = open_and_tell(design_, console);
    if (!opened) return Exit::unusable;
    const bool to_file = !output_.empty() && output_ != "-";
    if (to_file && write_design_file(*opened, output_, console) != Exit::sound) return Exit::unusable;
    const std::string text = to_file ? "" : write_design(as_stated(opened->design));
    if (format_.json()) {
      console.out.stream << import_json(opened->design, opened->input, text);
    } else {
      console.out.stream << (to_file ? import_text(opened->design, output_) : text);
    }
    return Exit::sound;
  }

 private:
  DesignOptions design_;
  FormatOption format_;
  std::string output_;
};

}  // namespace

std::unique_ptr<Command> import_command() { return std::make_unique<ImportCommand>(); }

}  // namespace trackcheck
