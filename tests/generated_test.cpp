#include "tests/support/generated_network.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

TEST_CASE("the benchmark's networks give exactly the faults that are planted in them, and lack no input") {
  for (const Generated& network : {generate_network({500}), generate_network({.sections = 100, .all_faulty = true}),
                                   generate_yard(10), generate_wired_line(60)}) {
    const Json report = json_of("check", network.text);
    CHECK(!network.faults.empty());
    CHECK(Json(faults_in(report.dump())) == Json(network.faults));
    for (const Json& gap : report["unchecked"]) {
      // The built-in profile has no table of approach lengths, and the approaches hold tuned zones.
      // A failure is not tried on a circuit that has a planted fault.
      CHECK((gap["rule"] == "approach-ballast" || gap["needs"] == Json::array({"drop-shunt"}) ||
             gap["needs"] == Json::array({"a model of tuned zones at a predictor's frequency"})));
    }
  }
}

}  // namespace
}  // namespace trackcheck::test
