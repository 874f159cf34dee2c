#pragma once

#include <pugixml.hpp>

#include "model/source/workbook.hpp"

// The XML inside a workbook. Some programs write every element with a namespace prefix.
namespace trackcheck {

std::vector<pugi::xml_node> children_named(pugi::xml_node parent, std::string_view name);
pugi::xml_node child_named(pugi::xml_node parent, std::string_view name);

// Parses a member of the archive into `document`. Returns false if there is none. Throws std::runtime_error if it is
// damaged, or over the limits.
bool load_part(Archive& archive, const std::string& name, pugi::xml_document& document);

// Whether a font, or the properties of a run of text, strike it through.
bool strikes(pugi::xml_node font);
// A shared or inline string: plain, or in runs of several fonts.
std::vector<Workbook::Run> runs_of(pugi::xml_node item);

}  // namespace trackcheck
