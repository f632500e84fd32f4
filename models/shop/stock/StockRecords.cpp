#include "models/shop/stock/StockRecords.h"

namespace evertill {

namespace {

QString recordName(Transaction &transaction, QStringView table, const QJsonValue &id)
{
    const Row record = transaction.rows.find(table, id.toString()).value_or(Row());
    return record.value(u"name").toString(record.value(u"code").toString());
}

QList<ListLine> paperLines(const Row &paper, const MoneyFormat &format)
{
    QList<ListLine> lines;
    for (const auto &item : paper.value(u"lines").toArray()) {
        const QJsonObject line = item.toObject();
        const UnitPrice cost = UnitPrice::fromStored(line.value(u"cost").toString());
        lines << ListLine{line.value(u"product_id").toString(), line.value(u"name").toString(),
                          line.contains(u"cost") ? QObject::tr("Cost %1").arg(format.price(cost)) : QString(),
                          format.quantity(Quantity::fromStored(line.value(u"qty").toString()))};
    }
    return lines;
}

QList<std::pair<QString, Quantity>> quantitiesIn(const Row &paper)
{
    QList<std::pair<QString, Quantity>> quantities;
    for (const auto &line : paper.value(u"lines").toArray())
        quantities.append({line[u"product_id"].toString(), Quantity::fromStored(line[u"qty"].toString())});
    return quantities;
}

/// Says on each line that arrived in another quantity what was sent. Gives whether there is one.
bool compareWithSent(QList<ListLine> &lines, const QList<ListLine> &arrived, const QString &none)
{
    QHash<QString, QString> came;
    for (const ListLine &line : arrived)
        came.insert(line.key, line.figure);
    bool differs = false;
    for (ListLine &line : lines) {
        if (const QString figure = came.contains(line.key) ? came.take(line.key) : none; figure != line.figure) {
            line.detail = QObject::tr("%1 sent").arg(std::exchange(line.figure, figure));
            differs = true;
        }
    }
    for (const ListLine &line : arrived) {
        if (came.contains(line.key))
            lines << ListLine{line.key, line.title, QObject::tr("%1 sent").arg(none), line.figure};
    }
    return differs || !came.isEmpty();
}

} // namespace

QList<ListLine> listStockRecords(Transaction &transaction, qsizetype count)
{
    QList<ListLine> headings;
    transaction.sql.each(
        "SELECT id, 0, arrived_at FROM deliveries UNION ALL SELECT id, 0, sent_at FROM supplier_returns UNION ALL SELECT id, to_store_id = ?1 AND NOT EXISTS (SELECT 1 FROM transfer_arrivals"
        " WHERE transfer_id = transfers.id), sent_at FROM transfers WHERE ?1 IN (from_store_id, to_store_id) ORDER BY 2 DESC, 3 DESC LIMIT ?2",
        {transaction.meta.text(LocalMeta::StoreId), count}, [&](const QSqlQuery &row) {
            headings << findStockRecord(transaction, row.value(0).toString()).value().heading;
        });
    return headings;
}

std::optional<StockRecord> findStockRecord(Transaction &transaction, const QString &id)
{
    const std::optional<Row> delivery = transaction.rows.find(u"deliveries", id);
    const std::optional<Row> sentBack = transaction.rows.find(u"supplier_returns", id);
    const std::optional<Row> paper = delivery   ? delivery
                                     : sentBack ? sentBack
                                                : transaction.rows.find(u"transfers", id);
    if (!paper)
        return std::nullopt;
    const ShopProfile shop = ShopProfile::read(transaction);
    StockRecord record{{id},
                       paperLines(*paper, shop.format()),
                       paper->value(u"attachment").toString(),
                       paper->value(u"attachment_name").toString()};
    record.heading.detail =
        dotted({shop.dateAndTime(parseInstant(paper->value(delivery ? u"arrived_at" : u"sent_at").toString())),
                recordName(transaction, staffTable, paper->value(u"staff_id")), paper->value(u"note").toString()});
    const QString supplier = recordName(transaction, u"suppliers", paper->value(u"supplier_id"));
    if (sentBack) {
        record.heading.title = QObject::tr("Return to %1").arg(supplier);
        return record;
    }
    if (delivery) {
        record.arrived = quantitiesIn(*delivery);
        record.heading.figure = transaction.rows.find(u"purchase_orders", paper->value(u"order_id").toString())
                                    .value_or(Row())
                                    .value(u"number")
                                    .toString();
        record.heading.title =
            supplier.isEmpty() ? QObject::tr("Delivery") : QObject::tr("Delivery from %1").arg(supplier);
        return record;
    }
    const bool isIncoming = paper->value(u"to_store_id") == shop.storeId;
    record.heading.title =
        isIncoming
            ? QObject::tr("Transfer from %1").arg(recordName(transaction, u"stores", paper->value(u"from_store_id")))
            : QObject::tr("Transfer to %1").arg(recordName(transaction, u"stores", paper->value(u"to_store_id")));
    const QList<Row> arrivals =
        transaction.rows.select(u"transfer_arrivals", "WHERE transfer_id = ? ORDER BY arrived_at", {id});
    record.isAwaited = isIncoming && arrivals.isEmpty();
    if (isIncoming)
        record.arrived = quantitiesIn(arrivals.value(0));
    if (arrivals.isEmpty())
        record.heading.figure = QObject::tr("On its way");
    else if (compareWithSent(record.lines, paperLines(arrivals.first(), shop.format()), shop.format().quantity({})))
        record.heading.figure = QObject::tr("Arrived, not as sent");
    else
        record.heading.figure = QObject::tr("Arrived");
    return record;
}

} // namespace evertill
