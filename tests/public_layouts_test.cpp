// The figures come from a separate script, and stand in the README beside the layouts.
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

struct Row {
  std::string file;
  int turnouts;
  int detectors;
  int signals;
  std::size_t regions;
  double shortest;
};

TEST_CASE("public railML 2 layouts import, read back and have the known regions" *
          doctest::skip(!fs::exists(public_layouts()))) {
  for (const Row& row :
       {Row{"asker", 19, 51, 17, 47, 25}, Row{"eidsvoll", 11, 32, 14, 29, 60}, Row{"kr2", 12, 13, 10, 9, 94},
        Row{"twotrack", 2, 6, 6, 6, 150}, Row{"weert", 33, 0, 0, 0, 0}}) {
    INFO(row.file);
    const fs::path file = public_layouts() / "railml2" / (row.file + ".railml");
    const Json result = run_program({"import", file, "--format", "json"}).json();
    CHECK(result["counts"]["turnouts"] == row.turnouts);
    CHECK(result["counts"]["signals"] == row.signals);
    CHECK(result["counts"]["joints"].get<int>() + result["counts"]["heads"].get<int>() == row.detectors);

    const Json derived = json_of("sections", result["design"]);
    CHECK(derived == run_program({"sections", file, "--format", "json"}).json());
    CHECK(derived["sections"].size() == row.regions);
    double shortest = 0;
    for (const Json& section : derived["sections"]) {
      CHECK(section["not_derived"].is_null());
      const bool enclosed =
          std::ranges::none_of(section["ends"], [](const Json& end) { return end["objects"].empty(); });
      if (enclosed && (shortest == 0 || section["length_m"] < shortest)) shortest = section["length_m"];
    }
    CHECK(shortest == row.shortest);
  }
}

TEST_CASE("Asker's 25 m section is reported at its first detector" * doctest::skip(!fs::exists(public_layouts()))) {
  const Scratch scratch;
  const Json report = run_program({"check", public_layouts() / "railml2/asker.railml", "--format", "json", "--with",
                                   project_dir() / "examples/fleet.yaml", "--with",
                                   scratch.write("limits.yaml", "limits: {min_section_length: 26 m}")})
                          .json();
  REQUIRE(report["findings"].size() == 1);
  CHECK(report["findings"][0]["actual"]["value"] == 25);
  CHECK(report["findings"][0]["line"] == 66);
}

}  // namespace
}  // namespace trackcheck::test
