#include "models/shop/privacy/CustomerErasure.h"

#include "models/shop/balances/BalanceBook.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/balances/LedgerWriter.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/returns/Borrowing.h"
#include "sync/replica/inbox/LocalErasure.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

QStringList familyOfLiving(Transaction &transaction, const QString &customerId)
{
    if (!findCustomer(transaction, customerId) || isErased(transaction, customerId))
        refuse(ErrorCode::NotFound, QObject::tr("This till has no such customer. They may have been erased."));
    return familyOf(booksOf(transaction), customerId);
}

QJsonArray rowsAbout(Transaction &transaction, QStringView table, const QString &column, const QStringList &family)
{
    QJsonArray rows;
    for (const QString &id : family) {
        for (const Row &row : transaction.rows.select(table, "WHERE " + column + " = ?", {id}))
            rows.append(row);
    }
    return rows;
}

} // namespace

Result<> eraseCustomer(Replica &replica, const Staff &staff, const QString &customerId)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("erase a customer"));
        const QStringList family = familyOfLiving(transaction, customerId);
        const ShopProfile shop = ShopProfile::read(transaction);
        const BalanceBook book(transaction);
        if (const BalanceFigure account = book.sumOf({PaymentKind::Account, customerId}); account.units != 0)
            refuse(ErrorCode::Invalid,
                   (account.units < 0
                        ? QObject::tr("They owe %1. Take that payment, or write it off, first.")
                        : QObject::tr("They have %1 of store credit. Pay that out, or take it off, first."))
                       .arg(figureInWords(PaymentKind::Account, {qAbs(account.units)}, shop)));
        const BalanceRef points{PaymentKind::Points, customerId};
        const BalanceFigure lapsing = book.sumOf(points);
        EntryWriter::record(transaction, staff.id, "customer", [&](EntryWriter &entry) {
            for (const QString &id : family)
                entry.insert(u"erasures", {{"subject_id", id},
                                           {"staff_id", staff.id},
                                           {"erased_at", formatInstant(transaction.environment.clock.now())}});
            if (lapsing.units != 0)
                LedgerWriter(transaction, entry, shop, staff.id)
                    .add({.balance = points, .amount = {-lapsing.units}, .reason = ledger::writeOff});
        });
        followErasures(transaction);
    });
}

Result<QJsonObject> customerData(Replica &replica, Transport &transport, const Staff &staff, const QString &customerId)
{
    return attempt([&] {
        ShopProfile shop;
        QList<ListedSale> sales;
        bool hasServer = false;
        QJsonObject data = must(replica.read([&](Transaction &transaction) {
            staff.mustBeManager(transaction, QObject::tr("export a customer's data"));
            const QStringList family = familyOfLiving(transaction, customerId);
            shop = ShopProfile::read(transaction);
            hasServer = transaction.meta.hasServer();
            sales = findSales(transaction, shop, {{}, customerId}, std::numeric_limits<int>::max());
            return QJsonObject{{"shop", shop.name},
                               {"exported_at", formatInstant(transaction.environment.clock.now())},
                               {"currency", shop.rules.currency.code},
                               {"details", rowsAbout(transaction, u"customers", "id", family)},
                               {"names_on_receipts", rowsAbout(transaction, u"customer_copies", "customer_id", family)},
                               {"balance_entries", rowsAbout(transaction, u"balance_entries", "holder_id", family)},
                               {"invoices", rowsAbout(transaction, u"invoices", "customer_id", family)}};
        }));
        const auto everywhere = attempt([&] {
            return hasServer ? purchasesEverywhere(replica, transport, staff, {}, customerId) : QList<ListedSale>();
        });
        QMap<QString, ListedSale> byTime;
        for (const ListedSale &sale : everywhere.value_or(QList<ListedSale>()) + sales)
            byTime.insert(formatInstant(sale.soldAt) + sale.id, sale);
        QJsonArray purchases;
        for (const ListedSale &sale : std::as_const(byTime))
            purchases.append(QJsonObject{{"receipt", sale.receipt},
                                         {"sold_at", formatInstant(sale.soldAt)},
                                         {"total", shop.rules.currency.toString(sale.total)},
                                         {"items", sale.items},
                                         {"paid_by", QJsonArray::fromStringList(sale.methods)}});
        data.insert(u"purchases", purchases);
        data.insert(u"complete", everywhere.has_value());
        return data;
    });
}

} // namespace evertill
