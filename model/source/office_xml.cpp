#include "model/source/office_xml.hpp"

#include <glib.h>

#include <algorithm>
#include <charconv>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

bool is_named(pugi::xml_node node, std::string_view name) {
  const std::string_view full = node.name();
  return full.substr(full.find(':') + 1) == name;
}

// A character that XML cannot hold is spelt like _x000D_. A carriage return is dropped.
std::string unescaped(std::string_view text) {
  constexpr std::size_t spelt = std::string_view("_x000D_").size();
  std::string plain;
  while (!text.empty()) {
    gunichar code = 0;
    const bool is_escape = text.size() >= spelt && text.starts_with("_x") && text[spelt - 1] == '_' &&
                           std::from_chars(&text[2], &text[spelt - 1], code, 16).ptr == &text[spelt - 1];
    if (!is_escape) {
      plain += text.front();
    } else if (code != '\r' && code != 0) {
      std::array<char, 6> bytes{};
      plain.append(bytes.data(), g_unichar_to_utf8(code, bytes.data()));
    }
    text.remove_prefix(is_escape ? spelt : 1);
  }
  return plain;
}

}  // namespace

std::vector<pugi::xml_node> children_named(pugi::xml_node parent, std::string_view name) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node each : parent.children()) {
    if (is_named(each, name)) found.push_back(each);
  }
  return found;
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node each) { return is_named(each, name); });
}

bool load_part(Archive& archive, const std::string& name, pugi::xml_document& document) {
  const std::optional<std::string> bytes = archive.read(name);
  if (!bytes) return false;
  if (static_cast<std::size_t>(std::ranges::count(*bytes, '<')) > 4 * max_cells)
    throw std::runtime_error(fmt::format("it is over the limit of {} cells", max_cells));
  if (!document.load_buffer(bytes->data(), bytes->size(), pugi::parse_default | pugi::parse_ws_pcdata_single))
    throw std::runtime_error(fmt::format("it is damaged, in {}", name));
  return true;
}

bool strikes(pugi::xml_node font) {
  const pugi::xml_node strike = child_named(font, "strike");
  return !strike.empty() && strike.attribute("val").as_bool(true);
}

std::vector<Workbook::Run> runs_of(pugi::xml_node item) {
  std::vector<Workbook::Run> runs;
  if (const pugi::xml_node plain = child_named(item, "t")) runs.push_back({unescaped(plain.text().get())});
  for (const pugi::xml_node each : children_named(item, "r")) {
    Workbook::Run& run = runs.emplace_back(Workbook::Run{unescaped(child_named(each, "t").text().get())});
    const pugi::xml_node font = child_named(each, "rPr");
    if (!font.empty()) run.struck = strikes(font);
    const std::string_view level = child_named(font, "vertAlign").attribute("val").value();
    run.raised = level == "superscript";
    run.lowered = level == "subscript";
  }
  return runs;
}

}  // namespace trackcheck
