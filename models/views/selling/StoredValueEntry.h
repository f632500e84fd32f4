#pragma once

#include "models/views/selling/BalancePayments.h"
#include "models/views/selling/ItemEntry.h"

namespace evertill {

/// Selling and topping up gift cards, payments into accounts, and what a scanned gift card or member's card does.
class StoredValueEntry : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")

public:
    enum class Scan { NotACard, Taken, Failed };

    StoredValueEntry(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                     ItemEntry &entry, Question &question, BalancePayments &payments,
                     const BalancePayments::Cards &cards);

    /// To sell it, top it up or check it.
    Q_INVOKABLE void askForCard();
    /// Puts that customer on the sale, and asks how much they pay.
    Q_INVOKABLE void askAccountPayment(const QString &customerId);

    /// A member's card puts its customer on the sale. A gift card pays, or before Pay is checked. A product, a receipt
    /// and a coupon come first.
    Scan scan(const QString &scanned);

private:
    bool isSomethingElse(const QString &scanned) const;
    Scan scanGiftCard(const QString &code);
    void addAccountPayment(const QString &customerId, Money amount);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    SaleController &m_sale;
    ItemEntry &m_entry;
    Question &m_question;
    BalancePayments &m_payments;
    BalancePayments::Cards m_cards;
};

} // namespace evertill
