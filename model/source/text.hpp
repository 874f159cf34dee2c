#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace trackcheck {

inline bool is_continuation_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }
inline bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
std::size_t count_characters(std::string_view utf8);

// These fold ASCII alone, so that no result depends on the locale.
std::string lower_case(std::string_view text);
bool same_ignoring_case(std::string_view a, std::string_view b);

// Drops spaces, tabs, line ends and non-breaking spaces from both ends.
std::string_view trim(std::string_view text);
// In lower case, without blanks, dots, hyphens or underscores: for names in which none of those counts.
std::string squashed(std::string_view text);
std::vector<std::string_view> split(std::string_view text, std::string_view separator);
std::vector<std::string_view> words_in(std::string_view text);
// With U+FFFD for each byte that is not UTF-8.
std::string valid_utf8(std::string text);

std::string replace_all(std::string text, std::string_view from, std::string_view to);
// Spells out control characters, so that users' text cannot steer a terminal or start a new line.
std::string printable(std::string_view text);
// A finite decimal number and nothing else. "010" is ten.
std::optional<double> parse_number(std::string_view text);

// "J2" before "J10".
bool natural_less(std::string_view a, std::string_view b);
// "a, b and c". Past `most` items, the rest are counted.
std::string list_in_words(std::span<const std::string> items, std::string_view conjunction = "and",
                          std::size_t most = 12);
// "1 error", "2 errors".
std::string count_of(std::size_t count, std::string_view noun);
// "; did you mean 'joints'?", or nothing when no candidate is close.
std::string suggestion(std::string_view typed, std::span<const std::string_view> candidates);

}  // namespace trackcheck
