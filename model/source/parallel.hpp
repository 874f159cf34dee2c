#pragma once

#include <cstddef>
#include <functional>

namespace trackcheck {

// Runs `work` for each number below `count`, on all cores. Called from inside such work, it runs on that core alone.
// Of any exceptions, that of the lowest number is thrown once all is done.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace trackcheck
