#pragma once

#include <string>
#include <vector>

namespace trackcheck {

struct Finished {
  int exit = -1;  // -1 if it could not be started, was killed, or wrote more than a file may hold
  std::string out;
  std::string err;
};

// Runs a program from the PATH, with no shell and no input.
Finished run_process(std::vector<std::string> arguments);

}  // namespace trackcheck
