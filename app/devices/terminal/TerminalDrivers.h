#pragma once

#include "models/shop/terminals/CardTerminal.h"

namespace evertill {

/// The TerminalMaker of the real programs.
std::unique_ptr<CardTerminal> makeTerminal(const TerminalContext &context);

} // namespace evertill
