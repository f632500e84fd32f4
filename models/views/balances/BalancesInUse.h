#pragma once

#include "models/shop/balances/BalanceBook.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Follows BalanceUses.
class BalancesInUse : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool giftCards READ giftCards NOTIFY changed)
    Q_PROPERTY(bool accounts READ accounts NOTIFY changed)
    Q_PROPERTY(bool points READ points NOTIFY changed)
    Q_PROPERTY(bool any READ any NOTIFY changed)

public:
    explicit BalancesInUse(Replica &replica);

    bool giftCards() const { return m_uses.giftCards; }
    bool accounts() const { return m_uses.accounts; }
    bool points() const { return m_uses.points; }
    bool any() const { return m_uses.any(); }

signals:
    void changed();

private:
    BalanceUses m_uses;
};

} // namespace evertill
