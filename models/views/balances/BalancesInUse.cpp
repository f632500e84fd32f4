#include "models/views/balances/BalancesInUse.h"

#include "models/views/common/TableWatch.h"

namespace evertill {

BalancesInUse::BalancesInUse(Replica &replica)
{
    watchTables(replica, this, {"shops", "balances", "customers"}, [this, &replica] {
        const BalanceUses before = std::exchange(m_uses, replica.read(BalanceUses::read).value_or(m_uses));
        if (m_uses != before)
            emit changed();
    });
}

} // namespace evertill
