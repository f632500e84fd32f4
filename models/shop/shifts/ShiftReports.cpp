#include "models/shop/shifts/ShiftReports.h"

#include "models/retail/offers/IsoDay.h"

namespace evertill {

namespace {

/// Builds a report's rows.
class ReportRows
{
public:
    ReportRows(const ShopProfile &shop, const QString &title) : m_format(shop.format()), m_rows(letterhead(shop))
    {
        m_rows << ReceiptRow{ReceiptRow::Style::Rule} << ReceiptRow{ReceiptRow::Style::Title, title};
    }

    const QList<ReceiptRow> &rows() const { return m_rows; }

    void note(const QString &text) { m_rows << ReceiptRow{ReceiptRow::Style::Note, text}; }
    void heading(const QString &text)
    {
        m_rows << ReceiptRow{ReceiptRow::Style::Rule} << ReceiptRow{ReceiptRow::Style::Heading, text};
    }
    void entry(const QString &label, Money amount, ReceiptRow::Style style = ReceiptRow::Style::Entry)
    {
        m_rows << ReceiptRow{style, label, m_format.amount(amount)};
    }

    void trade(const Takings &takings)
    {
        m_rows << ReceiptRow{ReceiptRow::Style::Rule};
        counted(QObject::tr("Sales"), takings.sales);
        counted(QObject::tr("Refunds"), takings.refunds);
        entry(QObject::tr("Total"), takings.total(), ReceiptRow::Style::Total);
        entry(QObject::tr("Net of tax"), takings.net);
        entry(QObject::tr("Tax"), takings.tax);
        if (!takings.linesOutsideTurnover.isEmpty())
            entry(QObject::tr("Of the total, not turnover"), takings.outsideTurnover);
        details(takings.linesOutsideTurnover);
        if (!takings.linesOutsideTurnover.isEmpty())
            entry(QObject::tr("Turnover"), takings.total() - takings.outsideTurnover);
        if (takings.rounding != Money())
            entry(QObject::tr("Cash rounding"), takings.rounding);

        if (!takings.tenders.isEmpty())
            heading(QObject::tr("By tender"));
        for (const Subtotal &tender : takings.tenders) {
            entry(methodName(tender.name), tender.amount);
            for (const Subtotal &spent : takings.balanceSpends) {
                if (spent.name == tender.name && spent.amount != tender.amount)
                    details({{QObject::tr("Spent"), spent.count, spent.amount},
                             {QObject::tr("Refunds"), 0, tender.amount - spent.amount}});
            }
        }
        onTopOfCards(takings);
        if (!takings.categories.value(0).name.isEmpty()) {
            heading(QObject::tr("By category"));
            for (const Subtotal &category : takings.categories)
                entry(category.name.isEmpty() ? QObject::tr("No category") : category.name, category.amount);
        }
        if (!takings.taxes.isEmpty())
            heading(QObject::tr("By tax"));
        for (const TaxTotal &total : takings.taxes)
            entry(QObject::tr("%1 on %2").arg(taxLabel(total.tax, m_format), m_format.amount(total.base)),
                  total.amount);
        if (!takings.taxes.isEmpty() && takings.untaxed != Money())
            entry(QObject::tr("No tax on %1").arg(m_format.amount(takings.untaxed)), {});
        if (!takings.cashiers.isEmpty())
            heading(QObject::tr("By cashier"));
        for (const Subtotal &cashier : takings.cashiers)
            counted(cashier.name, cashier);

        heading(QObject::tr("Not in the total"));
        if (!takings.promotions.isEmpty())
            entry(QObject::tr("Offers"), takings.allPromotions());
        details(takings.promotions);
        if (takings.specialPrices != Money())
            entry(QObject::tr("Special prices"), takings.specialPrices);
        entry(QObject::tr("Discounts given"), takings.discounts);
        details(takings.savedDiscounts);
        entry(QObject::tr("Price changes"), takings.priceChanges);
        counted(QObject::tr("Voids"), takings.voids);
        if (takings.ageRefusals.count > 0)
            counted(QObject::tr("Refused for age"), takings.ageRefusals);
        m_rows << ReceiptRow{ReceiptRow::Style::Entry, QObject::tr("Drawer opened, no sale"),
                             QString::number(takings.noSales)};
    }

