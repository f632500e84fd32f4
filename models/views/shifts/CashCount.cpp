#include "models/views/shifts/CashCount.h"

namespace evertill {

CashPieces CashCount::pieces() const
{
    CashPieces counted;
    for (const Heap &heap : m_heaps) {
        if (heap.count > 0)
            counted.insert(heap.value, heap.count);
    }
    return counted;
}

QString CashCount::typedTotal() const
{
    return m_shop.rules.currency.toString(valueOf(pieces())).replace(u'.', m_shop.format().decimalPoint());
}

void CashCount::restart()
{
    QList<Heap> heaps;
    for (const Money value : denominationsOf(m_shop.rules.currency, m_shop.rules.cashStep))
        heaps << Heap{value};
    replaceRows(m_heaps, heaps, &Heap::value);
    emit changed();
}

QString CashCount::setCount(int row, const QString &typed)
{
    if (row < 0 || row >= m_heaps.size())
        return {};
    const Result<qint64> count = parsePieces(typed);
    QList<Heap> heaps = m_heaps;
    heaps[row].count = count.value_or(0);
    replaceRows(m_heaps, heaps, &Heap::value);
    emit changed();
    return count ? QString() : count.error().message;
}

QString CashCount::countAt(int row) const
{
    return m_heaps.value(row).count > 0 ? QString::number(m_heaps.at(row).count) : QString();
}

QVariant CashCount::valueAt(int row, int role) const
{
    return role == 0 ? MoneyFormat(m_shop.rules.currency, m_shop.rules.locale, true).amount(m_heaps.at(row).value)
                     : countAt(row);
}

} // namespace evertill
