#pragma once

#include "models/retail/balances/Standing.h"
#include "models/shop/balances/StoredValue.h"
#include "models/shop/selling/Receipt.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Hands over the gift cards that the till has made, once they have their value. Their codes are then only in here,
/// until someone dismisses them.
class NewCards : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// Each with its code and its value, a line each. Empty while there is none.
    Q_PROPERTY(QString words READ words NOTIFY changed)

public:
    NewCards(Replica &replica, const ShopProfile &shop, std::function<bool()> hasPrinter)
        : m_replica(replica), m_shop(shop), m_hasPrinter(std::move(hasPrinter))
    {}

    QString words() const;

    /// A card with no new code is passed over.
    void expect(const ReceivingCard &card);
    /// Hands over those that it has loaded. Earlier ones go once they are printed, and otherwise stay until dismiss().
    void follow(const Sale &sale);
    /// If it was expected.
    void handOver(const BalanceRef &card);

    Q_INVOKABLE void print();
    Q_INVOKABLE void dismiss();

signals:
    void changed();
    /// If someone has asked for it, a till with no printer saves it.
    void slipNeeded(const QString &name, const QList<evertill::ReceiptRow> &rows, bool isAskedFor);

private:
    struct Made
    {
        ReceivingCard card;
        Standing standing;
        bool isPrinted = false;
    };

    void printSlip(Made &made, bool isAskedFor);

    Replica &m_replica;
    const ShopProfile &m_shop;
    std::function<bool()> m_hasPrinter;
    /// Codes, by the cards' ids.
    QHash<QString, QString> m_expected;
    QList<Made> m_made;
};

} // namespace evertill