    void cashMovements(const Takings &takings)
    {
        for (const bool isIn : {true, false}) {
            entry(isIn ? QObject::tr("Paid in") : QObject::tr("Paid out"), isIn ? takings.paidIn() : takings.paidOut());
            for (const CashMovement &movement : takings.cashMovements) {
                if ((movement.amount > Money()) == isIn)
                    entry(movement.reason, movement.amount, ReceiptRow::Style::Detail);
            }
        }
    }

    void terminal(const TerminalDay &day)
    {
        heading(QObject::tr("Card terminal"));
        entry(QObject::tr("Through the till"), day.throughTill);
        if (day.byHand != Money())
            entry(QObject::tr("By hand"), day.byHand);
        if (!day.total) {
            note(QObject::tr("The terminal did not end its day."));
            return;
        }
        entry(QObject::tr("The terminal's total"), *day.total);
        entry(QObject::tr("Difference"), day.difference(), ReceiptRow::Style::Total);
    }

    void pieces(const CashPieces &counts)
    {
        for (auto each = counts.cend(); each != counts.cbegin();) {
            --each;
            entry(QString("%1 × %2").arg(*each).arg(m_format.amount(each.key())), {each.key().minor * *each},
                  ReceiptRow::Style::Detail);
        }
    }

private:
    void details(const QList<Subtotal> &parts)
    {
        for (const Subtotal &part : parts)
            entry(part.name, part.amount, ReceiptRow::Style::Detail);
    }

    /// So that the sum can be compared with the terminal's.
    void onTopOfCards(const Takings &takings)
    {
        if (takings.tips.isEmpty() && takings.cashback == Money())
            return;
        heading(QObject::tr("Also charged to cards"));
        if (!takings.tips.isEmpty())
            entry(QObject::tr("Tips"), takings.allTips());
        details(takings.tips);
        if (takings.cashback != Money())
            entry(QObject::tr("Cashback"), takings.cashback);
        Money charged = takings.allTips() + takings.cashback;
        for (const Subtotal &tender : takings.tenders)
            charged += tender.name == cardMethod ? tender.amount : Money();
        entry(QObject::tr("Cards in all"), charged);
    }

    void counted(const QString &label, const Subtotal &tally)
    {
        entry(QString("%1 (%2)").arg(label, QString::number(tally.count)), tally.amount);
    }

