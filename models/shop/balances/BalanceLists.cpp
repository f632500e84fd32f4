#include "models/shop/balances/BalanceLists.h"

#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/staff/Staff.h"

#include <QSqlQuery>

namespace evertill {

namespace {

QStringList holdersFound(Transaction &transaction, const ShopProfile &shop, PaymentKind kind, const QString &search,
                         qsizetype count)
{
    const bool isCard = kind == PaymentKind::GiftCard;
    QStringList ids;
    const auto add = [&](const QSqlQuery &row) {
        const QString id =
            isCard ? row.value(0).toString() : shownCustomerId(booksOf(transaction), row.value(0).toString());
        if (!ids.contains(id))
            ids << id;
        return ids.size() < count;
    };
    if (search.isEmpty()) {
        const QString order = isCard                         ? "local_id DESC"
                              : kind == PaymentKind::Account ? "amount + unconfirmed"
                                                             : "amount + unconfirmed DESC";
        transaction.sql.scan("SELECT holder_id FROM balances WHERE kind = ? COLLATE NOCASE ORDER BY " + order,
                             {paymentKindName(kind)}, add);
    } else if (isCard) {
        const QString id = attempt([&] { return cardWithCode(search, shop.id).holderId; }).value_or("none");
        transaction.sql.scan("SELECT holder_id FROM balance_entries WHERE label IS NOT NULL"
                             " AND (holder_id = ?1 OR instr(label, upper(?2)) OR receipt = ?2 COLLATE NOCASE)",
                             {id, QString(search).remove(u'…')}, add);
    } else {
        for (const Customer &customer : searchCustomers(transaction, search, count))
            ids << customer.id;
    }
    return ids;
}

} // namespace

QList<ListLine> balanceLines(Transaction &transaction, PaymentKind kind, const QString &search, qsizetype count)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const QDate today = shop.businessDate(transaction.environment.clock.now());
    const BalanceBook book(transaction);
    QList<ListLine> lines;
    for (const QString &id : holdersFound(transaction, shop, kind, search.trimmed(), count)) {
        BalanceRef balance{kind, id};
        QString detail;
        if (balance.isCard()) {
            const BalanceEntry first = book.historyOf(balance).value(0);
            const Standing standing = book.standingOf(balance);
            balance.label = first.balance.label;
            detail = dotted({standing.isBlocked           ? QObject::tr("Blocked")
                             : standing.hasExpired(today) ? QObject::tr("Expired")
                                                          : QString(),
                             first.id.isEmpty() ? QString() : shop.dateAndTime(first.madeAt), first.receipt});
        } else {
            const Customer customer = findCustomer(transaction, id).value_or(Customer());
            detail = dotted({customer.phone, customer.email});
        }
        lines << ListLine{keyOfBalance(balance), holderName(transaction, balance), detail,
                          balanceInWords(kind, book.sumOf(balance), shop)};
    }
    return lines;
}

QString keyOfBalance(const BalanceRef &balance)
{
    return balance.sumId() + u'/' + balance.label;
}

BalanceRef balanceOfKey(const QString &key)
{
    return {parsePaymentKind(key.section(u'/', 1, 1)), key.section(u'/', 0, 0), key.section(u'/', 2)};
}

QList<ListLine> holdLines(Transaction &transaction)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    QList<ListLine> lines;
    for (const OpenHold &hold : BalanceBook(transaction).openHolds())
        lines << ListLine{hold.id, holderName(transaction, hold.balance),
                          dotted({hold.taker, shop.dateAndTime(hold.heldAt)}),
                          figureInWords(hold.balance.kind, hold.amount, shop)};
    return lines;
}

QList<ListLine> historyLines(Transaction &transaction, const BalanceRef &balance)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    QList<ListLine> lines;
    for (const BalanceEntry &entry : BalanceBook(transaction).historyOf(balance)) {
        // An account reads as what is owed, as its statement does.
        const BalanceFigure shown{balance.kind == PaymentKind::Account ? -entry.amount.units : entry.amount.units};
        lines.prepend(
            {entry.id,
             dotted({reasonInWords(entry), entry.note, entry.isUnchecked ? QObject::tr("offline") : QString()}),
             entry.receipt.isEmpty()
                 ? dotted({shop.dateAndTime(entry.madeAt), staffName(transaction, entry.staffId)})
                 : dotted({dayInFigures(QDate::fromString(entry.businessDay, Qt::ISODate), shop.rules.locale),
                           entry.receipt}),
             shown.units == 0                      ? QString()
             : balance.kind == PaymentKind::Points ? shop.format().quantity({shown.units})
                                                   : figureInWords(balance.kind, shown, shop)});
    }
    return lines;
}

QStringList customerBalances(Transaction &transaction, const QString &customerId)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    QStringList parts;
    for (const PaymentKind kind : {PaymentKind::Account, PaymentKind::Points}) {
        const BalanceFigure sum = BalanceBook(transaction).sumOf({kind, customerId});
        if (sum.units != 0 || (kind == PaymentKind::Points && shop.balances.points.perUnit.units > 0))
            parts << balanceInWords(kind, sum, shop);
    }
    return parts;
}

} // namespace evertill
