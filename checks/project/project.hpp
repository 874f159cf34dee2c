#pragma once

#include "checks/engine/context.hpp"
#include "checks/packs/shelf.hpp"
#include "checks/project/whereabouts.hpp"
#include "checks/review/review.hpp"
#include "model/design/edit.hpp"

namespace trackcheck {

// How a project reads its designs.
struct ProjectSettings {
  std::vector<std::string> fragments{};  // merged into each design
  std::vector<std::string> packs{};      // in place of each design's own list, unless empty
  // More folders under which a file may name others. A design checked in CI may come from anyone, so without these it
  // may name only what lies in its repository, its own folder or the working folder.
  std::vector<std::string> allowed{};
  bool sealed = false;                               // a file may name no other on the disk at all
  SectionType detectors = SectionType::unspecified;  // what a layout's untyped detectors bound
  bool wants_digests = false;                        // see Input::files_read
};

// Some packs, with no design.
struct OpenedPacks {
  Input input;  // the rest may be used only if this has not failed
  Ruleset ruleset;
  Rulebook rulebook;
};

// One design: read, with its equipment types filled in, and derived. Only a Project makes one.
class Opened : public OpenedPacks {
 public:
  Opened(const Opened&) = delete;
  Opened& operator=(const Opened&) = delete;

  Design design;

  // False if the input has errors, which `input` then lists. All that follows needs it to be true.
  bool usable() const { return analysis_.has_value(); }
  const Network& network() const { return *network_; }
  const Analysis& analysis() const { return *analysis_; }

  // Runs the rules. Throws std::runtime_error if the occasion names one that there is not.
  Verdict check(const Occasion& occasion = {}) const;
  // All that follows from the change from an older design, which must outlive the result.
  Review review_since(const Opened& older, Date today) const;

  // The same design under the same packs, with those changes made. Never null: see usable().
  std::unique_ptr<const Opened> with(std::span<const Edit> edits) const;

  // Throws std::runtime_error, with the nearest id, if there is none.
  const Object& find(Kind kind, std::string_view id) const;
  // Its name, or that of its file.
  std::string title() const;

 private:
  friend class Project;
  Opened() = default;
  void derive();

  std::optional<Network> network_;
  std::optional<Analysis> analysis_;
};

// The one way to open a design. It prints nothing. It reads each pack once, however many designs use it, and several
// threads may use it at once.
class Project {
 public:
  explicit Project(ProjectSettings settings = {});

  // Never null: see Opened::usable.
  std::unique_ptr<const Opened> open(const Whereabouts& whereabouts);
  // The packs of the settings, or else those that a design has by default.
  OpenedPacks open_packs();

 private:
  std::unique_ptr<Opened> read(const Whereabouts& whereabouts, bool takes_every_cell);
  Access access_for(const Whereabouts& whereabouts) const;

  ProjectSettings settings_;
  PackShelf shelf_;
};

}  // namespace trackcheck
