#include "model/source/parallel.hpp"

#include <sched.h>

#include <atomic>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace trackcheck {
namespace {

thread_local bool already_parallel = false;

// A container may be allowed far fewer cores than its machine has.
std::size_t usable_cores() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? static_cast<std::size_t>(CPU_COUNT(&allowed)) : 1;
}

}  // namespace

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& work) {
  const std::size_t cores = already_parallel ? 1 : std::min(count, usable_cores());
  std::atomic<std::size_t> next = 0;
  std::vector<std::exception_ptr> problems(count);
  const auto take_turns = [&] {
    const bool before = std::exchange(already_parallel, already_parallel || cores > 1);
    for (std::size_t each = next++; each < count; each = next++) {
      try {
        work(each);
      } catch (...) {
        problems[each] = std::current_exception();
      }
    }
    already_parallel = before;
  };
  std::vector<std::jthread> others;
  for (bool refused = false; !refused && others.size() + 1 < cores;) {
    try {
      others.emplace_back(take_turns);
    } catch (const std::system_error&) {
      refused = true;
    }
  }
  take_turns();
  others.clear();
  for (const std::exception_ptr& problem : problems) {
    if (problem) std::rethrow_exception(problem);
  }
}

}  // namespace trackcheck
