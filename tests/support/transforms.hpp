#pragma once

#include <set>
#include <string>

#include "model/design/design.hpp"

namespace trackcheck::test {

// Ways of describing the same railway differently.
void shift(Design& design, Ref<Track> track, Length by);
void mirror(Design& design, Ref<Track> track);
void split(Design& design, const Place& place);
// The railway's mirror image.
void swap_sides(Design& design);

// The findings and what is not checked, without what a transform may change: wording, order and tracks' names.
std::multiset<std::string> verdict_on(const std::string& text);

}  // namespace trackcheck::test
