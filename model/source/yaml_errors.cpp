#include "model/source/yaml_errors.hpp"

#include <optional>
#include <vector>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr auto npos = std::string_view::npos;

struct Slip {
  std::size_t column;
  std::string message;
};

std::size_t closing_quote(std::string_view line, std::size_t open) {
  for (std::size_t at = open + 1; at < line.size(); ++at) {
    if (line[at] == '\\' && line[open] == '"') {
      ++at;
    } else if (line[at] == line[open]) {
      return at;
    }
  }
  return npos;
}

std::optional<Slip> slip_in(std::string_view line, bool look_for_brackets) {
  const std::size_t tab = line.substr(0, line.find_first_not_of(" \t")).find('\t');
  if (tab != npos && !trim(line).empty()) return Slip{tab, "a tab indents this line, and YAML takes only spaces"};
  std::vector<std::size_t> brackets;
  char previous = ':';
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char here = line[at];
    if (here == '#' && (at == 0 || line[at - 1] == ' ')) break;
    if ((here == '"' || here == '\'') && std::string_view(":[{,-").find(previous) != npos) {
      const std::size_t close = closing_quote(line, at);
      if (close == npos) return Slip{at, "this quote is never closed"};
      at = close;
    }
    if (here == '{' || here == '[') brackets.push_back(at);
    if ((here == '}' || here == ']') && !brackets.empty()) brackets.pop_back();
    if (here != ' ') previous = here;
  }
  if (!look_for_brackets || brackets.empty() || previous == ',' || previous == '{' || previous == '[') {
    return std::nullopt;
  }
  return Slip{brackets.front(), fmt::format("this '{}' is never closed", line[brackets.front()])};
}

std::size_t line_start(std::string_view text, std::size_t offset) {
  return offset == 0 ? 0 : text.rfind('\n', offset - 1) + 1;
}

}  // namespace

void report_yaml_error(Input& input, Position last_value, Position stopped, std::string_view parser_message) {
  const std::string_view text = input.sources.text(stopped.file);
  const bool in_brackets = parser_message.find("flow") != npos;
  std::size_t start = line_start(text, last_value.offset);
  // An unclosed bracket takes the first word of the next line with it.
  if (in_brackets && start > 0) start = line_start(text, start - 1);
  while (start < text.size() && start <= stopped.offset) {
    const std::string_view line = text.substr(start, text.find('\n', start) - start);
    if (const auto slip = slip_in(line, in_brackets)) {
      input.error({stopped.file, static_cast<std::uint32_t>(start + slip->column)}, "{}", slip->message);
      return;
    }
    start += line.size() + 1;
  }
  std::string_view advice = "check the indentation and the punctuation";
  if (in_brackets) advice = "check for a missing comma or bracket";
  if (parser_message.find("document indicator") != npos) advice = "a quote is never closed";
  if (parser_message.find("escape") != npos) advice = "put text that has a backslash in single quotes";
  if (parser_message.find("anchor") != npos) advice = "define it above with '&', or quote text that starts with '*'";
  input.error(stopped, "not valid YAML ({}): {}", parser_message, advice);
}

}  // namespace trackcheck
