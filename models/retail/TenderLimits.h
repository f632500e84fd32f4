#pragma once

#include "models/retail/Pricing.h"

#include <QList>
#include <QMap>
#include <QStringList>
#include <optional>

namespace evertill {

/// What of a basket can be paid by the tenders that pay only for some categories, as a food benefit does. A deposit or
/// a modifier counts in its product's category.
class TenderLimits
{
public:
    TenderLimits() = default;
    /// `categories` are ids, by the name of the tender.
    TenderLimits(const PricedBasket &priced, const QMap<QString, QStringList> &categories);

    /// How much `method` can still pay after `taken`. Nothing for a tender that pays for anything.
    std::optional<Money> roomFor(const QString &method, const QList<Tender> &taken) const;
    /// The first of `taken` that has paid more than its goods come to. Empty if there is none.
    QString overdrawn(const QList<Tender> &taken) const;
    /// See Payment::covers.
    QList<qsizetype> covers(const QString &method) const { return m_positions.value(method.toCaseFolded()); }

private:
    QList<Money> m_totals;
    QMap<QString, QList<qsizetype>> m_positions;
};

} // namespace evertill
