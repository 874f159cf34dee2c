#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "cli/report/console.hpp"

namespace trackcheck {

enum class Exit : std::uint8_t { sound = 0, faults = 1, unusable = 2 };

// One flag or plain argument of a command, and the member that takes it.
struct Flag {
  std::string names;  // "-o,--output"; for a plain argument, its name in capitals
  // A list takes the flag any number of times, a bool takes no value, and a count must be above zero.
  std::variant<std::string*, std::vector<std::string>*, bool*, std::size_t*> target;
  std::string help;
  std::string value{};                 // what the help calls its value
  std::vector<std::string> choices{};  // if it takes only these, in any letter case
  bool required = false;
  bool takes_commas = false;
};

// A command holds its own options. The parser fills them in through flags(), and then calls run().
class Command {
 public:
  Command() = default;
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  virtual std::string name() const = 0;
  virtual std::string help() const = 0;
  // In the order in which the help lists them.
  virtual std::vector<Flag> flags() = 0;
  // A std::runtime_error that it throws is printed as a problem with the call.
  virtual Exit run(const Console& console) const = 0;
};

// Reports a problem with the call itself.
inline Exit refuse(const Console& console, const std::string& message) {
  console.err.stream << console.err.headline({}, Tone::error, "error", message);
  return Exit::unusable;
}

// Each is in the file of its name.
std::unique_ptr<Command> check_command();
std::unique_ptr<Command> show_command();
std::unique_ptr<Command> sections_command();
std::unique_ptr<Command> import_command();
std::unique_ptr<Command> export_command();
std::unique_ptr<Command> draw_command();
std::unique_ptr<Command> diff_command();
std::unique_ptr<Command> testplan_command();
std::unique_ptr<Command> solve_command();
std::unique_ptr<Command> faults_command();
std::unique_ptr<Command> simulate_command();
std::unique_ptr<Command> replay_command();
std::unique_ptr<Command> rules_command();
std::unique_ptr<Command> explain_command();
std::unique_ptr<Command> init_command();
std::unique_ptr<Command> completion_command();
std::unique_ptr<Command> schema_command();

}  // namespace trackcheck
