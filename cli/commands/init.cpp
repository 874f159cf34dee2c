#include "cli/commands/design_file.hpp"
#include "cli/commands/options.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/commands/starter_files.hpp"
#include "cli/report/json_values.hpp"
#include "cli/report/manual/json_schema.hpp"
#include "model/source/files.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

class InitCommand final : public Command {
 public:
  std::string name() const override { return "init"; }
  std::string help() const override { return "Write a small design, its schema, and GitHub and GitLab pipelines"; }

  std::vector<Flag> flags() override {
    return {
        {"FOLDER", &folder_, "Where (default: .), or a .xlsx name for an empty workbook alone. Nothing is overwritten"},
        format_.flag()};
  }

  Exit run(const Console& console) const override {
    namespace fs = std::filesystem;
    std::vector<std::string> written;
    std::vector<std::string> kept;
    for (const auto& [path, bytes] : files_to_write()) {
      if (fs::exists(fs::symlink_status(path))) {
        kept.push_back(path.string());
        continue;
      }
      std::error_code shown_by_the_write;
      fs::create_directories(path.parent_path(), shown_by_the_write);
      if (write_output(path, bytes, {}, console) != Exit::sound) return Exit::unusable;
      written.push_back(path.string());
    }
    std::string text;
    for (const std::string& path : written) text += fmt::format("Wrote {}.\n", printable(path));
    for (const std::string& path : kept) text += fmt::format("Kept {}, which was there already.\n", printable(path));
    console.out.stream << (format_.json() ? dump({{"written", written}, {"kept", kept}}) : text);
    return Exit::sound;
  }

 private:
  std::vector<std::pair<std::filesystem::path, std::string>> files_to_write() const {
    namespace fs = std::filesystem;
    const fs::path folder = folder_.empty() ? "." : folder_;
    if (extension_of(folder) == ".xlsx") return {{folder, workbook_of(Design())}};
    if (!fs::is_directory(folder) && !misleading_name(folder).empty())
      throw std::runtime_error(fmt::format("cannot write {}: give a folder, or a name that ends in .xlsx", folder_));
    // A service looks for its pipeline only at the top of a repository.
    const std::optional<fs::path> repository = repository_of(folder);
    const bool is_below_the_top = repository && !lies_under(*repository, folder);
    const fs::path top = is_below_the_top ? repository->lexically_proximate(fs::current_path()) : folder;
    std::vector<std::pair<fs::path, std::string>> files;
    for (const auto& [name, bytes] : starter_files())
      files.emplace_back(((name.starts_with(".git") ? top : folder) / name).lexically_normal(), bytes);
    files.emplace_back((folder / "trackcheck.schema.json").lexically_normal(), design_schema());
    return files;
  }

  std::string folder_;
  FormatOption format_;
};

}  // namespace

std::unique_ptr<Command> init_command() { return std::make_unique<InitCommand>(); }

}  // namespace trackcheck
