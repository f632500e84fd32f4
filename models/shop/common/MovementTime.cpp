#include "models/shop/common/MovementTime.h"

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

void widenSpan(Row &moment, const QString &time)
{
    moment.insert(u"seen_from", std::min(time, moment.value(u"seen_from").toString(time)));
    moment.insert(u"seen_until", std::max(time, moment.value(u"seen_until").toString(time)));
}

/// A wrong clock can date a count before the days whose movements the tills keep.
void allowForPruning(Transaction &transaction, Row &moment)
{
    using namespace std::chrono_literals;
    const QString effective = moment.value(u"effective_at").toString();
    if (effective.isEmpty())
        return;
    // What this till has pruned, it had seen too.
    if (const QString day = transaction.meta.text(LocalMeta::HeldSince); effective < day) {
        widenSpan(moment, formatInstant(parseInstant(effective) + 1ms));
        widenSpan(moment, day + "T00:00:00.000Z");
    }
    // Other tills keep it by this date, and can say that they have seen it only while they do.
    if (moment.value(u"moved_at").toString() < formatInstant(parseInstant(effective) - 24h))
        moment.insert(u"moved_at", effective);
}

Row withSpanOf(Transaction &transaction, Row moment, const QString &times, const QVariantList &values)
{
    moment.remove(u"noted_after");
    if (!moment.contains(u"effective_at"))
        return moment;
    transaction.sql.each(times, values, [&](const QSqlQuery &row) { widenSpan(moment, row.value(0).toString()); });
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
    allowForPruning(transaction, moment);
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

} // namespace evertill
