#pragma once

#include "models/shop/review/Conflicts.h"

namespace evertill {

/// Puts conflicts into the words of someone who runs a shop.
class ConflictWords
{
public:
    explicit ConflictWords(Transaction &transaction)
        : m_transaction(transaction), m_shop(ShopProfile::read(transaction))
    {}

    /// "Earl Grey tea: two prices"
    QString headline(const Conflict &conflict) const;
    /// What happened, and what holds until someone decides.
    QString explanation(const Conflict &conflict) const;
    /// What was decided, by whom, where and when.
    QString decision(const Conflict &conflict) const;
    /// "Ada on MAIN01, 14/03/2026 10:00"
    QString author(const Author &author) const;
    QString value(const QString &field, const QJsonValue &value) const;

private:
    QString nameOf(QStringView table, const QString &id) const;
    QString stockOf(const QString &productId) const;

    Transaction &m_transaction;
    ShopProfile m_shop;
};

} // namespace evertill
