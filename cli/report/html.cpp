#include "cli/report/page.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr std::string_view style = R"(
body { font: 14px/1.45 "Liberation Sans", Arial, sans-serif; color: #111; background: #fff; max-width: 76rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.6rem; margin: 0 0 .5rem }
h2 { font-size: 1.2rem; margin: 1.8rem 0 .5rem; break-after: avoid }
h3 { font-size: 1rem; margin: 1.2rem 0 .4rem; break-after: avoid }
table { border-collapse: collapse; width: 100% }
th, td { border: 1px solid #aaa; padding: .25rem .5rem; text-align: left; vertical-align: top; overflow-wrap: break-word }
td:empty { min-width: 5em }
th { background: #eee }
tr { break-inside: avoid }
.summary { font-weight: bold; font-size: 1.1rem }
@page { size: A4 landscape; margin: 12mm }
@media print { body { font-size: 9pt; margin: 0; padding: 0; max-width: none } }
)";

}  // namespace

std::string html_text(std::string_view text) {
  std::string result = printable(valid_utf8(std::string(text)));
  for (const auto& [mark, entity] : {std::pair("&", "&amp;"), {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}})
    result = replace_all(std::move(result), mark, entity);
  return result;
}

std::string html_table(const std::vector<std::string>& columns, const TextRows& rows) {
  const auto line = [](const std::vector<std::string>& cells, std::string_view tag) {
    std::string html = "<tr>";
    for (const std::string& cell : cells) html += fmt::format("<{0}>{1}</{0}>", tag, html_text(cell));
    return html + "</tr>\n";
  };
  std::string html = fmt::format("<table>\n<thead>{}</thead>\n<tbody>\n", line(columns, "th"));
  for (const auto& row : rows) html += line(row, "td");
  return html + "</tbody>\n</table>\n";
}

std::string html_document(std::string_view title, std::string_view head, std::string_view body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en-AU">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{0}</title>
<style>{1}</style>
{2}</head>
<body>
<h1>{0}</h1>
{3}</body>
</html>
)",
                     html_text(title), style, head, body);
}

std::string page_html(const Page& page) {
  std::string body = fmt::format("<p class=\"summary\">{}</p>\n", html_text(page.summary));
  for (const Page::Part& part : page.parts) {
    if (!part.rows.empty())
      body += fmt::format("<h2>{}</h2>\n{}", html_text(part.heading), html_table(part.columns, part.rows));
  }
  return html_document(page.title, "", body);
}

}  // namespace trackcheck