    MoneyFormat m_format;
    QList<ReceiptRow> m_rows;
};

} // namespace

ShiftReport::ShiftReport(Transaction &transaction, const Staff &reader, const QString &shiftId)
{
    const Currency currency = ShopProfile::read(transaction).rules.currency;
    const std::optional<Shift> found = ShiftBook(transaction, currency).find(shiftId);
    if (!found)
        refuse(ErrorCode::NotFound, QObject::tr("This till does not hold that shift."));
    if (!found->close)
        reader.mustBeAbleToSeeTakings(transaction,
                                      QObject::tr("see the figures of a shift before its drawer is counted"));
    shift = *found;
    takings = Takings::ofShift(transaction, currency, shiftId);
    terminalDay = TerminalDay::ofShift(transaction, shiftId);
    const QString lastSale =
        transaction.sql.value("SELECT id FROM sales WHERE shift_id = ? ORDER BY sold_at DESC LIMIT 1", {shiftId})
            .toString();
    if (shift.close)
        letterhead = SalesBook(transaction, currency).find(lastSale).value_or(Sale()).letterhead;
}

QString ShiftReport::title() const
{
    return (shift.close ? QObject::tr("Z report %1-%2") : QObject::tr("X report %1-%2"))
        .arg(shift.till)
        .arg(shift.number);
}

QList<ReceiptRow> ShiftReport::layOut(const ShopProfile &shop) const
{
    ReportRows report(letterhead ? shop.asIn(*letterhead) : shop, title());
    report.note(QObject::tr("Opened %1 by %2").arg(shop.dateAndTime(shift.openedAt), shift.openedBy));
    report.note(shift.close
                    ? QObject::tr("Closed %1 by %2").arg(shop.dateAndTime(shift.close->closedAt), shift.close->closedBy)
                    : QObject::tr("Still open"));
    report.trade(takings);
    if (terminalDay)
        report.terminal(*terminalDay);

    report.heading(QObject::tr("Cash drawer"));
    report.entry(QObject::tr("Opening float"), shift.openingFloat);
    report.entry(QObject::tr("Cash taken"), takings.cashTaken);
    if (takings.cashback != Money())
        report.entry(QObject::tr("Cashback given"), -takings.cashback);
    report.cashMovements(takings);
    if (!shift.close) {
        report.entry(QObject::tr("Expected"), expectedCash(), ReceiptRow::Style::Total);
        return report.rows();
    }
    const Money over = shift.close->over();
    report.entry(QObject::tr("Expected"), shift.close->expected);
    if (shift.close->changedSince != Money())
        report.entry(QObject::tr("From tenders changed after the close"), shift.close->changedSince,
                     ReceiptRow::Style::Detail);
    report.entry(QObject::tr("Counted"), shift.close->counted);
    if (!shift.close->correction)
        report.pieces(shift.close->pieces);
    if (const std::optional<CountCorrection> &correction = shift.close->correction) {
        report.entry(QObject::tr("First entered"), correction->firstCount, ReceiptRow::Style::Detail);
        report.note(QObject::tr("Corrected by %1: %2").arg(correction->by, correction->reason));
    }
    report.entry(over < Money()   ? QObject::tr("Short")
                 : over > Money() ? QObject::tr("Over")
                                  : QObject::tr("Difference"),
                 over, ReceiptRow::Style::Total);
    return report.rows();
}

DayReport::DayReport(Transaction &transaction, const Staff &reader, const QString &day) : businessDay(day)
{
    reader.mustBeAbleToSeeTakings(transaction, QObject::tr("see the day's report"));
    if (!parseIsoDay(day).isValid())
        refuse(ErrorCode::Invalid, QObject::tr("Choose a day."));
    isWhole = day >= transaction.meta.text(LocalMeta::HeldSince);
    takings = Takings::ofDay(transaction, ShopProfile::read(transaction).rules.currency, day);
}

QString DayReport::title() const
{
    return QObject::tr("Day report %1").arg(businessDay);
}

QList<ReceiptRow> DayReport::layOut(const ShopProfile &shop) const
{
    ReportRows report(shop, title());
    report.note(shop.rules.locale.toString(QDate::fromString(businessDay, Qt::ISODate), QLocale::LongFormat));
    report.note(QObject::tr("Every till of store %1, as far as synced").arg(shop.storeCode));
    if (!isWhole)
        report.note(QObject::tr("This till no longer keeps all the sales of that day. The server has them."));
    report.trade(takings);
    report.heading(QObject::tr("Other cash"));
    report.cashMovements(takings);
    return report.rows();
}

QList<ReceiptRow> layOutCashSlip(const CashMovement &movement, const ShopProfile &shop)
{
    const bool isIn = movement.amount > Money();
    ReportRows slip(shop, isIn ? QObject::tr("Paid in") : QObject::tr("Paid out"));
    slip.note(shop.dateAndTime(movement.at) + " · " + shop.tillCode());
    slip.heading(movement.reason);
    slip.entry(QObject::tr("Amount"), isIn ? movement.amount : -movement.amount, ReceiptRow::Style::Total);
    slip.note(QObject::tr("By %1").arg(movement.staff));
    if (!movement.approver.isEmpty())
        slip.note(QObject::tr("Approved by %1").arg(movement.approver));
    slip.heading(QObject::tr("Signature"));
    return slip.rows() + QList<ReceiptRow>{{ReceiptRow::Style::Entry, " "}, {ReceiptRow::Style::Rule}};
}

QString overOrShort(Money over, const MoneyFormat &format)
{
    if (over == Money())
        return QObject::tr("Exact");
    return over > Money() ? QObject::tr("%1 over").arg(format.amount(over))
                          : QObject::tr("%1 short").arg(format.amount(-over));
}

} // namespace evertill
