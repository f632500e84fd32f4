#include "models/shop/stock/Movements.h"

#include "sync/replica/database/ServerTime.h"

namespace evertill {

namespace {

/// The last `local_id` of what the till held at that moment. All of it, unless the moment says otherwise.
qint64 lastHeldAt(Transaction &transaction, const Row &moment)
{
    return moment.contains(u"noted_after") ? transaction.sql
                                                 .value("SELECT local_id FROM stock_movements WHERE id = ?",
                                                        {moment.value(u"noted_after").toString()})
                                                 .toLongLong()
                                           : std::numeric_limits<qint64>::max();
}

Row withSpanOf(Transaction &transaction, Row moment, const QString &times, const QVariantList &values)
{
    moment.remove(u"noted_after");
    if (!moment.contains(u"effective_at"))
        return moment;
    transaction.sql.each(times, values, [&](const QSqlQuery &row) {
        const QString time = row.value(0).toString();
        moment.insert(u"seen_from", std::min(time, moment.value(u"seen_from").toString(time)));
        moment.insert(u"seen_until", std::max(time, moment.value(u"seen_until").toString(time)));
    });
    return moment;
}

} // namespace

Row movementMoment(Transaction &transaction)
{
    Row moment{{"moved_at", formatInstant(transaction.environment.clock.now())}};
    if (const auto corrected = serverTimeNow(transaction))
        moment.insert(u"effective_at", formatInstant(*corrected));
    return moment;
}

Row countMoment(Transaction &transaction)
{
    Row moment = movementMoment(transaction);
    moment.insert(u"noted_after",
                  transaction.sql.value("SELECT id FROM stock_movements ORDER BY local_id DESC LIMIT 1").toString());
    return moment;
}

Row withSeenSpan(Transaction &transaction, Row moment, const QString &productId)
{
    static const QString counts =
        "SELECT effective_at FROM stock_movements WHERE product_id = ?1 AND effective_at > ?2 AND counted IS NOT NULL"
        " UNION ALL SELECT effective_at FROM stock_job_lines WHERE id = 'count/' || ?1 AND effective_at > ?2";
    const QVariantList values{productId, moment.value(u"effective_at").toString()};
    return withSpanOf(transaction, std::move(moment), counts, values);
}

Row withSeenSpanOfCount(Transaction &transaction, Row moment, const QString &productId)
{
    const QVariantList values{productId, moment.value(u"effective_at").toString(), lastHeldAt(transaction, moment)};
    return withSpanOf(
        transaction, std::move(moment),
        "SELECT effective_at FROM stock_movements WHERE product_id = ? AND effective_at > ? AND +local_id <= ?",
        values);
}

bool hasLaterCount(Transaction &transaction, const Row &moment, const QString &productId)
{
    // With no server's time to go by, it was made on this till.
    return transaction.sql
        .value("SELECT 1 FROM stock_movements WHERE product_id = ? AND counted IS NOT NULL AND +local_id > ?"
               " AND coalesce(effective_at >= ?, 1)",
               {productId, lastHeldAt(transaction, moment),
                moment.contains(u"effective_at") ? moment.value(u"effective_at").toVariant() : QVariant()})
        .isValid();
}

QString movementInWords(const QString &reason)
{
    const QHash<QString, QString> words{{"sale", QObject::tr("Sold")},
                                        {"refund", QObject::tr("Returned")},
                                        {"import", QObject::tr("Imported")},
                                        {"edit", QObject::tr("Level typed in")},
                                        {"count", QObject::tr("Counted")},
                                        {"delivery", QObject::tr("Delivered")},
                                        {"dispatch", QObject::tr("Sent to another store")},
                                        {"arrival", QObject::tr("Came from another store")},
                                        {"damaged", QObject::tr("Damaged")},
                                        {"expired", QObject::tr("Expired")},
                                        {"lost", QObject::tr("Lost or stolen")},
                                        {"own_use", QObject::tr("Used by the shop")},
                                        {"found", QObject::tr("Found")},
                                        {"api", QObject::tr("Changed by another system")},
                                        // The server's own.
                                        {"merge", QObject::tr("Made one with another product")},
                                        {"late", QObject::tr("Kept true to the last count")},
                                        {"taken_in_twice", QObject::tr("A transfer was taken in twice")}};
    return words.value(reason, reason);
}

QList<ListLine> stockHistory(Transaction &transaction, const QString &productId, qsizetype count)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const MoneyFormat format = shop.format();
    QList<ListLine> lines;
    transaction.sql.each(
        "SELECT m.id, reason, moved_at, qty_delta, counted, m.note, (SELECT name FROM staff WHERE id = m.staff_id),"
        " (SELECT receipt FROM sales WHERE id = m.sale_id) FROM stock_movements m WHERE product_id = ?"
        " ORDER BY moved_at DESC, local_id DESC LIMIT ?",
        {productId, count}, [&](const QSqlQuery &row) {
            const auto text = [&](int column) { return row.value(column).toString(); };
            const Quantity moved{row.value(3).toLongLong()};
            const QString level = row.isNull(4) ? QString() : ": " + format.quantity({row.value(4).toLongLong()});
            lines << ListLine{text(0), movementInWords(text(1)) + level,
                              dotted({shop.dateAndTime(parseInstant(text(2))), text(6), text(7), text(5)}),
                              (moved.units > 0 ? "+" : "") + format.quantity(moved)};
        });
    return lines;
}

} // namespace evertill
