#include "model/source/files.hpp"

#include <array>
#include <cerrno>
#include <fstream>

#include "model/source/decode.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

namespace fs = std::filesystem;

std::optional<std::uint32_t> read_source(Input& input, const fs::path& path, Position named_at) {
  const auto refuse = [&](const std::string& why) {
    input.error(named_at, "cannot read {}: {}", path.string(), why);
    return std::nullopt;
  };
  const std::string too_large = fmt::format("it is over the limit of {} MB", max_file_bytes >> 20U);
  std::error_code problem;
  const fs::file_status status = fs::status(path, problem);
  if (problem) return refuse(problem.message());
  // A pipe is welcome on the command line. Named in a file, it could block for ever.
  const bool piped = fs::is_fifo(status) && !named_at.known();
  if (!fs::is_regular_file(status) && !piped) return refuse(fs::is_directory(status) ? "it is a folder" : "not a file");
  if (!piped && fs::file_size(path, problem) > max_file_bytes) return refuse(too_large);

  std::ifstream stream(path, std::ios::binary);
  std::string bytes;
  std::array<char, 65536> block{};
  while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
    bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
    if (bytes.size() > max_file_bytes) return refuse(too_large);
  }
  if (!stream.eof()) return refuse(std::generic_category().message(errno));
  return add_source(input, path.generic_string(), std::move(bytes));
}

std::optional<std::uint32_t> add_source(Input& input, std::string name, std::string bytes) {
  Decoded decoded = decode(std::move(bytes));
  const std::uint32_t file = input.sources.add(std::move(name), std::move(decoded.text));
  const auto& problem = decoded.error ? decoded.error : decoded.warning;
  if (problem) {
    input.add(decoded.error ? Diagnostic::Level::error : Diagnostic::Level::warning,
              {file, static_cast<std::uint32_t>(problem->offset)}, problem->message);
  }
  return decoded.error ? std::nullopt : std::optional(file);
}

fs::path beside(const fs::path& holder, std::string_view name) {
  const fs::path joined = holder.parent_path() / replace_all(std::string(name), "\\", "/");
  // Tidying "folder/.." away would name another file where the folder is a symbolic link.
  const fs::path tidied = joined.lexically_normal();
  return file_identity(tidied) == file_identity(joined) ? tidied : joined;
}

std::string file_identity(const fs::path& path) {
  std::error_code problem;
  const fs::path canonical = fs::weakly_canonical(fs::absolute(path, problem), problem);
  return (problem ? path : canonical).string();
}

}  // namespace trackcheck
