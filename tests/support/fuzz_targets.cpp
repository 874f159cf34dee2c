#include "tests/support/fuzz_targets.hpp"

#include <zip.h>

#include "checks/packs/equipment_types.hpp"
#include "checks/project/project.hpp"
#include "checks/review/site.hpp"
#include "checks/review/test_records.hpp"
#include "model/design/collections.hpp"
#include "model/design/table_rows.hpp"
#include "model/design/writer.hpp"
#include "model/source/text.hpp"

namespace trackcheck::test {
namespace {

const std::string small_design = R"(format: trackcheck/1
tracks: {main: {from: 0 m, to: 900 m, speed: 80 km/h}}
joints: {J1: {track: main, at: 300 m}}
sections: {1T: {type: dc, feed: {track: main, at: 0 m}, receivers: [{track: main, at: 299 m}]}}
)";

// Sealed, so that no input can have a file read.
std::unique_ptr<const Opened> open_sealed(const Whereabouts& whereabouts) {
  static Project project({.sealed = true});
  return project.open(whereabouts);
}

void show_diagnostics(const Input& input) {
  for (const Diagnostic& each : input.diagnostics()) input.sources.locate(each.position);
}

void check(const Opened& opened) {
  if (opened.usable()) opened.check();
  show_diagnostics(opened.input);
}

void quantities(const std::string& bytes) {
  parse_moment(bytes);
  const auto read = parse_any_quantity(bytes.substr(0, 100));
  if (read && !parse_quantity(format_exactly(read->dimension, read->si), read->dimension).error.empty() &&
      std::abs(read->si) < max_quantity / 2)
    throw std::logic_error("a quantity does not read back");
  if (const auto date = parse_date(bytes); date && parse_date(date->text()) != date)
    throw std::logic_error("a date does not read back");
}

// Designs and layouts alike, since the kind of file is told from its text.
void design(const std::string& bytes) {
  const auto opened = open_sealed(Whereabouts::of_text("design", bytes));
  if (opened->usable()) {
    const auto again = open_sealed(Whereabouts::of_text("design", write_design(as_stated(opened->design))));
    if (!again->usable())
      throw std::logic_error("a design does not read back: " + again->input.diagnostics().front().message);
  }
  check(*opened);
}

// A mutated archive fails its checksum, so the parts are put into a sound one.
std::string zipped(const std::map<std::string, std::string>& parts) {
  zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_source_keep(memory);
  zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
  for (const auto& [name, text] : parts) {
    zip_source_t* source = zip_source_buffer(archive, text.data(), text.size(), 0);
    const zip_int64_t index = zip_file_add(archive, name.c_str(), source, 0);
    if (index < 0) zip_source_free(source);
    if (index >= 0) zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
  }
  zip_close(archive);
  constexpr std::size_t headers = 200;
  std::size_t most = headers;
  for (const auto& [name, text] : parts) most += headers + 2 * name.size() + text.size();
  std::string bytes(most, '\0');
  zip_source_open(memory);
  bytes.resize(zip_source_read(memory, bytes.data(), bytes.size()));
  zip_source_close(memory);
  zip_source_free(memory);
  return bytes;
}

std::string as_workbook(const std::string& xml) {
  return zipped(
      {{"xl/workbook.xml", R"(<workbook><sheets><sheet name="a" r:id="1"/></sheets></workbook>)"},
       {"xl/_rels/workbook.xml.rels", R"(<Relationships><Relationship Id="1" Target="a.xml"/></Relationships>)"},
       {"xl/a.xml", xml},
       {"xl/styles.xml", xml},
       {"xl/sharedStrings.xml", xml}});
}

// The members of a workbook or an IMX container, each after a line such as "== xl/workbook.xml".
void archives(const std::string& bytes) {
  constexpr std::size_t longest_name = 100;
  std::map<std::string, std::string> parts;
  for (const std::string_view part : split(bytes, "== ")) {
    const std::string_view name =
        part.substr(0, std::min(part.find_first_of(std::string_view("\n\0", 2)), longest_name));
    if (!name.empty()) parts[std::string(name)] = trim(part.substr(name.size()));
  }
  if (!parts.empty()) design(zipped(parts));
}

void tables(const std::string& typed) {
  const std::string bytes = typed.starts_with('<') ? as_workbook(typed) : typed;
  Input input;
  const auto opened = open_sealed(Whereabouts::of_text("design", small_design));
  const Design& known = opened->design;
  if (auto site = parse_table(input, "table", bytes, {}, {.required = {"object", "key", "value"}}))
    compare_with_site(input, known, *site, {});
  const auto table = parse_table(input, "table", bytes, {}, shape_of(collection_info(Kind::section), {{"name", "id"}}));
  if (!table) return show_diagnostics(input);
  for (const Kind kind : {Kind::section, Kind::track, Kind::bond, Kind::vehicle, Kind::change}) {
    Tree tree;
    const Table& fields = collection_info(kind).table();
    const auto rows = rows_as_map(input, tree, fields, *table);
    for (const Entry& row : rows.entries())
      fields.read(input, known, row.value, row.key.position(), fields.make().get());
  }
  check_records(input, known, std::vector<CommissioningTest>{{"1T", TestKind::level, {}, {}, "", "", "", 1, "mA", 1}},
                {}, *table, {Date{19000}, Date{20000}});
  show_diagnostics(input);
}

void packs(const std::string& bytes) {
  check(*open_sealed({"design", {}, {{"design", small_design + "rules: [pack.yaml]\n"}, {"pack.yaml", bytes}}}));
}

}  // namespace

const std::map<std::string, void (*)(const std::string&)>& fuzz_targets() {
  static const std::map<std::string, void (*)(const std::string&)> targets{
      {"quantities", quantities}, {"designs", design}, {"importers", design}, {"imx", design},
      {"archives", archives},     {"tables", tables},  {"packs", packs}};
  return targets;
}

}  // namespace trackcheck::test
