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

// YAML allows a "?" in unquoted text inside brackets, but the parser does not.
std::optional<std::string> advice_on_a_question_mark(std::string_view text, std::size_t at) {
  if (at >= text.size() || text[at] != '?') return std::nullopt;
  std::size_t start = text.find_last_of(",[{\n", at) + 1;
  if (const std::size_t colon = text.substr(0, at).rfind(": "); colon != npos && colon >= start) start = colon + 1;
  return fmt::format("text with a '?' needs quotes inside brackets: write \"{}\"",
                     trim(text.substr(start, text.find_first_of(",]}\n", at) - start)));
}

}  // namespace

void warn_of_a_long_quote(Input& input, Position start) {
  const std::string_view text = input.sources.text(start.file);
  // An anchor may stand before the quote.
  const std::size_t open =
      text.find_first_of(text.substr(start.offset).starts_with('&') ? "\"'\n" : "\"'|>", start.offset);
  if (open == npos || (text[open] != '"' && text[open] != '\'')) return;
  std::size_t close = closing_quote(text, open);
  // Two single quotes stand for one.
  while (text[open] == '\'' && close != npos && text.substr(close + 1).starts_with('\''))
    close = closing_quote(text, close + 1);
  const std::string_view quoted = text.substr(open, close - open);
  if (quoted.find('\n') == npos) return;
  const std::size_t first = line_start(text, open);
  const std::size_t indent = text.find_first_not_of(' ', first) - first;
  const std::vector<std::string_view> lines = split(quoted, "\n");
  for (const std::string_view line : std::span(lines).subspan(1)) {
    const std::size_t own = line.find_first_not_of(' ');
    const bool has_a_key = line.find(": ") != npos || line.ends_with(':');
    if (own == npos || own > indent || (own == indent && !has_a_key)) continue;
    input.warning(start, "this quote runs on over the line '{}', which is read as text; is a quote mark missing?",
                  trim(line));
    return;
  }
}

void report_yaml_error(Input& input, Position last_value, Position stopped, std::string_view parser_message) {
  const std::string_view text = input.sources.text(stopped.file);
  if (const auto advice = advice_on_a_question_mark(text, stopped.offset)) return input.error(stopped, "{}", *advice);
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
