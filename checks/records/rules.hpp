#pragma once

#include "checks/engine/rule.hpp"

namespace trackcheck::rules {

extern const Rule change_review;  // change_review.cpp

}  // namespace trackcheck::rules
