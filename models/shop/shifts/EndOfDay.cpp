#include "models/shop/shifts/EndOfDay.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/FirstFew.h"
#include "models/shop/shifts/Shifts.h"
#include "sync/client/TallyCheck.h"
#include "sync/replica/inbox/KeptData.h"
#include "sync/replica/outbox/Outbox.h"

namespace evertill {

namespace {

/// By the wall clock, so an end that a change of clocks skips has simply passed.
QDate lastEndedDay(const ShopProfile &shop, Instant now)
{
    const QDateTime local = shop.localTime(now);
    const QDate lastEnd = local.time() >= shop.dayEndsAt ? local.date() : local.date().addDays(-1);
    // An end in the small hours is that of the business day before.
    return shop.dayEndsAt <= shop.dayStartsAt && shop.dayStartsAt > QTime(0, 0) ? lastEnd.addDays(-1) : lastEnd;
}

QStringList daysToCheck(Transaction &transaction, const ShopProfile &shop, Instant now)
{
    const QString today = shop.businessDay(now);
    const bool wasAsked = !device::setting(transaction, device::endOfDayAsked).isEmpty();
    QStringList days;
    // Days after today come of a clock that was once wrong.
    transaction.sql.each("SELECT day FROM (SELECT business_day AS day, count(*) AS count FROM sales WHERE device_id = ?"
                         " AND (business_day <= ? OR business_day > ?) GROUP BY business_day) sold"
                         " LEFT JOIN day_checks checked ON checked.id = day"
                         " WHERE checked.problem IS NOT NULL OR checked.count IS NULL"
                         // A day that has been proven may since have been pruned in part.
                         " OR (checked.count <> sold.count AND day >= ?) ORDER BY day",
                         {transaction.meta.text(LocalMeta::DeviceId),
                          wasAsked ? today : lastEndedDay(shop, now).toString(Qt::ISODate), today,
                          "" + transaction.meta.text(LocalMeta::HeldSince)},
                         [&](const QSqlQuery &row) { days << row.value(0).toString(); });
    if (wasAsked && !days.contains(today))
        days << today;
    return days;
}

QString problemWith(const TallyCheck &tally, Transaction &transaction, const ShopProfile &shop)
{
    const MoneyFormat format = shop.format();
    const auto named = [&](const QStringList &ids) {
        constexpr qsizetype mostNamed = 50;
        QStringList receipts;
        for (const QString &id : ids.mid(0, mostNamed)) {
            const Row sale = transaction.rows.find(u"sales", id).value_or(Row());
            receipts << QString("%1 (%2)").arg(
                sale.value(u"receipt").toString(),
                format.amount(shop.rules.currency.fromStored(sale.value(u"total").toString())));
        }
        receipts.sort();
        return firstFew(receipts, mostNamed, ids.size());
    };
    QStringList sentences{QObject::tr("The server has %1 (%2).")
                              .arg(shop.rules.locale.toString(tally.serverCount),
                                   format.amount(shop.rules.currency.fromStored(tally.serverTotal)))};
    if (!tally.missing.isEmpty())
        sentences << QObject::tr("It lacks %1.").arg(named(tally.missing));
    if (!tally.different.isEmpty())
        sentences << QObject::tr("Its copy differs for %1.").arg(named(tally.different));
    if (!tally.onlyOnServer.isEmpty())
        sentences << QObject::tr("This till lacks %L1 of those.").arg(tally.onlyOnServer.size());
    return sentences.join(u' ');
}

/// For the owner's list of tills: the first that found a problem, or else the last. The day is proven whether or not it
/// arrives.
void tellProof(Replica &replica, const ServerLink &link, const QList<DayCheck> &checks, const Currency &currency)
{
    const auto faulty = std::ranges::find_if(checks, [](const DayCheck &each) { return !each.problem.isEmpty(); });
    const DayCheck &check = faulty == checks.end() ? checks.last() : *faulty;
    const QJsonObject proof{{"day", check.businessDay},
                            {"count", check.count},
                            {"total", currency.toString(check.total)},
                            {"agreed", check.problem.isEmpty()}};
    const qint64 cursor =
        must(replica.read([](Transaction &transaction) { return transaction.meta.number(LocalMeta::LastChangeId); }));
    std::ignore = link.post("/sync/ack", toJsonText(QJsonObject{{"cursor", cursor}, {"proof", proof}}));
}

/// Nothing goes that an open shift's report needs, or that a check has found fault with.
QString firstDayToKeep(Transaction &transaction, const ShopProfile &shop, Instant serverTime)
{
    QStringList days{KeptData::read(transaction).firstDay(transaction.environment.clock.now(), serverTime),
                     ShiftBook(transaction, shop.rules.currency).current().value_or(Shift()).businessDay,
                     transaction.sql.value("SELECT min(id) FROM day_checks WHERE problem IS NOT NULL").toString()};
    days.removeAll(QString());
    return std::ranges::min(days);
}

/// The shifts that are dated before `firstDay` and must stay, with all that was done in them: this till's latest, those
/// in which something recent was done, and those that their till opened after a recent one, when its clock was wrong.
QStringList shiftsToKeep(Transaction &transaction, const QString &firstDay, const QString &today)
{
    QString recentWork;
    const Schema &schema = transaction.rows.schema();
    for (const Table &table : schema.tables()) {
        if (const Column *shift = table.column(u"shift_id"); shift && shift->isKeeper)
            recentWork += QString(" OR EXISTS (SELECT 1 FROM %1 WHERE shift_id = shifts.id AND +%2)")
                              .arg(quoted(table.name), schema.dateCondition(table, ">= ?1"));
    }
    QStringList ids;
    transaction.sql.each("SELECT id FROM shifts WHERE business_day < ?1 AND ("
                         " (device_id = ?3 AND number = (SELECT max(number) FROM shifts WHERE device_id = ?3))"
                         " OR number > (SELECT min(number) FROM shifts earlier WHERE device_id = shifts.device_id"
                         "              AND business_day BETWEEN ?1 AND ?2)"
                             + recentWork + u')',
                         {firstDay, today, transaction.meta.text(LocalMeta::DeviceId)},
                         [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

} // namespace

QString DayCheck::describe(const ShopProfile &shop) const
{
    const QString sales = shop.rules.locale.toString(count);
    const QString amount = shop.format().amount(total);
    if (!problem.isEmpty())
        return QObject::tr("Sales on this till: %1 (%2). %3").arg(sales, amount, problem);
    if (count == 0)
        return QObject::tr("This till made no sales, and the server agrees.");
    return count == 1 ? QObject::tr("The one sale, %1, is on the server.").arg(amount)
                      : QObject::tr("All %1 sales, %2, are on the server.").arg(sales, amount);
}

bool endOfDayIsDue(Transaction &transaction)
{
    if (!ShopProfile::exists(transaction))
        return false;
    const QDate ended = lastEndedDay(ShopProfile::read(transaction), transaction.environment.clock.now());
    const QDate done = QDate::fromString(device::setting(transaction, device::lastEndedDay), Qt::ISODate);
    // The day before comes round again when the clocks go back across the day's end.
    return (ended != done && ended != done.addDays(-1))
           || !device::setting(transaction, device::endOfDayAsked).isEmpty();
}

QList<DayCheck> runEndOfDay(Replica &replica, const ServerLink &link)
{
    const Instant now = replica.environment().clock.now();
    ShopProfile shop;
    QString deviceId;
    QString request;
    const QStringList days = must(replica.read([&](Transaction &transaction) {
        shop = ShopProfile::read(transaction);
        deviceId = transaction.meta.text(LocalMeta::DeviceId);
        request = device::setting(transaction, device::endOfDayAsked);
        return daysToCheck(transaction, shop, now);
    }));

    QList<DayCheck> checks;
    for (const QString &day : days) {
        const TallyCheck tally = TallyCheck::run(replica, link, replica.schema().table(u"sales"),
                                                 {{"device_id", deviceId}, {"business_day", day}}, "total");
        const bool isFinal = must(replica.write([&](Transaction &transaction) {
            if (!tally.missing.isEmpty() && Outbox(transaction).pendingCount() > 0)
                return false;
            checks << DayCheck{day, now, tally.count, shop.rules.currency.fromStored(tally.total),
                               tally.matches() ? QString() : problemWith(tally, transaction, shop)};
            transaction.sql.run("DELETE FROM day_checks WHERE id = ?", {day});
            transaction.rows.put(u"day_checks", {{"id", day},
                                                 {"checked_at", formatInstant(now)},
                                                 {"count", tally.count},
                                                 {"total", tally.total},
                                                 {"problem", textOrNull(checks.last().problem)}});
            return true;
        }));
        if (!isFinal)
            return checks;
    }

    if (!checks.isEmpty())
        tellProof(replica, link, checks, shop.rules.currency);

    const QString firstDay = must(replica.write([&](Transaction &transaction) {
        const QString ended = lastEndedDay(shop, now).toString(Qt::ISODate);
        if (device::setting(transaction, device::lastEndedDay)
            != lastEndedDay(shop, now).addDays(1).toString(Qt::ISODate))
            device::setSetting(transaction, device::lastEndedDay, ended);
        if (device::setting(transaction, device::endOfDayAsked) == request)
            device::setSetting(transaction, device::endOfDayAsked, "");
        return firstDayToKeep(transaction, shop, link.serverTime());
    }));
    const QStringList shifts = must(replica.read(
        [&](Transaction &transaction) { return shiftsToKeep(transaction, firstDay, shop.businessDay(now)); }));
    // By the earlier clock, so that a wrong one only makes it keep more.
    must(prune(replica, firstDay, std::min(now, link.serverTime()), shifts));
    return checks;
}

QList<DayCheck> pastDayChecks(Transaction &transaction, const Currency &currency, qsizetype count)
{
    QList<DayCheck> checks;
    for (const Row &row :
         transaction.rows.select(u"day_checks", "ORDER BY problem IS NULL, local_id DESC LIMIT ?", {count})) {
        checks << DayCheck{row.value(u"id").toString(), parseInstant(row.value(u"checked_at").toString()),
                           row.value(u"count").toInteger(), currency.fromStored(row.value(u"total").toString()),
                           row.value(u"problem").toString()};
    }
    return checks;
}

} // namespace evertill
