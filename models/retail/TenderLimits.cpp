#include "models/retail/TenderLimits.h"

#include <algorithm>

namespace evertill {

TenderLimits::TenderLimits(const PricedBasket &priced, const QMap<QString, QStringList> &categories)
{
    for (const PricedLine &line : priced.lines)
        m_totals << line.net + line.tax;
    for (auto tender = categories.begin(); tender != categories.end(); ++tender) {
        QList<qsizetype> &positions = m_positions[tender.key().toCaseFolded()];
        for (qsizetype index = 0; index < priced.rung.size(); ++index) {
            if (tender->contains(priced.rung.at(index).categoryId))
                positions << index + 1;
        }
    }
}

std::optional<Money> TenderLimits::roomFor(const QString &method, const QList<Tender> &taken) const
{
    if (!m_positions.contains(method.toCaseFolded()))
        return std::nullopt;
    QList<Money> unpaid = m_totals;
    for (const Tender &tender : taken) {
        Money rest = tender.amount.value_or(Money());
        for (const qsizetype position : covers(tender.method)) {
            const Money part = std::min(rest, unpaid.at(position - 1));
            unpaid[position - 1] -= part;
            rest -= part;
        }
    }
    Money room;
    for (const qsizetype position : covers(method))
        room += unpaid.at(position - 1);
    return room;
}

QString TenderLimits::overdrawn(const QList<Tender> &taken) const
{
    for (qsizetype index = 0; index < taken.size(); ++index) {
        const Tender &tender = taken.at(index);
        if (const std::optional<Money> room = roomFor(tender.method, taken.first(index)); room && tender.amount > room)
            return tender.method;
    }
    return {};
}

} // namespace evertill
