#include "tests/support/fuzz_targets.hpp"
#include "tests/support/program.hpp"

namespace trackcheck::test {
namespace {

TEST_CASE("the fuzzers' seeds, and all that they have found, are survived") {
  for (const fs::path& file : fs::recursive_directory_iterator(project_dir() / "tests/fuzz/inputs")) {
    INFO(file.string());
    if (fs::is_regular_file(file)) CHECK_NOTHROW(fuzz_targets().at(file.parent_path().filename())(read_file(file)));
  }
}

}  // namespace
}  // namespace trackcheck::test
