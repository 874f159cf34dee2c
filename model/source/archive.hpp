#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace trackcheck {

// All that is unzipped from one archive may come to this much.
inline constexpr std::size_t max_unzipped_bytes = std::size_t{128} << 20U;

inline bool is_zip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

// A zip archive in memory. It throws std::runtime_error with the reason that it cannot be read.
class Archive {
 public:
  explicit Archive(std::string bytes);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;
  ~Archive() = default;

  std::vector<std::string> names() const;
  // The name may be in any letter case. Returns nothing if there is no such member.
  std::optional<std::string> read(const std::string& name);

 private:
  std::string bytes_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::size_t unzipped_ = 0;
};

}  // namespace trackcheck
