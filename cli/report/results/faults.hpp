#pragma once

#include "checks/analysis/faults/fault_table.hpp"
#include "cli/report/page.hpp"

namespace trackcheck {

// One row for each failure: the unsafe first, then those not checked, the hidden and the revealed.
Page::Part faults_part(const Network& network, std::span<const Fault> faults);
// That table, with how many there are of each outcome and how they were found.
Page faults_page(const Network& network, std::span<const Fault> faults, const std::string& title);
std::string faults_json(const Network& network, std::span<const Fault> faults);

}  // namespace trackcheck
