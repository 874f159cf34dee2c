#pragma once

#include <string>
#include <vector>

#include "cli/report/console.hpp"

namespace trackcheck {

// A report of headed tables, which can be written as text, Markdown or HTML. All of it is plain text.
struct Page {
  struct Part {
    std::string heading;
    std::vector<std::string> columns;
    TextRows rows{};  // a part with none is left out
  };

  std::string title;
  std::vector<Part> parts{};
  std::string summary{};
};

std::string page_text(const Page& page, const Terminal& terminal);
std::string page_markdown(const Page& page);
std::string page_html(const Page& page);
// `format` is "markdown", "html" or "text".
std::string write_page(const Page& page, std::string_view format, const Terminal& terminal);

std::string html_text(std::string_view text);
std::string html_table(const std::vector<std::string>& columns, const TextRows& rows);
// One file, with the shared style. It can load nothing from elsewhere. `head` and `body` are HTML.
std::string html_document(std::string_view title, std::string_view head, std::string_view body);

}  // namespace trackcheck
