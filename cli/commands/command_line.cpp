#include "cli/commands/command_line.hpp"

#include <CLI/CLI.hpp>

#include "checks/rules/registry.hpp"
#include "cli/commands/command.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

CLI::Option* add_target(CLI::App& command, const Flag& flag) {
  if (bool* const* on = std::get_if<bool*>(&flag.target)) return command.add_flag(flag.names, **on, flag.help);
  if (auto* const* count = std::get_if<std::size_t*>(&flag.target))
    return command.add_option(flag.names, **count, flag.help)->check(CLI::PositiveNumber);
  if (auto* const* text = std::get_if<std::string*>(&flag.target))
    return command.add_option(flag.names, **text, flag.help);
  CLI::Option* list = command.add_option(flag.names, *std::get<std::vector<std::string>*>(flag.target), flag.help);
  // A flag takes one value each time, so that it cannot swallow the arguments after it.
  return list->get_positional() ? list : list->allow_extra_args(false);
}

void add_flag(CLI::App& command, const Flag& flag) {
  CLI::Option* option = add_target(command, flag);
  if (!flag.value.empty()) option->type_name(flag.value);
  if (!flag.choices.empty()) option->transform(CLI::IsMember(flag.choices, CLI::ignore_case))->capture_default_str();
  if (flag.required) option->required();
  if (flag.takes_commas) option->delimiter(',');
}

// Gives the commands, which must outlive any parsing, in the order of the app's own.
std::vector<std::unique_ptr<Command>> define(CLI::App& app) {
  std::vector<std::unique_ptr<Command>> commands;
  for (const auto make :
       {check_command, show_command, sections_command, import_command, export_command, draw_command, diff_command,
        testplan_command, solve_command, faults_command, simulate_command, replay_command, rules_command,
        explain_command, init_command, completion_command, schema_command}) {
    Command& command = *commands.emplace_back(make());
    CLI::App& parser = *app.add_subcommand(command.name(), command.help());
    for (const Flag& flag : command.flags()) add_flag(parser, flag);
  }
  return commands;
}

CommandHelp::Flag help_for(const Flag& flag, const CLI::Option& option) {
  const std::string type = option.get_expected_max() > 0 ? option.get_type_name() : "";
  CommandHelp::Flag help{{}, flag.help, type.substr(0, type.find(':')), flag.choices};
  for (const std::string_view name : split(flag.names, ",")) help.names.emplace_back(name);
  if (flag.names == "RULE" || flag.names == "--only") {
    for (const Rule& rule : all_rules()) help.choices.emplace_back(rule.id);
  }
  return help;
}

std::string complaint(CLI::App& app, const std::string& first_argument, const CLI::ParseError& problem) {
  if (!app.get_subcommands().empty() || first_argument.starts_with('-')) return problem.what();
  std::vector<std::string_view> names;
  for (const CLI::App* command : app.get_subcommands({})) names.emplace_back(command->get_name());
  return fmt::format("there is no command '{}'{}", first_argument, suggestion(first_argument, names));
}

Exit parse_and_run(std::vector<std::string> arguments, const Console& console) {
  CLI::App app("Checks railway train detection designs. Exit codes: 0 no error, 1 errors, 2 unusable input.",
               "trackcheck");
  app.set_version_flag("--version", "trackcheck " TRACKCHECK_VERSION);
  app.require_subcommand(1);
  const auto commands = define(app);
  if (arguments.empty()) {
    console.err.stream << app.help();
    return Exit::unusable;
  }
  const std::string first = arguments.front();
  try {
    std::ranges::reverse(arguments);
    app.parse(arguments);
  } catch (const CLI::ParseError& problem) {
    if (problem.get_exit_code() == 0)
      return static_cast<Exit>(app.exit(problem, console.out.stream, console.err.stream));
    return refuse(console, complaint(app, first, problem) + " (see 'trackcheck --help')");
  }
  const std::string& chosen = app.get_subcommands().front()->get_name();
  return (*std::ranges::find(commands, chosen, &Command::name))->run(console);
}

}  // namespace

std::vector<CommandHelp> command_help() {
  CLI::App app;
  std::vector<CommandHelp> all;
  for (const auto& command : define(app)) {
    const CLI::App& parser = *app.get_subcommand(command->name());
    CommandHelp help{
        command->name(), command->help(), {{{"-h", "--help"}, parser.get_help_ptr()->get_description(), {}, {}}}};
    for (const Flag& flag : command->flags())
      help.flags.push_back(help_for(flag, *parser.get_option(std::string(split(flag.names, ",").front()))));
    all.push_back(std::move(help));
  }
  return all;
}

int run(std::vector<std::string> arguments, const Console& console) {
  Exit exit = Exit::unusable;
  try {
    exit = parse_and_run(std::move(arguments), console);
  } catch (const std::exception& problem) {
    refuse(console, problem.what());
  }
  if (!console.out.stream.flush()) exit = refuse(console, "cannot write to standard output");
  return static_cast<int>(exit);
}

}  // namespace trackcheck
