#pragma once

#include "sync/protocol/TextRow.h"

namespace evertill {

/// The shop's Conduct::permits: reads what an entry's facts have done, and asks the rules that the till asked.
bool permitsFacts(const std::vector<TextRow> &facts, const Row &permissionSet, Role maker, Role approver);

} // namespace evertill
