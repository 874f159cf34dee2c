#include "model/import/xml.hpp"

#include "model/design/units.hpp"
#include "model/source/text.hpp"
#include "model/source/yaml.hpp"

namespace trackcheck {
namespace {

std::string_view local(std::string_view name) { return name.substr(name.find(':') + 1); }

struct DepthGauge : pugi::xml_tree_walker {
  pugi::xml_node last;

  bool for_each(pugi::xml_node& node) override {
    last = node;
    return static_cast<std::size_t>(depth()) < max_nesting;
  }
};

}  // namespace

std::string_view Element::name() const { return local(node_.name()); }

Position Element::position() const {
  return {file_, static_cast<std::uint32_t>(std::max<std::ptrdiff_t>(node_.offset_debug() - 1, 0))};
}

std::string_view Element::operator[](std::string_view attribute) const {
  for (const pugi::xml_attribute each : node_.attributes()) {
    if (local(each.name()) == attribute) return trim(each.value());
  }
  return {};
}

std::optional<double> Element::number(std::string_view attribute) const {
  const auto value = parse_number((*this)[attribute]);
  return value && std::abs(*value) <= max_quantity ? value : std::nullopt;
}

bool Element::says(std::string_view attribute, std::string_view value) const {
  const std::string_view given = (*this)[attribute];
  return same_ignoring_case(given, value) || (value == "true" && given == "1") || (value == "false" && given == "0");
}

std::string_view Element::text() const { return trim(node_.text().get()); }

Element Element::child(std::string_view name) const {
  return {node_.find_child([&](pugi::xml_node each) { return local(each.name()) == name; }), file_};
}

std::vector<Element> Element::children(std::string_view name) const {
  std::vector<Element> found;
  for (const pugi::xml_node each : node_.children()) {
    if (each.type() == pugi::node_element && (name.empty() || local(each.name()) == name))
      found.emplace_back(each, file_);
  }
  return found;
}

std::vector<Element> Element::descendants(std::string_view name) const {
  std::vector<Element> found;
  node_.find_node([&](pugi::xml_node each) {
    if (each.type() == pugi::node_element && (name.empty() || local(each.name()) == name))
      found.emplace_back(each, file_);
    return false;
  });
  return found;
}

Element parse_xml(Input& input, std::uint32_t file, pugi::xml_document& document) {
  const std::string_view text = input.sources.text(file);
  const auto result = document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  DepthGauge gauge;
  if (result && document.traverse(gauge)) return {document.document_element(), file};
  if (result) {
    input.error(Element(gauge.last, file).position(), "nesting is deeper than the limit of {} levels", max_nesting);
    return {};
  }
  input.error({file, static_cast<std::uint32_t>(result.offset)}, "not valid XML: {}", lower_case(result.description()));
  return {};
}

}  // namespace trackcheck
