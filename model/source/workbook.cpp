// The parts of a workbook, found through its relationships.
#include "model/source/workbook.hpp"

#include <glib.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "model/source/office_xml.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// What one part of the package refers to.
class Relationships {
 public:
  // `owner` is empty for the package itself.
  Relationships(Archive& archive, const std::filesystem::path& owner) : folder_(owner.parent_path()) {
    pugi::xml_document document;
    load_part(archive, (folder_ / "_rels" / owner.filename()).generic_string() + ".rels", document);
    for (const pugi::xml_node each : children_named(document.document_element(), "Relationship")) {
      const std::string_view type = each.attribute("Type").value();
      const std::string part = resolve(each.attribute("Target").value());
      by_id_.emplace(each.attribute("Id").value(), part);
      by_type_.emplace(type.substr(type.rfind('/') + 1), part);
    }
  }

  std::string with_id(const std::string& id) const { return by_id_.contains(id) ? by_id_.at(id) : ""; }
  std::string of_type(const std::string& type, const std::string& usual) const {
    return by_type_.contains(type) ? by_type_.at(type) : resolve(usual);
  }

 private:
  std::string resolve(const std::string& target) const {
    const std::unique_ptr<char, void (*)(gpointer)> decoded(g_uri_unescape_string(target.c_str(), nullptr), g_free);
    const std::string plain = replace_all(decoded ? decoded.get() : target, "\\", "/");
    return (folder_ / plain).lexically_normal().relative_path().generic_string();
  }

  std::filesystem::path folder_;
  std::map<std::string, std::string> by_id_;
  std::map<std::string, std::string> by_type_;
};

// A workbook does not list the formats that are built in.
std::map<unsigned, std::string> built_in_formats() {
  return {{1, "0"},       {2, "0.00"},   {9, "0%"},         {10, "0%"},      {14, "d"},    {15, "d"},
          {16, "d"},      {17, "d"},     {18, "h:mm"},      {19, "h:mm:ss"}, {20, "h:mm"}, {21, "h:mm:ss"},
          {22, "d h:mm"}, {45, "mm:ss"}, {46, "[h]:mm:ss"}, {47, "mm:ss.0"}};
}

}  // namespace

std::string_view unreadable_kind(std::string_view path, std::string_view bytes) {
  constexpr std::string_view old_office_signature = "\xD0\xCF\x11\xE0";
  constexpr std::size_t mime_type_within = 200;  // bytes from the start
  const std::string extension = lower_case(std::filesystem::path(path).extension().string());
  if (bytes.starts_with(old_office_signature)) return "an old XLS (.xls) workbook, or has a password";
  if (extension == ".xls" && trim(bytes).starts_with('<')) return "a web page or XML that is named as XLS (.xls)";
  const bool is_open_document =
      bytes.substr(0, mime_type_within).find("vnd.oasis.opendocument") != std::string_view::npos;
  if ((is_zip(bytes) && (is_open_document || extension == ".ods")) || extension == ".fods")
    return "an OpenDocument spreadsheet, ODS (.ods)";
  if (is_zip(bytes) && extension == ".xlsb") return "a binary workbook, XLSB (.xlsb)";
  return {};
}

Workbook::Workbook(std::string bytes) : archive_(std::move(bytes)) {
  const std::string main = Relationships(archive_, "").of_type("officeDocument", "xl/workbook.xml");
  pugi::xml_document document;
  if (!load_part(archive_, main, document) || !child_named(document.document_element(), "sheets"))
    throw std::runtime_error("it is damaged, or is not an .xlsx workbook");
  const pugi::xml_node book = document.document_element();
  from_1904_ = child_named(book, "workbookPr").attribute("date1904").as_bool();
  asks_to_be_calculated_ = child_named(book, "calcPr").attribute("fullCalcOnLoad").as_bool();
  const Relationships parts(archive_, main);
  for (const pugi::xml_node each : children_named(child_named(book, "sheets"), "sheet")) {
    const auto is_id = [](pugi::xml_attribute attribute) {
      return std::string_view(attribute.name()).ends_with(":id");
    };
    sheets_.push_back({valid_utf8(each.attribute("name").value()),
                       std::string_view(each.attribute("state").as_string("visible")) != "visible",
                       parts.with_id(each.find_attribute(is_id).value())});
  }
  pugi::xml_document strings;
  load_part(archive_, parts.of_type("sharedStrings", "sharedStrings.xml"), strings);
  for (const pugi::xml_node item : children_named(strings.document_element(), "si")) strings_.push_back(runs_of(item));
  read_styles(parts.of_type("styles", "styles.xml"));
}

void Workbook::read_styles(const std::string& part) {
  constexpr std::size_t longest_format = 255;
  pugi::xml_document document;
  load_part(archive_, part, document);
  const auto listed = [&](std::string_view list, std::string_view item) {
    return children_named(child_named(document.document_element(), list), item);
  };
  std::map<unsigned, std::string> codes = built_in_formats();
  for (const pugi::xml_node each : listed("numFmts", "numFmt"))
    codes[each.attribute("numFmtId").as_uint()] =
        std::string_view(each.attribute("formatCode").value()).substr(0, longest_format);
  std::vector<bool> fonts;
  for (const pugi::xml_node each : listed("fonts", "font")) fonts.push_back(strikes(each));
  constexpr std::size_t most_styles = 100'000;  // Excel allows 65,490
  for (const pugi::xml_node each : listed("cellXfs", "xf")) {
    const std::size_t font = each.attribute("fontId").as_uint();
    if (styles_.size() < most_styles)
      styles_.push_back({codes[each.attribute("numFmtId").as_uint()], font < fonts.size() && fonts[font]});
  }
  unsigned number = 0;
  for (const pugi::xml_node each : listed("dxfs", "dxf")) {
    if (strikes(child_named(each, "font"))) striking_conditions_.insert(number);
    ++number;
  }
}

const Workbook::Sheet* Workbook::find(std::string_view name) const {
  const auto found = std::ranges::find(sheets_, squashed(name), [](const Sheet& each) { return squashed(each.name); });
  return found == sheets_.end() ? nullptr : &*found;
}

const Workbook::Sheet& Workbook::choose(std::string_view wanted, std::string_view fallback) const {
  if (const Sheet* named = find(wanted.empty() ? fallback : wanted)) return *named;
  const auto visible = std::ranges::find(sheets_, false, &Sheet::hidden);
  if (wanted.empty() && visible != sheets_.end()) return *visible;
  std::vector<std::string> names;
  std::ranges::transform(sheets_, std::back_inserter(names), &Sheet::name);
  throw std::runtime_error(fmt::format("it has no sheet '{}', only {}", wanted, list_in_words(names)));
}

}  // namespace trackcheck
