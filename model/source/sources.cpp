#include "model/source/sources.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr std::size_t excerpt_reach = 160;

std::size_t character_start(std::string_view text, std::size_t offset) {
  while (offset > 0 && offset < text.size() && is_continuation_byte(text[offset])) --offset;
  return offset;
}

std::size_t word_width(std::string_view rest) {
  std::size_t end = rest.find_first_of(",}]#>");
  end = std::min({end, rest.find(": "), rest.starts_with('<') ? rest.find(' ') : end});
  std::string_view word = trim(rest.substr(0, end));
  if (word.ends_with(':')) word.remove_suffix(1);
  return std::max<std::size_t>(1, count_characters(word));
}

}  // namespace

std::uint32_t Sources::add(std::string path, std::string text) {
  File& file = files_.emplace_back(File{std::move(path), std::move(text), {0}});
  for (auto at = file.text.find('\n'); at != std::string::npos; at = file.text.find('\n', at + 1)) {
    if (at + 1 < file.text.size()) file.line_starts.push_back(static_cast<std::uint32_t>(at + 1));
  }
  return static_cast<std::uint32_t>(files_.size() - 1);
}

std::size_t Sources::line_of(Position position) const {
  const auto& starts = files_[position.file].line_starts;
  return static_cast<std::size_t>(std::ranges::upper_bound(starts, position.offset) - starts.begin());
}

Location Sources::locate(Position position) const {
  if (!position.known()) return {};
  const File& file = files_[position.file];
  const std::size_t line_number = line_of(position);
  const std::size_t start = file.line_starts[line_number - 1];
  std::string_view line = std::string_view(file.text).substr(start);
  line = line.substr(0, line.find('\n'));
  const std::size_t byte = std::min(position.offset - start, line.size());

  const std::size_t first = byte > excerpt_reach ? character_start(line, byte - excerpt_reach / 4) : 0;
  const std::size_t last = character_start(line, std::min(line.size(), byte + excerpt_reach));
  std::string excerpt(line.substr(first, last - first));
  std::ranges::replace(excerpt, '\t', ' ');
  return {.path = file.path,
          .line = line_number,
          .column = count_characters(line.substr(0, byte)) + 1,
          .excerpt = std::move(excerpt),
          .caret = count_characters(line.substr(first, byte - first)),
          .width = word_width(line.substr(byte, last - byte))};
}

std::string Sources::cite(Position position) const {
  return position.known() ? fmt::format("{}:{}", path(position.file), line_of(position)) : "the command line";
}

}  // namespace trackcheck
