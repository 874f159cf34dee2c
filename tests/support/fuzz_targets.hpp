#pragma once

#include <map>
#include <string>

namespace trackcheck::test {

// Each takes any bytes, and must neither crash, throw nor hang. None reads a file.
const std::map<std::string, void (*)(const std::string&)>& fuzz_targets();

}  // namespace trackcheck::test
