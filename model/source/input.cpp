#include "model/source/input.hpp"

#include <algorithm>
#include <tuple>

namespace trackcheck {

void Input::add(Diagnostic::Level level, Position position, std::string message) {
  if (level == Diagnostic::Level::error) ++errors_;
  diagnostics_.push_back({level, position, std::move(message)});
}

std::vector<Diagnostic> Input::diagnostics() const {
  std::vector<Diagnostic> sorted = diagnostics_;
  const auto key = [](const Diagnostic& each) { return std::tie(each.position, each.message); };
  std::ranges::sort(sorted, {}, key);
  sorted.erase(std::ranges::unique(sorted, {}, key).begin(), sorted.end());
  return sorted;
}

}  // namespace trackcheck
