#include "models/schema/chain/ReceiptActions.h"

#include "models/retail/Permissions.h"
#include "models/schema/RequiredId.h"
#include "models/schema/chain/ChainQueries.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/StaffRules.h"

#include <QObject>

namespace evertill {

namespace {

constexpr auto returnHoldIsOpen =
    "sale_id = $2 AND NOT EXISTS (SELECT FROM sales WHERE tenant_id = $1 AND id = return_holds.refund_id)"
    " AND NOT EXISTS (SELECT FROM hold_releases WHERE tenant_id = $1 AND hold_id = return_holds.id"
    "                 AND (by_manager OR device_id = return_holds.taker_id))";

void mustBeAllowedElsewhere(const ActionCall &call)
{
    const auto roleOfNamed = [&](const QString &field) {
        const QString id = call.body.value(field).toString();
        const Row person = isId(id) ? call.rows(staffTable, "id = $2", {id}).at(0).toObject() : Row();
        return worksIn(storesOf(person), call.callerStoreId) ? roleOf(person) : Role::Nobody;
    };
    const Row set =
        call.rows(u"permission_sets", "id IN (SELECT permission_set_id FROM shops WHERE tenant_id = $1)", {})
            .at(0)
            .toObject();
    const Permissions permissions =
        set.isEmpty() ? Permissions() : Permissions::fromJson(set.value(u"rules").toObject());
    if (permissions.firstUnmet({{Deed::OtherStores}}, roleOfNamed("staff_id"), roleOfNamed("approved_by")))
        refuse(ErrorCode::Denied,
               QObject::tr("The shop's permissions do not let you see other stores' receipts. Ask a manager."));
}

QJsonObject findReceipt(const ActionCall &call)
{
    const QString named = call.body.value(u"receipt").toString().trimmed();
    if (named.isEmpty() || !Column().accepts(named))
        refuse(ErrorCode::Invalid, QObject::tr("Name a \"receipt\"."));
    // A receipt's number has its business day in it, which has an index.
    const QDate day = QDate::fromString(named.section(u'-', -2, -2), "yyyyMMdd");
    const QList<QStringList> found =
        isId(named)     ? call.ask("SELECT id, store_id FROM sales WHERE tenant_id = $1 AND id = $2", {named})
        : day.isValid() ? call.ask("SELECT id, store_id FROM sales WHERE tenant_id = $1 AND business_day = $2"
                                   " AND upper(receipt) = $3 ORDER BY id LIMIT 10",
                                   {day.toString(Qt::ISODate), named.toUpper()})
                        : QList<QStringList>();
    QJsonArray sales;
    for (const QStringList &sale : found) {
        if (sale.last() != call.callerStoreId)
            mustBeAllowedElsewhere(call);
        QJsonObject bundle{{"id", sale.first()},
                           {"return_holds", call.rows(u"return_holds", returnHoldIsOpen, {sale.first()})}};
        addSaleRows(
            call, bundle,
            "(id = $2 OR refund_of = $2 OR id = (SELECT refund_of FROM sales WHERE tenant_id = $1 AND id = $2))",
            {sale.first()});
        sales.append(bundle);
    }
    return {{"sales", sales}};
}

QJsonObject findPurchases(const ActionCall &call)
{
    constexpr int mostPurchases = 20'000;
    const QStringList ids = call.body.value(u"customer_ids").toVariant().toStringList();
    if (ids.isEmpty() || !std::ranges::all_of(ids, [](const QString &id) { return isId(id); }))
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a UUID.").arg("customer_ids"));
    mustBeAllowedElsewhere(call);
    QJsonArray rows;
    for (const QStringList &row :
         call.ask(receiptListQuery("s.customer_id = ANY($2::uuid[])") + " LIMIT $3", {ids, mostPurchases}))
        rows.append(QJsonArray::fromStringList(row));
    return {{"rows", rows}};
}

QJsonObject holdReturn(const ActionCall &call)
{
    const QString holdId = requiredId(call.body, "hold_id");
    const QString saleId = requiredId(call.body, "sale_id");
    const QJsonObject lines = call.body.value(u"lines").toObject();
    if (lines.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("Choose what is being returned."));
    call.lock();
    const QString storeId =
        call.ask("SELECT store_id FROM sales WHERE tenant_id = $1 AND id = $2", {saleId}).value(0).value(0);
    if (storeId.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("The server does not have that sale."));
    if (storeId != call.callerStoreId)
        mustBeAllowedElsewhere(call);
    if (!call.ask("SELECT 1 FROM return_holds WHERE tenant_id = $1 AND id = $2", {holdId}).isEmpty())
        return {{"hold_id", holdId}};
    const QStringList known = call.body.value(u"known").toVariant().toStringList();
    for (const QStringList &other : call.ask(
             QString(
                 "SELECT id FROM sales WHERE tenant_id = $1 AND refund_of = $2 UNION ALL SELECT id FROM return_holds"
                 " WHERE tenant_id = $1 AND taker_id <> $3 AND ")
                 + returnHoldIsOpen,
             {saleId, call.callerId})) {
        if (!known.contains(other.first()))
            refuse(ErrorCode::Stale,
                   QObject::tr("Another till has just refunded part of this sale. Check what goes back now."));
    }
    call.add(u"return_holds", {{"id", holdId},
                               {"store_id", storeId},
                               {"sale_id", saleId},
                               {"refund_id", requiredId(call.body, "refund_id")},
                               {"lines", lines},
                               {"taker_id", call.callerId},
                               {"taker", call.callerName},
                               {"held_at", formatInstant(call.now)}});
    return {{"hold_id", holdId}};
}

} // namespace

QList<Action> receiptActions()
{
    return {{findReceiptPath, findReceipt, true}, {purchasesPath, findPurchases, true}, {holdReturnPath, holdReturn}};
}

QStringList addSaleRows(const ActionCall &call, QJsonObject &bundle, const QString &condition,
                        const QVariantList &values)
{
    const QJsonArray heads = call.rows(u"sales", condition, values);
    QStringList ids;
    for (const auto &head : heads)
        ids << head[u"id"].toString();
    bundle.insert(u"sales", heads);
    for (const QString part : {"sale_lines", "sale_taxes", "sale_promotions", "payments", "tender_changes"})
        bundle.insert(part, call.rows(part, "sale_id = ANY($2::uuid[])", {ids}));
    bundle.insert(u"letterheads",
                  call.rows(u"letterheads",
                            "id IN (SELECT letterhead_id FROM sales WHERE tenant_id = $1 AND id = ANY($2::uuid[]))",
                            {ids}));
    return ids;
}

} // namespace evertill
