#include "models/exchange/OpeningBalances.h"

#include "models/exchange/ImportFormat.h"
#include "models/exchange/reading/SheetText.h"
#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/ListLine.h"

#include <QRegularExpression>

namespace evertill {

namespace {

QDate lastDayIn(const ImportRow &row, QDate today, const QLocale &locale)
{
    static const QRegularExpression timeOfDay(R"([T ]\d\d?:\d\d.*)");
    // A spreadsheet keeps a date as the days since its own first one.
    static const QRegularExpression serial(R"(\A([3-7]\d{4})(\.\d+)?\z)");
    const QString text = row.text(ImportField::CardExpiry).value_or(QString()).remove(certainNumber).remove(timeOfDay);
    const QRegularExpressionMatch days = serial.match(text);
    return days.hasMatch() ? QDate(1899, 12, 30).addDays(days.captured(1).toInt()) : parseDay(text, today, locale);
}

} // namespace

BalanceFigure figureIn(const ImportRow &row, ImportField field, const Currency &currency)
{
    const QString number = row.number(field).value_or(QString());
    const bool isPoints = field == ImportField::Points;
    const std::optional<qint64> units = number.isEmpty() ? 0 : parseDecimal(number, amountScale);
    if (!units || std::abs(*units) > powerOfTen(9 + amountScale) || (*units < 0 && field != ImportField::Owes)
        || (!isPoints && figureOf(currency.fromScaled(*units), currency).units != *units))
        refuse(ErrorCode::Invalid, QObject::tr("%1: %2 is below nothing, too large, or has too many decimals.")
                                       .arg(fieldLabel(field), number.left(40)));
    // Some programs count parts of a point.
    return isPoints ? figureOfPoints(*units / BalanceFigure::one) : BalanceFigure{*units};
}

void openBalance(Transaction &transaction, LedgerWriter &writer, const ShopProfile &shop, const BalanceEntry &opening,
                 ImportedRow &outcome)
{
    const PaymentKind kind = opening.balance.kind;
    const QList<BalanceEntry> history = BalanceBook(transaction).historyOf(opening.balance);
    const auto earlier = std::ranges::find(history, QString(ledger::opening), &BalanceEntry::reason);
    outcome.detail = dotted({outcome.detail, balanceInWords(kind, opening.amount, shop)});
    if (earlier == history.end()) {
        writer.add(opening);
        if (outcome.effect == ImportedRow::Effect::Unchanged)
            outcome.effect = history.isEmpty() && opening.balance.isCard() ? ImportedRow::Effect::Created
                                                                           : ImportedRow::Effect::Updated;
    } else if (earlier->amount != opening.amount) {
        outcome.problems
            << QObject::tr(
                   "An earlier import gave another opening balance (%1), which stands. Adjust it under Balances.")
                   .arg(balanceInWords(kind, earlier->amount, shop));
    }
}

std::optional<GiftCardRows::Item> GiftCardRows::read(int number, const QStringList &cells)
{
    // A spreadsheet keeps 15 digits of a number.
    constexpr qsizetype exactDigits = 15;
    static const QRegularExpression mask(R"([*•…]|x{4}|\.{3})", QRegularExpression::CaseInsensitiveOption);
    m_file.checkShape(cells);
    const ImportRow row(m_file, cells);
    const QString cell = row.raw(ImportField::CardCode).value_or(QString());
    const QString code = ImportRow::codeIn(cell, QObject::tr("code"));
    if (meansTotal(code))
        refuse(ErrorCode::Invalid, QObject::tr("It is a row of totals."));
    if (cell.contains(certainNumber) && code.size() > exactDigits)
        refuse(
            ErrorCode::Invalid,
            QObject::tr(
                "A spreadsheet has stored the code as a number, which loses digits. Format that column as text and type it again."));
    if (code.contains(mask))
        refuse(ErrorCode::Invalid,
               QObject::tr("The file has only a part of the code. Ask the old system's maker for the whole codes."));
    if (row.number(ImportField::CardBalance).value_or(QString()).isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("The balance is empty."));

    const Item card{{.balance = cardWithCode(code, m_shop.id),
                     .amount = figureIn(row, ImportField::CardBalance, m_shop.rules.currency),
                     .reason = ledger::opening,
                     .expiresOn = lastDayIn(row, m_today, m_shop.rules.locale)}};
    int &first = m_rowOfCard[card.opening.balance.holderId];
    if (first != 0)
        refuse(ErrorCode::Invalid, QObject::tr("Row %1 has the same code.").arg(first));
    first = number;
    return card.opening.amount.units == 0 ? std::nullopt : std::optional(card);
}

QList<ImportedRow> GiftCardSaver::saveAll(Transaction &transaction, const QList<GiftCardRows::Item> &cards) const
{
    QList<ImportedRow> outcomes;
    EntryWriter::record(transaction, m_staff.id, "balance", [&](EntryWriter &entry) {
        LedgerWriter writer(transaction, entry, m_shop, m_staff.id);
        for (const auto &[opening] : cards) {
            outcomes << ImportedRow{.effect = ImportedRow::Effect::Unchanged,
                                    .name = balanceName(opening.balance),
                                    .detail = remarksOn(opening.balance, {.expiresOn = opening.expiresOn}, m_shop,
                                                        m_shop.businessDate(transaction.environment.clock.now()))
                                                  .join(u' ')};
            openBalance(transaction, writer, m_shop, opening, outcomes.last());
        }
    });
    return outcomes;
}

} // namespace evertill
