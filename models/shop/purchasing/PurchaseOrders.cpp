#include "models/shop/purchasing/PurchaseOrders.h"

#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/common/Stores.h"
#include "models/shop/common/TypedText.h"

namespace evertill {

namespace {

OrderLine orderLineOf(const QJsonValue &line)
{
    const auto text = [&](QStringView name) { return line[name].toString(); };
    return {text(u"product_id"),
            text(u"sku"),
            text(u"name"),
            text(u"supplier_code"),
            Quantity::fromStored(text(u"case_size")),
            Quantity::fromStored(text(u"qty")),
            line[u"cost"].isString() ? std::optional(UnitPrice::fromStored(text(u"cost"))) : std::nullopt};
}

PurchaseOrder orderOf(Transaction &transaction, const Row &row)
{
    const auto text = [&](QStringView column) { return row.value(column).toString(); };
    PurchaseOrder order{
        text(u"id"),
        text(u"number"),
        parseInstant(text(u"ordered_at")),
        staffName(transaction, text(u"staff_id")),
        text(u"supplier_id"),
        transaction.rows.find(u"suppliers", text(u"supplier_id")).value_or(Row()).value(u"name").toString(),
        text(u"for_store_id"),
        storeTitle(transaction, text(u"for_store_id")),
        text(u"note")};
    QHash<QString, qsizetype> places;
    for (const auto &line : row.value(u"lines").toArray()) {
        order.lines << orderLineOf(line);
        places.insert(order.lines.last().productId, order.lines.size() - 1);
    }
    for (const Row &arrival :
         transaction.rows.select(u"order_arrivals", "WHERE order_id = ? ORDER BY arrived_at", {order.id})) {
        for (const auto &item : arrival.value(u"lines").toArray()) {
            OrderLine came = orderLineOf(item);
            const Quantity quantity = std::exchange(came.ordered, {});
            if (!places.contains(came.productId)) {
                places.insert(came.productId, order.lines.size());
                order.lines << came;
            }
            order.lines[places.value(came.productId)].received.units += quantity.units;
        }
    }
    order.isClosed = transaction.sql.value("SELECT 1 FROM order_closes WHERE order_id = ?", {order.id}).isValid();
    return order;
}

QString nextOrderNumber(Transaction &transaction)
{
    const QString stem = "PO-" + ShopProfile::read(transaction).tillCode() + u'-';
    const QVariant last = transaction.sql.value(
        "SELECT max(CAST(substr(number, length(?1) + 1) AS INTEGER)) FROM purchase_orders WHERE substr(number, 1, length(?1)) = ?1",
        {stem});
    return stem + QString::number(last.toLongLong() + 1);
}

} // namespace

bool PurchaseOrder::isOpen() const
{
    return !isClosed && std::ranges::any_of(lines, [](const OrderLine &line) { return line.outstanding().units > 0; });
}

Money PurchaseOrder::total(const Currency &currency) const
{
    Money sum;
    for (const OrderLine &line : lines)
        sum += amountAt(line.ordered, line.cost.value_or(UnitPrice()), currency);
    return sum;
}

QString PurchaseOrder::stateInWords() const
{
    const bool hasBegun = std::ranges::any_of(lines, [](const OrderLine &line) { return line.received.units > 0; });
    if (isOpen())
        return hasBegun ? QObject::tr("Partly received") : QObject::tr("Ordered");
    if (std::ranges::all_of(lines, [](const OrderLine &line) { return line.outstanding().units == 0; }))
        return QObject::tr("Received");
    return hasBegun ? QObject::tr("Closed short") : QObject::tr("Cancelled");
}

QList<PurchaseOrder> listOrders(Transaction &transaction, qsizetype count)
{
    QList<PurchaseOrder> orders;
    for (const Row &row : transaction.rows.select(
             u"purchase_orders", "ORDER BY ordered_at COLLATE NOCASE DESC, local_id DESC LIMIT ?", {count}))
        orders << orderOf(transaction, row);
    return orders;
}

PurchaseOrder findOrder(Transaction &transaction, const QString &named)
{
    std::optional<Row> row = transaction.rows.find(u"purchase_orders", named);
    if (!row)
        row = transaction.rows
                  .select(u"purchase_orders", "WHERE number = ? COLLATE NOCASE ORDER BY ordered_at DESC", {named})
                  .value(0);
    if (row->isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("This till knows of no order %1.").arg(named.left(40)));
    return orderOf(transaction, *row);
}

QHash<QString, Quantity> onOrder(Transaction &transaction, const QString &storeId)
{
    QHash<QString, Quantity> coming;
    for (const Row &row : transaction.rows.select(
             u"purchase_orders",
             "WHERE for_store_id = ? AND NOT EXISTS (SELECT 1 FROM order_closes WHERE order_id = purchase_orders.id)",
             {storeId})) {
        for (const OrderLine &line : orderOf(transaction, row).lines)
            coming[line.productId].units += line.outstanding().units;
    }
    return coming;
}

PurchaseOrder placeOrder(Transaction &transaction, const Staff &staff, const StockPaper &paper)
{
    const QString storeId = paper.details.value(u"store").toString();
    staff.mustBeManager(transaction, QObject::tr("order goods"));
    staff.mustWorkIn(transaction, storeId);
    const ListLine supplier = supplierCalled(transaction, paper.details.value(u"supplier").toString());
    QJsonArray lines;
    for (const StockLine &line : paper.lines) {
        const Product &product = line.product;
        Row listed{{"product_id", product.id},
                   {"sku", product.sku},
                   {"name", product.name},
                   {"qty", line.quantity.toString()}};
        setField(listed, "supplier_code", textOrNull(product.supplierCode));
        setField(listed, "case_size", product.caseSize ? product.caseSize->toString() : QJsonValue());
        setField(listed, "cost", line.price() ? line.price().value().toString() : QJsonValue());
        if (line.quantity.units > 0)
            lines.append(listed);
    }
    if (lines.isEmpty() || lines.size() > StockPaper::mostLines)
        refuse(ErrorCode::Invalid, QObject::tr("Give from 1 to %L1 products at a time.").arg(StockPaper::mostLines));
    QString id;
    CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
        id = editor.entry().insert(
            u"purchase_orders",
            {{"number", nextOrderNumber(transaction)},
             {"staff_id", staff.id},
             {"ordered_at", formatInstant(transaction.environment.clock.now())},
             {"supplier_id", supplier.key},
             {"for_store_id", storeId},
             {"lines", lines},
             {"note", textOrNull(typedText(paper.details.value(u"note").toString(), QObject::tr("The note")))}});
    });
    return findOrder(transaction, id);
}

