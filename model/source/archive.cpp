#include "model/source/archive.hpp"

#include <fmt/format.h>
#include <zip.h>

#include <array>
#include <stdexcept>

namespace trackcheck {

Archive::Archive(std::string bytes) : bytes_(std::move(bytes)), archive_(nullptr, zip_discard) {
  zip_source_t* source = zip_source_buffer_create(bytes_.data(), bytes_.size(), 0, nullptr);
  archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (archive_) return;
  zip_source_free(source);
  throw std::runtime_error("it is a damaged workbook or zip archive");
}

std::vector<std::string> Archive::names() const {
  std::vector<std::string> found;
  for (zip_int64_t i = 0; i < zip_get_num_entries(archive_.get(), 0); ++i) {
    if (const char* name = zip_get_name(archive_.get(), i, 0)) found.emplace_back(name);
  }
  return found;
}

std::optional<std::string> Archive::read(const std::string& name) {
  const zip_int64_t index = zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE);
  if (index < 0) return std::nullopt;
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), index, 0), zip_fclose);
  if (!file) throw std::runtime_error(fmt::format("it is damaged or has a password, in {}", name));
  std::string bytes;
  std::array<char, 65536> block{};
  zip_int64_t count = 0;
  // The sizes that an archive claims are not believed.
  while ((count = zip_fread(file.get(), block.data(), block.size())) > 0) {
    bytes.append(block.data(), static_cast<std::size_t>(count));
    unzipped_ += static_cast<std::size_t>(count);
    if (unzipped_ > max_unzipped_bytes)
      throw std::runtime_error(fmt::format("unzipped, it is over the limit of {} MB", max_unzipped_bytes >> 20U));
  }
  if (count < 0) throw std::runtime_error(fmt::format("it is damaged, in {}", name));
  return bytes;
}

}  // namespace trackcheck
