#include "models/shop/reports/ReportSource.h"

#include "models/schema/chain/ChainQueries.h"
#include "models/shop/common/EntryKinds.h"
#include "models/shop/common/FirstFew.h"
#include "models/shop/common/Plural.h"
#include "models/shop/common/Stores.h"
#include "models/shop/reports/WeeklySums.h"
#include "sync/client/ServerLink.h"
#include "sync/replica/outbox/Outbox.h"

#include <QSqlRecord>

namespace evertill {

namespace {

std::function<void(const QSqlQuery &)> appendingTo(QList<QStringList> &rows)
{
    return [&rows](const QSqlQuery &each) {
        const qsizetype count = rows.isEmpty() ? each.record().count() : rows.first().size();
        QStringList &row = rows.emplaceBack();
        for (int column = 0; column < count; ++column)
            row << each.value(column).toString();
    };
}

} // namespace

ReportSource::ReportSource(Replica &replica, Transport &transport, Staff staff, ReportScope scope)
    : m_replica(replica), m_transport(transport), m_staff(std::move(staff)), m_scope(std::move(scope))
{
    m_shop = must(replica.read([&](Transaction &transaction) {
        m_staff.mustBeAbleToReadBooks(transaction, QObject::tr("see reports"));
        if (m_scope.asksServer && !worksIn(storesOfPerson(transaction, m_staff.id), m_scope.storeId))
            refuse(ErrorCode::Denied,
                   QObject::tr("You can see the reports of your own stores only. Choose one of those."));
        return ShopProfile::read(transaction);
    }));
}

QList<QStringList> ReportSource::rows(const QString &report)
{
    if (!m_scope.to.isValid() || (m_scope.from.isValid() && m_scope.from > m_scope.to))
        refuse(ErrorCode::Invalid, QObject::tr("The first day is after the last."));
    const DaySpan days{m_scope.from.isValid() ? m_scope.from : QDate(1, 1, 1), m_scope.to};
    const QList<ReportPart> parts = reportParts().value(report);
    if (m_scope.asksServer || parts.isEmpty())
        return rows(report, {days.first.toString(Qt::ISODate), days.last.toString(Qt::ISODate)});
    // On a full disk the report is only slower.
    std::ignore = sumWeeks(m_replica, parts, days);
    QList<QStringList> found;
    must(m_replica.read([&](Transaction &transaction) { readReport(transaction, parts, days, appendingTo(found)); }));
    return found;
}

QList<QStringList> ReportSource::rows(const QString &report, const QStringList &values)
{
    QList<QStringList> found;
    if (m_scope.asksServer) {
        QJsonArray given = QJsonArray::fromStringList(values);
        given.append(textOrNull(m_scope.storeId));
        const QJsonObject body{{"staff_token", m_staff.token}, {"report", report}, {"values", given}};
        const QJsonObject reply = must(must(ServerLink::of(m_replica, m_transport)).post("/reports", toJsonText(body)));
        m_tills = tillsIn(reply);
        m_serverTime = parseInstant(reply.value(u"server_time").toString());
        for (const auto &row : reply.value(u"rows").toArray())
            found << row.toVariant().toStringList();
        return found;
    }
    static const QMap<QString, QString> ofChain = chainQueries(SqlDialect::Till);
    must(m_replica.read([&](Transaction &transaction) {
        transaction.sql.each(ofChain.value(report), QVariant(values).toList() << storeOfReports(transaction),
                             appendingTo(found));
    }));
    return found;
}

QList<Till> ReportSource::silentTills() const
{
    QList<Till> silent = m_tills;
    silent.removeIf([&](const Till &till) {
        return till.code == m_shop.tillCode() || !till.mayHoldBack(m_scope.to, m_serverTime, m_shop);
    });
    return silent;
}

QString ReportSource::gapsOfServer(Transaction &transaction) const
{
    constexpr qsizetype mostNamed = 5;
    QStringList sentences;
    if (const qint64 waiting = Outbox(transaction).pendingCount(saleEntry); waiting > 0)
        sentences << plural(waiting, QObject::tr("It lacks 1 sale that this till has still to send."),
                            QObject::tr("It lacks %L1 sales that this till has still to send."));
    QStringList named;
    for (const Till &till : silentTills())
        named << QString("%1 (%2)").arg(till.code, m_shop.dateAndTime(till.lastSeen));
    if (!named.isEmpty())
        sentences << QObject::tr("It lacks whatever these tills have not sent since they were last heard: %1.")
                         .arg(firstFew(named, mostNamed, named.size()));
    return sentences.join(u' ');
}

QString ReportSource::coverageOfServer(Transaction &transaction) const
{
    const QString source = m_scope.storeId.isEmpty()
                               ? QObject::tr("All stores, from the server.")
                               : QObject::tr("%1, from the server.").arg(storeTitle(transaction, m_scope.storeId));
    return (source + u' ' + gapsOfServer(transaction)).trimmed();
}

QString ReportSource::coverage() const
{
    return must(m_replica.read([&](Transaction &transaction) -> QString {
        if (!transaction.meta.hasServer())
            return {};
        if (m_scope.asksServer)
            return coverageOfServer(transaction);
        const QDate since = QDate::fromString(transaction.meta.text(LocalMeta::HeldSince), Qt::ISODate);
        QString held =
            QObject::tr("Only what this till holds: the sales of %1, with its other tills' as far as they have synced.")
                .arg(m_shop.storeCode);
        if (since.isValid() && (!m_scope.from.isValid() || m_scope.from < since))
            held += u' '
                    + QObject::tr("It holds none from before %1.")
                          .arg(m_shop.rules.locale.toString(since, QLocale::ShortFormat));
        return held;
    }));
}

Figures ReportSource::labelled(Figures figures) const
{
    figures.coverage = (coverage() + u' ' + figures.coverage).trimmed();
    figures.store = must(m_replica.read([&](Transaction &transaction) { return storeTitle(transaction, storeId()); }));
    if (m_scope.asksServer)
        figures.gaps = must(m_replica.read([&](Transaction &transaction) { return gapsOfServer(transaction); }));
    figures.from = m_scope.from;
    figures.to = m_scope.to;
    return figures;
}

} // namespace evertill
