#include "models/shop/common/ClockCheck.h"

#include "models/shop/common/DeviceSettings.h"

namespace evertill {

bool clockIsImplausible(Transaction &transaction)
{
    using namespace std::chrono;
    // A clock whose battery has died starts in some year before this program existed.
    constexpr sys_days beforeThisProgram = 2026y / January / 1;
    // Correcting a drift moves a clock by minutes; a seasonal shop that reopens is asked once.
    constexpr auto furthestBack = 2h;
    constexpr auto furthestOn = days(30);

    const Instant now = transaction.environment.clock.now();
    QString known = device::setting(transaction, device::lastSaleAt);
    if (known.isEmpty())
        known = transaction.sql.value("SELECT max(sold_at) FROM sales").toString();
    const Instant last = known.isEmpty() || parseInstant(known) < beforeThisProgram ? now : parseInstant(known);
    return now < beforeThisProgram || now < last - furthestBack || now > last + furthestOn;
}

} // namespace evertill
