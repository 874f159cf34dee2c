#include <cstdint>
#include <cstdlib>

#include "tests/support/fuzz_targets.hpp"

// ./dev fuzz names the target in TRACKCHECK_FUZZ.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto target = trackcheck::test::fuzz_targets().at(std::getenv("TRACKCHECK_FUZZ"));
  target({reinterpret_cast<const char*>(data), size});
  return 0;
}
