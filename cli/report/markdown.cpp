#include <cctype>

#include "cli/report/page.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// The HTML entity for a character, or nothing if it needs none.
std::string_view entity_for(char mark) {
  if (mark == '<') return "&lt;";
  if (mark == '>') return "&gt;";
  if (mark == '&') return "&amp;";
  return {};
}

bool ends_with_www(const std::string& text) {
  constexpr std::string_view www = "www";
  return text.size() >= www.size() && lower_case(text.substr(text.size() - www.size())) == www;
}

// Text that Markdown shows as it is, with no markup and no automatic links.
std::string escaped(std::string_view raw) {
  const std::string text = printable(valid_utf8(std::string(raw)));
  const auto in_a_word = [&](std::size_t i) {
    return i < text.size() && std::isalnum(static_cast<unsigned char>(text[i])) != 0;
  };
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char mark = text[i];
    const std::string_view rest = std::string_view(text).substr(i);
    if (const std::string_view entity = entity_for(mark); !entity.empty()) {
      result += entity;
      continue;
    }
    const bool starts_a_link = rest.starts_with("://") || (mark == '.' && ends_with_www(result));
    const bool emphasis = mark == '_' && !(in_a_word(i - 1) && in_a_word(i + 1));
    if (starts_a_link || emphasis || std::string_view("\\`*[]|~$#@").find(mark) != std::string_view::npos)
      result += '\\';
    result += mark;
  }
  return result;
}

std::string table_row(const std::vector<std::string>& cells) {
  std::string line = "|";
  for (const std::string& cell : cells) line += fmt::format(" {} |", escaped(cell));
  return line + "\n";
}

// GitHub shows no more than 1 MiB of a job's summary.
constexpr std::size_t most_bytes = 1'000'000;

// The page with at most that many rows in each table. It is given up as soon as it is too long.
std::string page_with(const Page& page, std::size_t most_rows) {
  constexpr std::size_t longest_heading = 2000;
  std::string text = fmt::format("# {}\n\n**{}**\n", escaped(page.title.substr(0, longest_heading)),
                                 escaped(page.summary.substr(0, longest_heading)));
  for (const Page::Part& part : page.parts) {
    if (part.rows.empty() || text.size() > most_bytes) continue;
    text += fmt::format("\n## {}\n\n{}{}", escaped(part.heading), table_row(part.columns),
                        table_row(std::vector<std::string>(part.columns.size(), "---")));
    const std::size_t shown = std::min(part.rows.size(), most_rows);
    for (std::size_t i = 0; i < shown && text.size() <= most_bytes; ++i) text += table_row(part.rows[i]);
    if (shown < part.rows.size())
      text += fmt::format("\n**{} left out, to keep this under 1 MiB. The HTML and JSON forms have them all.**\n",
                          count_of(part.rows.size() - shown, "row"));
  }
  return text;
}

}  // namespace

std::string page_markdown(const Page& page) {
  std::string text = page_with(page, SIZE_MAX);
  constexpr std::size_t more_rows_than_fit = 32'768;
  for (std::size_t rows = more_rows_than_fit; text.size() > most_bytes && rows > 0;) {
    rows = rows * 3 / 4;
    text = page_with(page, rows);
  }
  if (text.size() <= most_bytes) return text;
  return page_with({page.title, {}, page.summary}, 0) + "\n**The tables are left out, to keep this under 1 MiB.**\n";
}

}  // namespace trackcheck
