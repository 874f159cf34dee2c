#include "checks/analysis/faults/fault_table.hpp"
#include "checks/rules/electrical/rules.hpp"
#include "cli/commands/options.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/draw/plan/drawing.hpp"
#include "model/design/units.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

std::optional<Length> kilometrage(std::string_view flag, const std::string& text) {
  if (text.empty()) return std::nullopt;
  const ParsedQuantity parsed = parse_quantity(text, Dimension::length);
  if (!parsed.error.empty()) throw std::runtime_error(fmt::format("{}: '{}' {}", flag, text, parsed.error));
  return Length::from_si(parsed.si);
}

// The worst failure of the object that has that id or path. Throws std::runtime_error unless there is just one such
// object.
const Fault& worst_fault_of(const Analysis& analysis, const std::string& name) {
  const Design& design = analysis.design;
  const auto badness = [](const Fault& fault) {
    return std::tuple(fault.is_unsafe() && !fault.is_allowed(), fault.is_unsafe(), fault.is_known(),
                      fault.outcome == Fault::Outcome::hidden);
  };
  const Fault* worst = nullptr;
  for (const Fault& fault : analysis.whole<FaultTable>().all()) {
    const ObjectRef object = fault.failure.object;
    if (design.object(object).id != name && design.path_of(object) != name) continue;
    if (worst != nullptr && worst->failure.object != object)
      throw std::runtime_error(
          fmt::format("--fault: say {} or {}", design.path_of(worst->failure.object), design.path_of(object)));
    if (worst == nullptr || badness(fault) > badness(*worst)) worst = &fault;
  }
  if (worst == nullptr)
    throw std::runtime_error(fmt::format("--fault: 'trackcheck faults' lists no failure of '{}'", printable(name)));
  if (!worst->is_known())
    throw std::runtime_error(
        fmt::format("--fault: the failure of '{}' is not checked: it needs {}", name, worst->needs.front().name()));
  return *worst;
}

// So that the plan rings it, and has it in the key.
Finding as_finding(const Network& network, const Fault& fault) {
  return {.rule = &rules::single_failure,
          .severity = fault.is_unsafe() && !fault.is_allowed() ? Severity::error : Severity::warning,
          .objects = {fault.failure.object},
          .named = 1,
          .message = fmt::format("{}, shaded: with {}, {}", keyword(fault.outcome), describe_failure(network, fault),
                                 describe_effect(network.design, fault)),
          .position = {},
          .place = fault.broken_at};
}

class DrawCommand final : public Command {
 public:
  std::string name() const override { return "draw"; }
  std::string help() const override { return "Draw a bonding plan, a scheme plan or a graph of sections"; }

  std::vector<Flag> flags() override {
    Flag output = output_flag(output_, "A .svg, .pdf, .png or .dxf file; for a graph, also .dot");
    output.required = true;
    return joined(design_.flags_with_file("A design or a layout"),
                  Flag{"--kind", &kind_, "What to draw", "", {"bonding", "scheme", "graph"}}, output,
                  Flag{"--from", &from_, "Crop below this kilometrage, such as 1.2km", "LENGTH"},
                  Flag{"--to", &to_, "Crop above this kilometrage", "LENGTH"},
                  Flag{"--findings", &findings_, "Ring each finding, and add a numbered key"},
                  Flag{"--fault", &fault_, "Shade the path of this object's worst failure", "ID"},
                  Flag{"--sheet", &sheet_, "Write this sheet alone", "N"},
                  base_flag(base_, "Draw a redline of what has changed since this"), today_.flag(),
                  design_.rules_flag(), format_.flag());
  }

  Exit run(const Console& console) const override {
    DrawingRequest request = requested();
    Project project(design_.settings());
    const auto opened = open_and_tell(project, find_edition(design_.file), console);
    if (!opened) return Exit::unusable;
    const Base base(project, base_, design_.file, "all of it is drawn as new work", console);
    Inputs inputs(opened->input);
    std::ranges::copy(base.files, std::back_inserter(inputs.paths));

    Verdict verdict = findings_ ? opened->check({.today = today_.date()}) : Verdict();
    std::vector<RailStretch> path;
    if (!fault_.empty()) {
      const Fault& fault = worst_fault_of(opened->analysis(), fault_);
      verdict.findings.insert(verdict.findings.begin(), as_finding(opened->network(), fault));
      path = path_of(opened->analysis(), fault);
    }
    request.path = path;
    request.findings = verdict.findings;
    request.title = opened->title();
    const Design nothing;
    std::optional<DesignDiff> diff;
    if (!base_.empty()) request.changes = &diff.emplace(base.opened ? base.opened->design : nothing, opened->design);
    if (base.opened) request.earlier = &base.opened->analysis();

    const bool as_dot = extension_of(output_) == ".dot";
    Scene scene{{}, {{}}};
    if (request.kind != DrawingKind::graph) {
      scene = draw_plan(opened->analysis(), request);
    } else if (!as_dot) {
      scene = draw_graph(opened->network(), request);
    }
    if (sheet_ > scene.sheets.size())
      return refuse(console, fmt::format("the drawing has only {}", count_of(scene.sheets.size(), "sheet")));
    if (sheet_ > 0) scene.sheets = {scene.sheets[sheet_ - 1]};
    const Exit written = as_dot ? write_output(output_, graph_dot(opened->network(), request), inputs, console)
                                : write_scene(output_, scene, inputs, console);
    return written == Exit::sound ? announce(format_.json(), output_, scene.sheets.size(), "sheet", console) : written;
  }

 private:
  // Throws std::runtime_error if the options do not go together.
  DrawingRequest requested() const {
    const auto kinds = keywords(DrawingKind{});
    DrawingRequest request{static_cast<DrawingKind>(std::ranges::find(kinds, kind_) - kinds.begin()),
                           {},
                           kilometrage("--from", from_),
                           kilometrage("--to", to_)};
    const bool graph = request.kind == DrawingKind::graph;
    if (extension_of(output_) == ".dot" && !graph) throw std::runtime_error("only --kind graph can be written as .dot");
    if (graph && (request.from || request.to))
      throw std::runtime_error("--from and --to crop a plan, and a graph has no kilometrage");
    if (request.from && request.to && *request.from >= *request.to)
      throw std::runtime_error("--to must be above --from");
    if (graph && !base_.empty()) throw std::runtime_error("--base makes a redline of a plan, and not of a graph");
    if (graph && !fault_.empty()) throw std::runtime_error("--fault shades rails on a plan, and not on a graph");
    return request;
  }

  DesignOptions design_;
  FormatOption format_;
  std::string kind_ = "bonding";
  std::string output_;
  std::string from_;
  std::string to_;
  std::string fault_;
  bool findings_ = false;
  std::size_t sheet_ = 0;
  std::string base_;
  TodayOption today_;
};

}  // namespace

std::unique_ptr<Command> draw_command() { return std::make_unique<DrawCommand>(); }

}  // namespace trackcheck
