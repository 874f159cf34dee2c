#include "model/source/revision.hpp"

#include "model/source/files.hpp"
#include "model/source/process.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

namespace fs = std::filesystem;

Finished git(const fs::path& folder, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"git", "-C", folder.string()});
  return run_process(std::move(arguments));
}

std::string how_to_fetch(const std::string& ref, bool shallow) {
  const std::string branch = ref.starts_with("origin/") ? ref.substr(7) : ref;
  if (!shallow) return "check the name, or fetch it with 'git fetch origin'";
  const bool is_branch = ref.find_first_of("~^@") == std::string::npos && ref != "HEAD";
  return fmt::format(
      "this is a shallow clone, so fetch it with '{}', or have CI fetch everything ('fetch-depth: 0' on "
      "GitHub, 'GIT_DEPTH: 0' on GitLab)",
      is_branch ? fmt::format("git fetch --depth=1 origin {}:{}{}", branch, branch == ref ? "" : "refs/remotes/", ref)
                : "git fetch --unshallow");
}

}  // namespace

Revision::Revision(const std::string& ref, const fs::path& near) : ref_(ref) {
  if (ref.empty() || ref.starts_with('-')) throw std::runtime_error(fmt::format("'{}' is not a git ref", ref));
  fs::path folder = file_identity(near);
  for (std::error_code absent; !fs::is_directory(folder, absent) && folder.has_relative_path();)
    folder = folder.parent_path();
  const Finished top = git(folder, {"rev-parse", "--show-toplevel"});
  if (top.exit != 0)
    throw std::runtime_error(fmt::format("cannot read git:{} for {}: {}", ref, near.string(), trim(top.err)));
  top_ = file_identity(top.out.substr(0, top.out.size() - 1));
  const Finished commit = git(top_, {"rev-parse", "--verify", "--quiet", ref + "^{commit}"});
  if (commit.exit != 0) {
    const bool shallow = git(top_, {"rev-parse", "--is-shallow-repository"}).out.starts_with("true");
    throw std::runtime_error(fmt::format("git has no commit '{}': {}", ref, how_to_fetch(ref, shallow)));
  }
  commit_ = trim(commit.out);
}

std::string Revision::inside(const fs::path& path) const {
  return fs::path(file_identity(path)).lexically_relative(top_).generic_string();
}

bool Revision::covers(const fs::path& path) const { return lies_under(path, top_); }

bool Revision::has(const fs::path& path) const {
  return covers(path) && git(top_, {"cat-file", "-e", commit_ + ":" + inside(path)}).exit == 0;
}

std::optional<std::string> Revision::read(const fs::path& path) const {
  Finished blob = git(top_, {"cat-file", "blob", commit_ + ":" + inside(path)});
  return blob.exit == 0 ? std::optional(std::move(blob.out)) : std::nullopt;
}

std::optional<fs::path> Revision::former_path(const fs::path& path) const {
  const std::string moves = git(top_, {"diff", "--name-status", "-z", "-M", "--diff-filter=R", commit_, "--"}).out;
  const std::vector<std::string_view> words = split(moves, std::string_view("\0", 1));
  for (std::size_t i = 0; i + 2 < words.size(); i += 3) {
    if (words[i + 2] == inside(path)) return (top_ / words[i + 1]).lexically_proximate(fs::current_path());
  }
  return std::nullopt;
}

}  // namespace trackcheck
