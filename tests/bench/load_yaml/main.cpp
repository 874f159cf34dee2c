// The baseline of the benchmark.
#include <yaml-cpp/yaml.h>

int main(int argc, char** argv) try { return argc == 2 && YAML::LoadFile(argv[1]).IsMap() ? 0 : 2; } catch (...) {
  return 2;
}
