#pragma once

#include "models/retail/offers/Promotion.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/pricing/PriceHistory.h"

namespace evertill {

/// Puts promotions, and the terms of prices, into a manager's words.
class OfferWords
{
public:
    explicit OfferWords(Transaction &transaction);

    /// "Tea, Jam, all of Bakery"
    QString goods(const DealGroup &group) const;
    /// "3 × Tea, Jam: the cheapest is free"
    QString benefit(const Promotion &promotion) const;
    /// When, where and for whom. Empty if always, everywhere and for all.
    QString limits(const Promotion &promotion) const;
    /// "Paused", "Ended" or "Not yet"; empty for one that is running, or waits only for its day of the week or its
    /// hour.
    QString state(const Promotion &promotion) const;
    /// "All stores · Trade · from 6 · until 14/03/2026"
    QString terms(const PriceTerms &terms) const;
    /// "£1.20 → £1.00", over its terms, its time and who made it.
    ListLine change(const PriceEvent &event) const;

private:
    QString nameIn(QStringView table, const QString &id) const;
    QString span(QDate starts, QDate ends) const;

    Transaction &m_transaction;
    ShopProfile m_shop;
};

} // namespace evertill
