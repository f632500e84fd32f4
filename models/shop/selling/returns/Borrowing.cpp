#include "models/shop/selling/returns/Borrowing.h"

#include "models/schema/chain/ReceiptActions.h"
#include "models/shop/common/Stores.h"
#include "models/shop/common/TillBooks.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/staff/Clearance.h"
#include "sync/client/ServerLink.h"

#include <QRegularExpression>

namespace evertill {

namespace {

Result<QJsonObject> askAs(Replica &replica, Transport &transport, const Staff &staff, const Approver &approver,
                          const QString &path, QJsonObject body,
                          std::chrono::seconds patience = std::chrono::seconds(8))
{
    body.insert(u"staff_id", staff.id);
    setField(body, "approved_by", approver ? approver->id : QJsonValue());
    return must(ServerLink::of(replica, transport)).post(path, toJsonText(body), patience);
}

QJsonObject answered(Result<QJsonObject> reply, const QString &whileOffline)
{
    if (!reply && reply.error().meansTryLater())
        reply.error().message = whileOffline;
    return must(std::move(reply));
}

void keepBorrowed(Transaction &transaction, const QJsonObject &bundle)
{
    constexpr int mostKept = 200;
    const QString id = bundle.value(u"id").toString();
    const Schema &schema = transaction.rows.schema();
    for (const QString &name : bundle.keys()) {
        for (const auto &row : schema.find(name) ? bundle.value(name).toArray() : QJsonArray())
            must(schema.table(name).check(row.toObject(), Table::Unknown::Ignore));
    }
    transaction.sql.run(
        "DELETE FROM borrowed_sales WHERE id = ? OR local_id <= (SELECT max(local_id) FROM borrowed_sales) - ?",
        {id, mostKept});
    transaction.rows.put(u"borrowed_sales", {{"id", id}, {"rows", bundle}});
}

ListedSale listed(const Sale &sale)
{
    QStringList items;
    for (const SaleLine &line : sale.lines) {
        if (line.parentPosition == 0)
            items << line.name;
    }
    QStringList methods;
    for (const Payment &payment : sale.asPaid().payments)
        methods << payment.method;
    methods.removeDuplicates();
    return {sale.id,         sale.receipt,     sale.businessDay, sale.soldAt, sale.total,
            sale.isRefund(), items.join(", "), methods,          sale.cashier};
}

/// Empty for a sale that needs no hold.
QJsonObject returnHoldBody(Transaction &transaction, const Staff &staff, const Approver &approver,
                           const RefundRequest &request)
{
    if (!needsReturnHold(transaction, request.saleId) || transaction.rows.find(u"sales", request.refundId))
        return {};
    const ShopProfile shop = ShopProfile::read(transaction);
    const Sale draft = Refundable(transaction, request.saleId).draft(request.returned, request.creditTo);
    if (!draft.soldAtStoreId.isEmpty())
        clearOtherStores(transaction, staff, approver);
    QJsonObject lines;
    for (const SaleLine &line : draft.lines)
        lines.insert(QString::number(line.refundedPosition), Quantity{-line.quantity.units}.toString());
    QJsonArray known;
    const SalesBook book(transaction, shop.rules.currency);
    for (const Sale &refund : book.refundsOf(request.saleId))
        known.append(refund.id);
    for (const auto &hold : book.borrowedRows(request.saleId).value(u"return_holds").toArray())
        known.append(hold[u"id"]);
    for (const Row &hold : transaction.rows.select(u"return_holds", "WHERE sale_id = ?", {request.saleId}))
        known.append(hold.value(u"id"));
    return {{"hold_id", noteReturnHold(transaction, request.saleId, request.refundId)},
            {"sale_id", request.saleId},
            {"refund_id", request.refundId},
            {"lines", lines},
            {"known", known}};
}

} // namespace

void clearOtherStores(Transaction &transaction, const Staff &staff, const Approver &approver)
{
    clearDemands(transaction, staff, approver, {{Deed::OtherStores}}, ShopProfile::read(transaction).permissionSetId);
}

bool isOfOtherStore(const QString &receipt, const ShopProfile &shop)
{
    const QRegularExpression own("\\A" + QRegularExpression::escape(shop.storeCode) + "[0-9]{2,}-",
                                 QRegularExpression::CaseInsensitiveOption);
    return isReceiptNumber(receipt) && !receipt.contains(own);
}

QList<ListedSale> borrowSales(Replica &replica, Transport &transport, const Staff &staff, const Approver &approver,
                              const QString &receipt)
{
    const bool isForeign = must(replica.read([&](Transaction &transaction) {
        staff.mustBeAbleToTrade(transaction);
        const bool isElsewhere = isOfOtherStore(receipt.trimmed(), ShopProfile::read(transaction));
        if (isElsewhere)
            clearOtherStores(transaction, staff, approver);
        return isElsewhere;
    }));
    const QJsonObject reply = answered(
        askAs(replica, transport, staff, approver, findReceiptPath, {{"receipt", receipt.trimmed()}}),
        (isForeign ? QObject::tr(
             "That receipt is another store's, so only the server has it, and the server cannot be reached.")
                   : QObject::tr("This till does not hold that receipt, and the server cannot be reached."))
            + u' '
            + QObject::tr(
                "Refund it once the till is online. A return without a receipt pays today's price, and leaves the receipt open to a second refund."));
    return must(replica.write([&](Transaction &transaction) {
        QList<ListedSale> sales;
        for (const auto &bundle : reply.value(u"sales").toArray()) {
            keepBorrowed(transaction, bundle.toObject());
            if (const auto sale = SalesBook(transaction, ShopProfile::read(transaction).rules.currency)
                                      .find(bundle[u"id"].toString()))
                sales << listed(*sale);
        }
        return sales;
    }));
}

QList<ListedSale> purchasesEverywhere(Replica &replica, Transport &transport, const Staff &staff,
                                      const Approver &approver, const QString &customerId)
{
    const QStringList family = must(replica.read([&](Transaction &transaction) {
        clearOtherStores(transaction, staff, approver);
        return familyOf(booksOf(transaction), customerId);
    }));
    const QJsonObject reply =
        answered(askAs(replica, transport, staff, approver, purchasesPath,
                       {{"customer_ids", QJsonArray::fromStringList(family)}}),
                 QObject::tr("Only the server has their purchases in other stores, and it cannot be reached."));
    const Currency currency = must(replica.read(ShopProfile::read)).rules.currency;
    QList<ListedSale> sales;
    for (const auto &row : reply.value(u"rows").toArray())
        sales << listedSaleOf(row.toVariant().toStringList(), currency);
    return sales;
}

bool needsReturnHold(Transaction &transaction, const QString &saleId)
{
    return !transaction.rows.find(u"sales", saleId)
           || (transaction.meta.hasServer() && listStores(transaction).size() > 1);
}

void holdReturn(Replica &replica, Transport &transport, const Staff &staff, const Approver &approver,
                const RefundRequest &request)
{
    const QJsonObject body = must(
        replica.write([&](Transaction &transaction) { return returnHoldBody(transaction, staff, approver, request); }));
    if (body.isEmpty())
        return;
    if (must(replica.read([&](Transaction &transaction) { return transaction.rows.find(u"sales", request.saleId); }))) {
        const auto reply = askAs(replica, transport, staff, approver, holdReturnPath, body, std::chrono::seconds(1));
        if (!reply && reply.error().code == ErrorCode::Stale)
            refuse(
                ErrorCode::Stale,
                QObject::tr(
                    "Another till has just refunded part of this sale. Let this till sync, and check what goes back then."));
        return;
    }
    const Result<QJsonObject> reply = askAs(replica, transport, staff, approver, holdReturnPath, body);
    if (reply && reply->value(u"hold_id") == body.value(u"hold_id"))
        return;
    noteIfPossible(replica, [&](Transaction &transaction) { releaseReturnHolds(transaction, request.refundId); });
    if (!reply && reply.error().code == ErrorCode::Stale)
        borrowSales(replica, transport, staff, approver, request.saleId);
    const QString cause =
        QObject::tr("The server must set these goods aside first, and it cannot be reached. Nothing has been paid.");
    answered(reply, cause);
    refuse(ErrorCode::Unavailable, cause);
}

ListedSale listedSaleOf(const QStringList &row, const Currency &currency)
{
    return {row.value(0),
            row.value(1),
            row.value(2),
            parseInstant(row.value(3)),
            currency.fromScaled(row.value(4).toLongLong()),
            row.value(5) == u"t",
            row.value(6),
            row.value(7).split(u'\n', Qt::SkipEmptyParts),
            row.value(8)};
}

} // namespace evertill
