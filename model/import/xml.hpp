#pragma once

#include <pugixml.hpp>

#include <optional>
#include <string_view>
#include <vector>

#include "model/source/input.hpp"

namespace trackcheck {

// An XML element, seen without namespace prefixes. Asking a missing element for anything gives nothing.
class Element {
 public:
  Element() = default;
  Element(pugi::xml_node node, std::uint32_t file) : node_(node), file_(file) {}

  explicit operator bool() const { return !node_.empty(); }
  std::string_view name() const;
  Position position() const;
  // The attribute's value, trimmed. It is empty if the attribute is absent.
  std::string_view operator[](std::string_view attribute) const;
  // Returns nothing if the attribute is absent, is not a number, or is larger than max_quantity.
  std::optional<double> number(std::string_view attribute) const;
  // Whether the attribute has that value, in any letter case. "1" counts as "true", and "0" as "false".
  bool says(std::string_view attribute, std::string_view value) const;

  // Its own text, trimmed.
  std::string_view text() const;

  // The first child with that name, or else a missing element.
  Element child(std::string_view name) const;
  // Both are in document order. With no name, they give every element.
  std::vector<Element> children(std::string_view name = {}) const;
  std::vector<Element> descendants(std::string_view name = {}) const;

 private:
  pugi::xml_node node_;
  std::uint32_t file_ = 0;
};

// Parses a file of `input.sources` into `document`, which must outlive the elements, and returns the root. If the XML
// is not valid or is nested too deeply, it reports an error and returns a missing element. Only XML's five built-in
// entities are expanded, and nothing is fetched.
Element parse_xml(Input& input, std::uint32_t file, pugi::xml_document& document);

}  // namespace trackcheck
