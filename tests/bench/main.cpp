// Times the program on generated networks, against a program that only loads the same YAML.
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <sstream>
#include <utility>

#include "checks/project/project.hpp"
#include "checks/rules/registry.hpp"
#include "cli/draw/plan/drawing.hpp"
#include "model/source/process.hpp"
#include "tests/support/generated_network.hpp"

namespace trackcheck::test {
namespace {

namespace fs = std::filesystem;
using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

struct Cost {
  double seconds = HUGE_VAL;
  double megabytes = 0;
};

// In a process of its own, so that its peak memory is its own.
template <class Work>
Cost apart(Work work) {
  std::fflush(stdout);
  const auto start = Clock::now();
  const pid_t child = fork();
  if (child == 0) {
    work();
    std::fflush(stdout);
    _exit(0);
  }
  int status = 0;
  rusage used{};
  if (wait4(child, &status, 0, &used) < 0 || !WIFEXITED(status) || WEXITSTATUS(status) > 1)
    throw std::runtime_error("a run failed");
  return {seconds_since(start), static_cast<double>(used.ru_maxrss) / 1024};
}

Cost best_of_three(std::vector<std::string> arguments) {
  std::vector<char*> words;
  for (std::string& each : arguments) words.push_back(each.data());
  words.push_back(nullptr);
  Cost best;
  for (int i = 0; i < 3; ++i) {
    const Cost cost = apart([&] {
      const int out = creat("out", S_IRUSR | S_IWUSR);
      if (out < 0 || dup2(out, STDOUT_FILENO) < 0) _exit(2);
      execv(words[0], words.data());
      _exit(2);
    });
    best = {std::min(best.seconds, cost.seconds), cost.megabytes};
  }
  return best;
}

// Writes design.yaml, and makes sure that exactly its planted faults are found.
void prepare(const fs::path& program, const std::function<Generated()>& generate) {
  apart([&] {
    const Generated made = generate();
    std::ofstream("design.yaml") << made.text;
    if (faults_in(run_process({program, "check", "design.yaml", "--format", "json"}).out) == made.faults) return;
    std::cerr << "the findings are not exactly the planted faults\n";
    _exit(2);
  });
}

void print_stages() {
  auto start = Clock::now();
  const auto done = [&](std::string_view stage) {
    rusage used{};
    getrusage(RUSAGE_SELF, &used);
    fmt::print("    {:<24}{:8.3f} s{:7} MB\n", stage, seconds_since(start), used.ru_maxrss / 1024);
    start = Clock::now();
  };
  const auto opened = Project().open({"design.yaml"});
  done("reading and deriving");
  // Each family starts at that rule, in the registry's order.
  const std::map<std::string_view, std::string_view> families{
      {"section-overlap", "sections"}, {"frequency-alternation", "frequencies"},
      {"short-circuit", "bonding"},    {"pickup-wet", "electrical"},
      {"warning-time", "crossings"},   {"link-sil", "records"}};
  for (auto first = all_rules().begin(); first != all_rules().end();) {
    const auto last =
        std::find_if(first + 1, all_rules().end(), [&](const Rule& rule) { return families.contains(rule.id); });
    std::vector<std::string> ids;
    for (const Rule& rule : std::span(first, last)) ids.emplace_back(rule.id);
    opened->check({ids});
    done(fmt::format("rules: {}", families.at(std::exchange(first, last)->id)));
  }

  const std::size_t sheets = draw_plan(opened->analysis(), {DrawingKind::bonding, "Benchmark"}).sheets.size();
  done(fmt::format("drawing {} sheets", sheets));
}

void print_costs(const std::string& name, const Cost& cost, Cost& before) {
  fmt::print("  {:<26}{:8.3f} s{:7.0f} MB{}\n", name, cost.seconds, cost.megabytes,
             std::isfinite(before.seconds)
                 ? fmt::format("  {:.1f} times the size before", cost.seconds / before.seconds)
                 : "");
  before = cost;
}

void run_benchmark(const fs::path& program, const fs::path& baseline, int largest) {
  std::map<std::string, Cost> before;
  const auto check = [&](const std::string& name, const std::function<Generated()>& generate) {
    prepare(program, generate);
    print_costs(name, best_of_three({program, "check", "design.yaml"}), before[name]);
  };
  fmt::print("A station\n");
  check("30 sections", [] { return generate_network({30}); });
  print_costs("its table of failures", best_of_three({program, "faults", "design.yaml"}), before["station"]);
  for (int size = 1000; size <= largest; size *= 10) {
    fmt::print("{} sections\n", size);
    check("one very long line", [&] { return generate_network({size, size}); });
    check("one electrified line", [&] { return generate_wired_line(size); });
    const Cost failures = best_of_three({program, "faults", "design.yaml"});
    print_costs("its table of failures", failures, before["faults"]);
    fmt::print("  that is {:.2f} ms for each section\n", 1000 * failures.seconds / size);
    check("a finding in each section", [&] { return generate_network({.sections = size, .all_faulty = true}); });
    check("a yard, a turnout to 50", [&] { return generate_yard(size / 50); });
    check("check", [&] { return generate_network({size}); });
    apart(print_stages);
    print_costs("YAML::LoadFile", best_of_three({baseline, "design.yaml"}), before["baseline"]);
    fmt::print("  check takes {:.2f} of the baseline's time, on {:.1f} MB\n",
               before["check"].seconds / before["baseline"].seconds,
               static_cast<double>(fs::file_size("design.yaml")) / 1e6);
    apart([&] { std::ofstream("newer.yaml") << generate_network({.sections = size, .retimed = true}).text; });
    print_costs("diff", best_of_three({program, "diff", "design.yaml", "newer.yaml"}), before["diff"]);
  }
}

}  // namespace
}  // namespace trackcheck::test

// Takes the largest number of sections. It works in a folder beside itself.
int main(int argc, char** argv) {
  namespace fs = std::filesystem;
  try {
    const fs::path folder = fs::canonical(argv[0]).parent_path();
    fs::create_directory(folder / "bench");
    fs::current_path(folder / "bench");
    trackcheck::test::run_benchmark(folder / "trackcheck", folder / "load_yaml",
                                    argc > 1 ? std::stoi(argv[1]) : 100'000);
  } catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
    return 1;
  }
}
