#include "models/shop/balances/Statement.h"

#include "models/retail/Countries.h"
#include "models/shop/balances/BalanceReports.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/Letters.h"
#include "models/shop/customers/Customers.h"

namespace evertill {

Document statementDocument(Transaction &transaction, const BalanceRef &balance, QDate from, QDate to)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const auto day = [&](QDate date) { return dayInFigures(date, shop.rules.locale); };
    const Customer customer = findCustomer(transaction, balance.holderId).value_or(Customer());
    Document document = letterFrom(shop);
    document.recipient =
        filledLines({customer.name, customer.company == customer.name ? QString() : customer.company, customer.address,
                     placeInWords(customer.postcode, customer.city, customer.country)});
    document.table = statementOf(transaction, balance, from, to);

    Figures &table = document.table;
    table.coverage =
        from.isValid() ? QObject::tr("From %1 to %2").arg(day(from), day(to)) : QObject::tr("Up to %1").arg(day(to));
    table.totals.last().remove(balance.kind == PaymentKind::Account ? "-" : "");
    const auto word = [&](QStringList &row) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            QString &cell = row[column];
            if (table.columns.at(column).isDay)
                cell = day(QDate::fromString(cell, Qt::ISODate));
            else if (table.columns.at(column).kind != FigureColumn::Kind::Text && !cell.isEmpty())
                cell = figureInWords(balance.kind, BalanceFigure::fromStored(cell), shop);
        }
    };
    std::ranges::for_each(table.rows, word);
    word(table.totals);

    const BalanceBook book(transaction);
    const QList<AgedDebt> debts = ageOfDebt(book.historyOf(balance), to);
    if (balance.kind == PaymentKind::Account && !debts.isEmpty())
        document.closing << QObject::tr("The oldest unpaid amount is from %1.").arg(day(debts.first().since));
    Standing standing = book.standingOf(balance);
    standing.held = {};
    document.closing << remarksOn(balance, standing, shop, to);
    return document;
}

} // namespace evertill
