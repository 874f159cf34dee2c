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

std::uint32_t Sources::add(std::string path, std::string text, std::string sheet) {
  File& file = files_.emplace_back(File{std::move(path), std::move(text), {0}, std::move(sheet)});
  for (auto at = file.text.find('\n'); at != std::string::npos; at = file.text.find('\n', at + 1)) {
    if (at + 1 < file.text.size()) file.line_starts.push_back(static_cast<std::uint32_t>(at + 1));
  }
  return static_cast<std::uint32_t>(files_.size() - 1);
}

std::size_t Sources::line_of(Position position) const {
  const auto& starts = files_[position.file].line_starts;
  return static_cast<std::size_t>(std::ranges::upper_bound(starts, position.offset) - starts.begin());
}

std::string Sources::shown_path(std::uint32_t file) const {
  return prefix + path(file) + (files_[file].sheet.empty() ? "" : "#" + files_[file].sheet);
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
  const auto spaced = [&](std::size_t to) {
    return replace_all(std::string(line.substr(first, to - first)), "\t", file.sheet.empty() ? " " : " | ");
  };
  const std::string_view rest = line.substr(byte, last - byte);
  return {.path = shown_path(position.file),
          .line = line_number,
          .column = 1 + (file.sheet.empty() ? count_characters(line.substr(0, byte))
                                            : static_cast<std::size_t>(std::ranges::count(line.substr(0, byte), '\t'))),
          .excerpt = spaced(last),
          .caret = count_characters(spaced(byte)),
          .width = word_width(rest.substr(0, rest.find_first_of("\t;"))),
          .file = file.path};
}

std::string Sources::cite(Position position) const {
  return position.known() ? fmt::format("{}:{}", shown_path(position.file), line_of(position)) : "the command line";
}

}  // namespace trackcheck
