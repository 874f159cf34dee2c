#pragma once

#include <fmt/format.h>

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "model/source/revision.hpp"
#include "model/source/sources.hpp"

namespace trackcheck {

// Something to say about the input itself, as opposed to a finding about the design.
struct Diagnostic {
  enum class Level : std::uint8_t { error, warning, note };
  Level level;
  Position position;
  std::string message;

  std::string_view label() const {
    constexpr std::array labels{"error", "warning", "note"};
    return labels.at(static_cast<std::size_t>(level));
  }
};

// Where files may be read from.
struct Access {
  // A file may name only files under these. One named on the command line may lie anywhere.
  std::optional<std::vector<std::filesystem::path>> roots{};
  std::optional<Revision> revision{};  // in place of the working tree
  // Bytes by path, in place of any file that has that path.
  std::map<std::filesystem::path, std::string> in_memory{};
};

// The files read for one design, and what was wrong with them. Readers carry on after an error,
// so that one run shows them all.
class Input {
 public:
  Sources sources;
  Access access;
  // The path of each file that was read, with its SHA-256 if that is wanted.
  std::map<std::string, std::string> files_read;
  bool wants_digests = false;
  // What a workbook strikes through or hides is left out, and a heading's unit wins over a display format's. The first
  // says that this was done. The second turns it off, for a design that does not load otherwise.
  bool passed_over_cells = false;
  bool takes_every_cell = false;

  template <class... Args>
  void error(Position position, fmt::format_string<Args...> format, Args&&... args) {
    add(Diagnostic::Level::error, position, fmt::format(format, std::forward<Args>(args)...));
  }
  template <class... Args>
  void warning(Position position, fmt::format_string<Args...> format, Args&&... args) {
    add(Diagnostic::Level::warning, position, fmt::format(format, std::forward<Args>(args)...));
  }
  void add(Diagnostic::Level level, Position position, std::string message);

  std::size_t diagnostic_count() const { return diagnostics_.size(); }
  std::size_t error_count() const { return errors_; }
  bool failed() const { return errors_ > 0; }
  // In file order, without the repeats that an alias used several times would give.
  std::vector<Diagnostic> diagnostics() const;

 private:
  std::vector<Diagnostic> diagnostics_;
  std::size_t errors_ = 0;
};

}  // namespace trackcheck
