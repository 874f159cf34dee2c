#include "cli/report/results/faults.hpp"

#include "cli/commands/options.hpp"

namespace trackcheck {
namespace {

class FaultsCommand final : public Command {
 public:
  std::string name() const override { return "faults"; }
  std::string help() const override {
    return "Fail each joint, cable, bond and rail in turn, and say what comes of it";
  }

  std::vector<Flag> flags() override {
    return joined(design_.flags_with_file("A design"),
                  Flag{"--section", &section_, "Those that bear on this section alone", "ID"}, design_.rules_flag(),
                  format_.flag({"text", "json", "markdown", "html"}));
  }

  Exit run(const Console& console) const override {
    const auto opened = open_and_tell(design_, console);
    if (!opened) return Exit::unusable;
    const Ref<Section> chosen{section_.empty() ? Ref<Section>::none : opened->find(Kind::section, section_).index};
    std::vector<Fault> faults;
    std::ranges::copy_if(
        opened->analysis().whole<FaultTable>().all(), std::back_inserter(faults),
        [&](const Fault& fault) { return !chosen || fault.section == chosen || contains(fault.touches, chosen); });
    const Network& network = opened->network();
    console.out.stream << (format_.json()
                               ? faults_json(network, faults)
                               : write_page(faults_page(network, faults, opened->title()), format_.name, console.out));
    return Exit::sound;
  }

 private:
  DesignOptions design_;
  FormatOption format_;
  std::string section_;
};

}  // namespace

std::unique_ptr<Command> faults_command() { return std::make_unique<FaultsCommand>(); }

}  // namespace trackcheck
