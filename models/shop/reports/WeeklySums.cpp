#include "models/shop/reports/WeeklySums.h"

#include "models/shop/common/ShopProfile.h"
#include "models/shop/reports/WeekStore.h"

namespace evertill {

namespace {

/// Sums that another release, or another store, has made have another name.
QString nameOfSums(Transaction &transaction, const QString &summing)
{
    return fileHash((summing + storeOfReports(transaction).toString()).toUtf8()).left(12);
}

QSet<QString> summingsOf(const QList<ReportPart> &parts)
{
    QSet<QString> summings;
    for (const ReportPart &part : parts)
        summings << part.summing;
    return summings;
}

QList<ReportPart> allReportParts()
{
    QList<ReportPart> all;
    for (const QList<ReportPart> &parts : reportParts())
        all << parts;
    return all;
}

QString isoDay(QDate day)
{
    return day.toString(Qt::ISODate);
}

/// From the first Monday to the last Sunday.
DaySpan wholeWeeksIn(const DaySpan &days)
{
    return {days.first.addDays((8 - days.first.dayOfWeek()) % 7), days.last.addDays(-(days.last.dayOfWeek() % 7))};
}

/// The Mondays of the span's whole weeks that have sales.
QList<QDate> weeksWithSales(Transaction &transaction, const DaySpan &days)
{
    const DaySpan whole = wholeWeeksIn(days);
    QList<QDate> weeks;
    for (QDate from = whole.first; from < whole.last; from = weeks.last().addDays(7)) {
        const QDate day = transaction.sql
                              .value("SELECT min(business_day) FROM sales WHERE business_day BETWEEN ? AND ?",
                                     {isoDay(from), isoDay(whole.last)})
                              .toDate();
        if (!day.isValid())
            break;
        weeks << day.addDays(1 - day.dayOfWeek());
    }
    return weeks;
}

WeekStore::Rows sumOfWeek(Transaction &transaction, const QString &summing, QDate monday)
{
    return WeekStore::rowsOf(transaction.sql, summing,
                             {isoDay(monday), isoDay(monday.addDays(6)), storeOfReports(transaction)});
}

TableCheck checkSums(Replica &replica, Verifier::Mode mode)
{
    TableCheck check{"report_sums"};
    for (const QString &summing : summingsOf(allReportParts())) {
        must(replica.read([&](Transaction &transaction) {
            const WeekStore store(transaction.sql);
            const QString name = nameOfSums(transaction, summing);
            for (const QDate week : store.weeksOf(name) - store.outdatedWeeks())
                check.wrong += store.sums(week, name) == sumOfWeek(transaction, summing, week) ? 0 : 1;
        }));
    }
    if (check.wrong > 0 && mode == Verifier::Mode::Repair) {
        must(replica.write([](Transaction &transaction) { WeekStore(transaction.sql).forgetAll(); }));
        check.mended = check.wrong;
    }
    check.finding =
        check.mended > 0
            ? QObject::tr("The sums that this till keeps for its reports were wrong, and will be made again.")
            : QObject::tr("The sums that this till keeps for its reports differ from its sales.");
    return check;
}

/// Afterwards every week that has sums has good ones, and none are kept that no report uses.
void forgetOutdatedWeeks(Replica &replica)
{
    QSet<QString> names;
    WeekStore::Marks marks;
    QSet<QDate> outdated;
    const bool isTidy = must(replica.read([&](Transaction &transaction) {
        const WeekStore store(transaction.sql);
        for (const QString &summing : summingsOf(allReportParts()))
            names << nameOfSums(transaction, summing);
        marks = store.marks();
        outdated = store.outdatedWeeks();
        return marks.isCurrent();
    }));
    if (!isTidy)
        must(replica.write(
            [&](Transaction &transaction) { WeekStore(transaction.sql).moveMarks(marks, outdated, names); }));
}

/// A sale does not wait for it. After a few such tries the week is left for another time.
void sumAndKeep(Replica &replica, const QString &summing, QDate week)
{
    constexpr int mostTries = 5;
    QString name;
    WeekStore::Marks marks;
    const WeekStore::Rows rows = must(replica.read([&](Transaction &transaction) {
        name = nameOfSums(transaction, summing);
        marks = WeekStore(transaction.sql).marks();
        return sumOfWeek(transaction, summing, week);
    }));
    for (int tries = 0; tries < mostTries; ++tries) {
        const Result<> kept = replica.write([&](Transaction &transaction) {
            WeekStore(transaction.sql).keep(marks, week, name, rows, [&] { return replica.source().lock->isWanted(); });
        });
        if (kept || kept.error().code != ErrorCode::Cancelled)
            return must(kept);
    }
}

} // namespace

QVariant storeOfReports(Transaction &transaction)
{
    return transaction.meta.hasServer() ? transaction.meta.text(LocalMeta::StoreId) : QVariant();
}

void readReport(Transaction &transaction, const QList<ReportPart> &parts, const DaySpan &days,
                const std::function<void(const QSqlQuery &)> &visit)
{
    const WeekStore store(transaction.sql);
    const QList<QDate> weeks = weeksWithSales(transaction, days);
    const QSet<QDate> outdated = weeks.isEmpty() ? QSet<QDate>() : store.outdatedWeeks();
    for (const ReportPart &part : parts) {
        const QString name = nameOfSums(transaction, part.summing);
        const QSet<QDate> good = store.weeksOf(name) - outdated;
        const auto lacking = std::ranges::find_if(weeks, [&](QDate week) { return !good.contains(week); });
        QStringList sources{part.summing};
        QVariantList values{isoDay(days.first), isoDay(days.last), storeOfReports(transaction)};
        if (lacking != weeks.begin()) {
            // The kept weeks run from ?4 to ?5. The days before them end with ?6, and those after begin with ?7.
            const QDate after = std::prev(lacking)->addDays(7);
            sources = {WeekStore::selectSums("?4", "?5", "?8"), QString(part.summing).replace("?2", "?6"),
                       QString(part.summing).replace("?1", "?7")};
            values << isoDay(weeks.first()) << isoDay(after.addDays(-1)) << isoDay(weeks.first().addDays(-1))
                   << isoDay(after) << name;
        }
        transaction.sql.each(QString("WITH summed (%1) AS (%2) ").arg(reportColumns, sources.join(" UNION ALL "))
                                 + part.naming.arg("summed"),
                             values, visit);
    }
}

Result<> sumWeeks(Replica &replica, const QList<ReportPart> &parts, const DaySpan &days,
                  const std::function<void()> &pause)
{
    return attempt([&] {
        const QList<QDate> weeks = must(replica.read([&](Transaction &transaction) {
            const QDate today = ShopProfile::read(transaction).businessDate(transaction.environment.clock.now());
            return weeksWithSales(transaction, {days.first, std::min(days.last, today.addDays(-1))});
        }));
        if (weeks.isEmpty())
            return;
        forgetOutdatedWeeks(replica);
        for (const QString &summing : summingsOf(parts)) {
            const QSet<QDate> kept = must(replica.read([&](Transaction &transaction) {
                return WeekStore(transaction.sql).weeksOf(nameOfSums(transaction, summing));
            }));
            for (const QDate week : weeks) {
                if (kept.contains(week))
                    continue;
                if (pause)
                    pause();
                sumAndKeep(replica, summing, week);
            }
        }
    });
}

Result<> sumAllWeeks(Replica &replica, const std::function<void()> &pause)
{
    return sumWeeks(replica, allReportParts(), {{1, 1, 1}, {9999, 1, 1}}, pause);
}

Result<Verification> verifyTill(Replica &replica, const ServerLink &link, Verifier::Mode mode)
{
    return attempt([&] {
        Verification found = must(Verifier(replica, link, mode).run());
        if (const TableCheck sums = checkSums(replica, mode); sums.wrong > 0)
            found.tables << sums;
        return found;
    });
}

} // namespace evertill
