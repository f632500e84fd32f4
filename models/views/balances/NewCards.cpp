#include "models/views/balances/NewCards.h"

#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/selling/Slips.h"

namespace evertill {

QString NewCards::words() const
{
    constexpr qsizetype mostShown = 4;
    QStringList lines;
    for (const auto &[card, standing, isPrinted] : m_made.mid(0, mostShown))
        lines << tr("New gift card for %1: %2")
                     .arg(figureInWords(card.balance.kind, standing.balance, m_shop), cardCodeInGroups(card.newCode));
    if (m_made.size() > mostShown)
        lines << tr("And %1 more, which Print includes.").arg(m_made.size() - mostShown);
    if (!lines.isEmpty())
        lines << tr("Print it or write it down now. A code cannot be shown again.");
    return lines.join(u'\n');
}

void NewCards::expect(const ReceivingCard &card)
{
    if (!card.newCode.isEmpty())
        m_expected.insert(card.balance.holderId, card.newCode);
}

void NewCards::follow(const Sale &sale)
{
    if (m_made.removeIf([](const Made &made) { return made.isPrinted; }) > 0)
        emit changed();
    for (const BalanceEntry &entry : sale.balanceEntries)
        handOver(entry.balance);
}

void NewCards::handOver(const BalanceRef &card)
{
    const QString code = m_expected.take(card.holderId);
    if (code.isEmpty())
        return;
    m_made << Made{{card, code},
                   m_replica.read([&](Transaction &transaction) { return BalanceBook(transaction).standingOf(card); })
                       .value_or(Standing())};
    emit changed();
    printSlip(m_made.last(), false);
}

void NewCards::print()
{
    for (Made &made : m_made)
        printSlip(made, true);
}

void NewCards::printSlip(Made &made, bool isAskedFor)
{
    made.isPrinted = made.isPrinted || isAskedFor || m_hasPrinter();
    emit slipNeeded(balanceName(made.card.balance), layOutGiftCard(made.card.newCode, made.standing, m_shop),
                    isAskedFor);
}

void NewCards::dismiss()
{
    m_made.clear();
    emit changed();
}

} // namespace evertill