void closeOrder(Transaction &transaction, const Staff &staff, const QString &orderId)
{
    staff.mustBeManager(transaction, QObject::tr("order goods"));
    const PurchaseOrder order = findOrder(transaction, orderId);
    staff.mustWorkIn(transaction, order.storeId);
    if (!order.isOpen())
        refuse(ErrorCode::Invalid, QObject::tr("Nothing more of %1 is expected.").arg(order.number));
    CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
        editor.entry().insert(u"order_closes", {{"order_id", order.id},
                                                {"staff_id", staff.id},
                                                {"closed_at", formatInstant(transaction.environment.clock.now())}});
    });
}

StockPaper deliveryOf(Transaction &transaction, const QString &orderId)
{
    const PurchaseOrder order = findOrder(transaction, orderId);
    if (order.storeId != transaction.meta.text(LocalMeta::StoreId))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 is for %2. Receive it on a till there.").arg(order.number, order.store));
    if (!order.isOpen())
        refuse(ErrorCode::Invalid, QObject::tr("Nothing more of %1 is expected.").arg(order.number));
    StockPaper paper{StockWork::Delivery,
                     {{"order", order.id}, {"order_number", order.number}, {"supplier", order.supplier}}};
    for (const OrderLine &line : order.lines) {
        if (line.outstanding().units > 0)
            paper.lines << StockLine{.product = Catalogue(transaction)
                                                    .byId(line.productId)
                                                    .value_or(Product{.id = line.productId, .name = line.name}),
                                     .quantity = line.outstanding(),
                                     .cost = line.cost,
                                     .expected = line.outstanding()};
    }
    return paper;
}

} // namespace evertill
