#include "models/shop/terminals/CardTerminal.h"

#include "models/shop/common/ShopProfile.h"

namespace evertill {

void refuseForNoTerminal()
{
    refuse(ErrorCode::Invalid, QObject::tr("This till has no card terminal. A manager can set one up."));
}

std::unique_ptr<CardTerminal> openTerminal(Replica &replica, const TerminalMaker &make,
                                           const TerminalControls &controls,
                                           const std::optional<TerminalSettings> &other)
{
    const ShopProfile shop = must(replica.read(ShopProfile::read));
    const TerminalSettings settings = must((other ? *other : must(replica.read(TerminalSettings::read))).checked());
    if (!settings.isSet())
        refuseForNoTerminal();
    return make({settings, shop.rules.currency, shop.tillCode(), replica.environment(), controls});
}

} // namespace evertill
