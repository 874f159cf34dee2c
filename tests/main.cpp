#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include <cstdlib>

int main(int argc, char** argv) {
  // The property tests are seeded. Set RC_PARAMS to explore with other seeds, or for longer.
  setenv("RC_PARAMS", "seed=7715 max_success=150", 0);
  return doctest::Context(argc, argv).run();
}
