#include "cli/report/manual/json_schema.hpp"

#include <nlohmann/json.hpp>

#include "model/design/collections.hpp"
#include "model/design/document.hpp"
#include "model/design/units.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

using Json = nlohmann::ordered_json;

// "a track's ends" is defined as "tracks_ends".
std::string definition_name(const Table& table) {
  const std::string name(table.name.substr(table.name.find(' ') + 1));
  return replace_all(replace_all(name, "'", ""), " ", "_");
}

// A pattern that matches a lower-case word in either case: "up" gives "[uU][pP]".
std::string in_any_case(std::string_view word) {
  std::string pattern;
  for (const char letter : word) {
    const bool is_letter = letter >= 'a' && letter <= 'z';
    pattern +=
        is_letter ? fmt::format("[{}{}]", letter, static_cast<char>(letter - 'a' + 'A')) : fmt::format("[{}]", letter);
  }
  return pattern;
}

// Every spelling of a unit, with the symbols that the reader folds.
std::string unit_pattern(std::string_view spelling) {
  std::string pattern = in_any_case(lower_case(spelling));
  pattern = replace_all(pattern, "[^]", "\\^");
  pattern = replace_all(pattern, in_any_case("ohm"), fmt::format("({}|[\u03A9\u2126\u03C9])", in_any_case("ohm")));
  pattern = replace_all(replace_all(pattern, "[.]", "[.\u00B7\u22C5]"), "[2]", "[2\u00B2]");
  return spelling.starts_with('u') ? replace_all(pattern, "[uU]", "[uU\u00B5\u03BC]") : pattern;
}

// One figure with a unit of that dimension, or several as in "12 mi 34 ch". A length may also be a chainage.
std::string quantity_pattern(Dimension dimension) {
  std::vector<std::string> spellings;
  for (const Unit& unit : units()) {
    if (unit.dimension == dimension)
      std::ranges::transform(unit.spellings, std::back_inserter(spellings), unit_pattern);
  }
  return fmt::format("^\\s*[-+\u2212]?(([.,]?[0-9][0-9.,\\s]*([eE][-+]?[0-9]+\\s*)?({})\\s*)+{})$",
                     fmt::join(spellings, "|"),
                     dimension == Dimension::length ? "|[0-9]+\\s*\\+\\s*[0-9]{3}([.,][0-9]+)?\\s*([kK]?[mM])?" : "");
}

// With the year or the day first, or the month by name. The 29th of February passes in any year.
std::string date_pattern() {
  const std::string between = "[-/. ]";
  const auto in_order = [&](bool month_first) {
    std::vector<std::string> forms;
    for (const auto& [month, day] : {std::pair("(0?[1-9]|1[0-2])", "(0?[1-9]|[12][0-9])"),
                                     {"(0?[13-9]|1[0-2])", "30"},
                                     {"(0?[13578]|1[02])", "31"}})
      forms.push_back(month_first ? month + between + day : day + between + month);
    return fmt::format("({})", fmt::join(forms, "|"));
  };
  std::vector<std::string> months;
  for (const char* each : {"jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"})
    months.push_back(in_any_case(each));
  const std::string month = fmt::format("({})[a-zA-Z]*", fmt::join(months, "|"));
  const std::string day = "(0?[1-9]|[12][0-9]|3[01])(st|nd|rd|th)?";
  return fmt::format(
      "^([A-Za-z]+,? )?([0-9]{{4}}{0}({1}|{3}{0}{4})|({2}|{4}( of)?{0}?{3},?|{3}\\.? {4},?){0}?([0-9]{{2}}){{1,2}})([ "
      "T][0-9]{{1,2}}:.*)?$",
      between, in_order(true), in_order(false), month, day);
}

class SchemaWriter {
 public:
  Json definitions = Json::object();

  Json record(const Table& table) {
    Json properties = Json::object();
    Json required = Json::array();
    for (const Field& field : table.fields) {
      const Type type = field.type();
      Json& property = properties[std::string(field.key)] = of(type);
      property["description"] =
          type.description.empty() ? std::string(field.help) : fmt::format("{} ({})", field.help, type.description);
      if (field.required) required.push_back(field.key);
    }
    properties["note"] = {{"description", "free text"}};
    Json schema{{"type", "object"},
                {"properties", properties},
                {"patternProperties", {{"^[xX]-", true}}},
                {"additionalProperties", false}};
    if (!required.empty()) schema["required"] = required;
    return schema;
  }

  Json reference(const Table& table) {
    const std::string name = definition_name(table);
    if (!definitions.contains(name)) {
      Json schema = record(table);
      definitions[name] = std::move(schema);
    }
    return {{"$ref", "#/definitions/" + name}};
  }

 private:
  static Json any_of(Json alternatives) { return {{"anyOf", std::move(alternatives)}}; }

  // Defines it once, under that name.
  Json shared(const std::string& name, const Json& schema) {
    if (!definitions.contains(name)) definitions[name] = schema;
    return {{"allOf", Json::array({{{"$ref", "#/definitions/" + name}}})}};
  }

  Json of(const Type& type) {
    // A number is a spreadsheet's day number, or a date with no marks.
    if (type.is_date)
      return shared("date", {{"type", {"string", "integer"}}, {"pattern", date_pattern()}, {"minimum", 20'000}});
    switch (type.form) {
      case Type::Form::text:  // an editor's YAML parser takes ids such as 12 and NO for numbers and booleans
        return {{"type", {"string", "number", "boolean"}}};
      case Type::Form::flag:
        return {{"type", {"boolean", "string"}}};
      case Type::Form::number:
        return {{"type", "number"}};
      case Type::Form::integer:
        return {{"type", "integer"}};
      case Type::Form::quantity:
        return shared("quantity_of_" + replace_all(std::string(dimension_name(type.dimension)), " ", "_"),
                      {{"type", "string"}, {"pattern", quantity_pattern(type.dimension)}});
      case Type::Form::keyword: {
        std::vector<std::string> patterns;
        std::ranges::transform(type.keywords, std::back_inserter(patterns), in_any_case);
        return any_of({{{"enum", type.keywords}},
                       {{"type", "string"}, {"pattern", fmt::format("^({})$", fmt::join(patterns, "|"))}}});
      }
      case Type::Form::list:
        return any_of({{{"type", "array"}, {"items", of(type.parts.front())}}, of(type.parts.front())});
      case Type::Form::names:
        return {{"type", {"object", "null"}},
                {"additionalProperties", type.parts.empty() ? Json(true) : of(type.parts.front())}};
      case Type::Form::record:
        return {{"allOf", Json::array({reference(*type.table)})}};
      case Type::Form::anything:
        return Json::object();
      case Type::Form::either:
        break;
    }
    Json alternatives = Json::array();
    for (const Type& part : type.parts) alternatives.push_back(of(part));
    return any_of(alternatives);
  }
};

}  // namespace

std::string design_schema() {
  SchemaWriter writer;
  Json schema{{"$schema", "http://json-schema.org/draft-07/schema#"}, {"title", "A trackcheck design or fragment"}};
  schema.update(writer.record(table_of<Document>()));
  schema["properties"]["format"]["enum"] = Json::array({design_format});
  for (const CollectionInfo& info : collections()) {
    schema["properties"][std::string(info.key)]["additionalProperties"] = writer.reference(info.table());
    schema["properties"][std::string(info.key)]["type"].push_back("string");  // the path of a table
  }
  schema["definitions"] = writer.definitions;
  return schema.dump(2) + "\n";
}

}  // namespace trackcheck
