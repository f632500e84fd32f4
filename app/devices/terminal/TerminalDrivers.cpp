#include "app/devices/terminal/TerminalDrivers.h"

#include "app/devices/terminal/AdyenTerminal.h"
#include "app/devices/terminal/ZvtTerminal.h"

namespace evertill {

std::unique_ptr<CardTerminal> makeTerminal(const TerminalContext &context)
{
    if (context.settings.protocol == zvtProtocol)
        return std::make_unique<ZvtTerminal>(context);
    return std::make_unique<AdyenTerminal>(context);
}

} // namespace evertill
