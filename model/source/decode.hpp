#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace trackcheck {

struct Decoded {
  struct Problem {
    std::size_t offset;
    std::string message;
  };
  std::string text;  // always valid UTF-8, with no byte-order mark and "\n" line ends
  std::optional<Problem> error;
  std::optional<Problem> warning;
};

// Reads UTF-8, UTF-16, UTF-32, the encoding that an XML declaration names, or failing those Windows-1252.
Decoded decode(std::string bytes);

}  // namespace trackcheck
