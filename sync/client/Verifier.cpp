#include "sync/client/Verifier.h"

#include "sync/protocol/Checksum.h"
#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/inbox/Absences.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/replica/outbox/UnconfirmedSums.h"

namespace evertill {

bool Verification::isSound() const
{
    return std::ranges::all_of(
        tables, [](const TableCheck &check) { return check.wrong == check.mended && check.onlyHere == 0; });
}

QString Verification::describe() const
{
    QStringList sentences;
    qint64 rows = 0;
    for (const TableCheck &check : tables) {
        rows += check.rows;
        if (!check.finding.isEmpty()) {
            sentences << check.finding;
            continue;
        }
        const auto say = [&](qint64 count, const QString &one, const QString &many) {
            if (count > 0)
                sentences << (count == 1 ? one.arg(check.table) : many.arg(check.table).arg(count));
        };
        say(check.mended, QObject::tr("1 row of \"%1\" has been mended."),
            QObject::tr("%L2 rows of \"%1\" have been mended."));
        say(check.wrong - check.mended, QObject::tr("1 row of \"%1\" differs from the server's."),
            QObject::tr("%L2 rows of \"%1\" differ from the server's."));
        say(check.onlyHere, QObject::tr("This till keeps 1 row of \"%1\" that the server lacks."),
            QObject::tr("This till keeps %L2 rows of \"%1\" that the server lacks."));
    }
    if (std::ranges::any_of(tables, [](const TableCheck &check) { return check.onlyHere > 0; }))
        sentences << (hasRepaired ? QObject::tr("The next sync offers those to the server.")
                                  : QObject::tr("Mending has the next sync offer those to the server."));
    if (unsent > 0)
        sentences << (unsent == 1
                          ? QObject::tr("The server has not yet taken 1 change that was made here.")
                          : QObject::tr("The server has not yet taken %L1 changes that were made here.").arg(unsent));
    if (isBehind)
        sentences << QObject::tr("The server has changes that this till has not fetched yet.");
    if (matches())
        sentences << QObject::tr("All %L1 rows on this till match the server's.").arg(rows);
    return sentences.join(u'\n');
}

Result<Verification> Verifier::run()
{
    return attempt([&] {
        Verification found{.hasRepaired = m_mode == Mode::Repair};
        const QStringList names = must(m_replica.read([&](Transaction &transaction) {
            const LocalMeta &meta = transaction.meta;
            if (meta.text(LocalMeta::CursorSchema) != m_replica.schema().syncedHash()
                || !meta.text(LocalMeta::SnapshotTables).isEmpty())
                refuse(ErrorCode::Invalid, QObject::tr("This till has not finished fetching its data. Sync first."));
            m_cursor = meta.number(LocalMeta::LastChangeId);
            m_mark = meta.text(LocalMeta::LastChangeMark);
            m_since = meta.text(LocalMeta::HeldSince);
            found.unsent = Outbox(transaction).pendingCount() + Outbox(transaction).rejectedCount();
            return meta.list(LocalMeta::CursorTables);
        }));
        for (const QString &name : names)
            found.tables << checkTable(m_replica.schema().table(name));
        // Another device's key or address is none of the shop's data.
        QStringList ofShop = names;
        ofShop.removeAll(tillsTable);
        found.isBehind = isBehind(ofShop);
        return found;
    });
}

TableCheck Verifier::checkTable(const Table &table)
{
    TableCheck check{table.name};
    const auto checkRange = [&](const Range &range, const QString &checksum) {
        Checksum own;
        for (const Row &row :
             must(m_replica.read([&](Transaction &transaction) { return ownRows(transaction, table, range); }))) {
            own.add(table, row);
            ++check.rows;
        }
        if (own.toString() == checksum)
            return;
        const QMap<QString, Row> theirs = range.last.isEmpty() ? QMap<QString, Row>() : serverRows(table, range);
        const auto work = [&](Transaction &transaction) { compare(transaction, table, range, theirs, check); };
        must(m_mode == Mode::Repair ? m_replica.write(work) : m_replica.read(work));
    };

    QString after;
    for (bool more = true; more;) {
        const QJsonObject reply = must(m_link.get("/sync/checksums", queryFor(table, after)));
        const QJsonArray ranges = reply.value(u"ranges").toArray();
        more = reply.value(u"more").toBool();
        if (!reply.value(u"ranges").isArray() || reply.value(u"table") != table.name || (more && ranges.isEmpty()))
            m_link.refuseReply(QObject::tr("not the page that was asked for"));
        for (const auto &item : ranges) {
            const QString last = item.toObject().value(u"last").toString();
            if (last <= after)
                m_link.refuseReply(QObject::tr("ranges out of order"));
            checkRange({std::exchange(after, last), last}, item.toObject().value(u"checksum").toString());
        }
    }
    checkRange({after, {}}, Checksum().toString());

    if (table.kind == TableKind::Derived) {
        const auto recount = [&](Transaction &transaction) {
            return recountUnconfirmed(transaction, table, m_mode == Mode::Repair);
        };
        const qint64 miscounted = must(m_mode == Mode::Repair ? m_replica.write(recount) : m_replica.read(recount));
        check.wrong += miscounted;
        check.mended += m_mode == Mode::Repair ? miscounted : 0;
    }
    return check;
}

QUrlQuery Verifier::queryFor(const Table &table, const QString &after) const
{
    return {{"table", table.name},
            {"after", after},
            {"cursor", QString::number(m_cursor)},
            {"mark", m_mark},
            {"since", m_since}};
}

QList<Row> Verifier::ownRows(Transaction &transaction, const Table &table, const Range &range) const
{
    // Every id is ASCII, and so comes before this.
    QVariantList values{range.after.isEmpty() ? "" : range.after, range.last.isEmpty() ? "\x7f" : range.last};
    QString clause = "WHERE id > ? AND id <= ?";
    if (!m_since.isEmpty() && !table.datedBy.isEmpty()) {
        // Not "is recent": a part whose whole is missing must be looked at too.
        clause += " AND NOT " + m_replica.schema().dateCondition(table, "< ?");
        values << m_since;
    }
    return transaction.rows.select(table.name, clause, values);
}

QMap<QString, Row> Verifier::serverRows(const Table &table, const Range &range) const
{
    QMap<QString, Row> rows;
    QString after = range.after;
    for (bool more = true; more && after < range.last;) {
        QUrlQuery query = queryFor(table, after);
        query.addQueryItem("limit", QString::number(limits::rowsPerChecksum));
        const QJsonObject reply = must(m_link.get("/sync/snapshot", query));
        const QJsonArray page = reply.value(u"rows").toArray();
        if (!reply.value(u"rows").isArray() || reply.value(u"table") != table.name)
            m_link.refuseReply(QObject::tr("not the page that was asked for"));
        more = reply.value(u"more").toBool() && !page.isEmpty();
        for (const auto &item : page) {
            const Row row = table.inOwnNames(item.toObject());
            if (!table.check(row, Table::Unknown::Ignore) || row.value(u"id").toString() <= after)
                m_link.refuseReply(QObject::tr("a row that does not fit"));
            after = row.value(u"id").toString();
            if (after <= range.last)
                rows.insert(after, row);
        }
    }
    return rows;
}

void Verifier::compare(Transaction &transaction, const Table &table, const Range &range, QMap<QString, Row> theirs,
                       TableCheck &check)
{
    // In this transaction, since the till goes on selling.
    m_ownIdsThrough = Outbox(transaction).addUnconfirmedIds(m_ownIds, m_ownIdsThrough, m_cursor);
    if (const qint64 last = transaction.meta.number(LocalMeta::LastCarried);
        std::exchange(m_carriedThrough, last) != last)
        m_ownIds += CarriedEntries(transaction).shownIds();
    const bool repairs = m_mode == Mode::Repair;
    const auto count = [&] {
        ++check.wrong;
        check.mended += repairs ? 1 : 0;
    };

    for (const Row &own : ownRows(transaction, table, range)) {
        const QString id = own.value(u"id").toString();
        if (theirs.contains(id)) {
            if (Checksum::of(table, own) == Checksum::of(table, theirs.value(id)))
                theirs.remove(id);
        } else if (m_ownIds.contains(id) || (table.kind == TableKind::Derived && own.value(u"version") == 0)) {
            continue;
        } else if (!own.contains(u"version")) {
            ++check.onlyHere;
            if (repairs)
                noteAbsence(transaction, table, id);
        } else {
            count();
            if (repairs)
                transaction.rows.erase(table, id);
        }
    }
    for (const Row &row : std::as_const(theirs)) {
        // One that has changed since the cursor comes with the next pull.
        if (row.value(u"version").toInteger() > m_cursor || m_ownIds.contains(row.value(u"id").toString()))
            continue;
        count();
        if (repairs && !transaction.rows.insert(table, row))
            transaction.rows.replace(table, row);
    }
}

bool Verifier::isBehind(const QStringList &tables) const
{
    for (qint64 cursor = m_cursor;;) {
        const QJsonObject reply =
            must(m_link.get("/sync/pull", {{"cursor", QString::number(cursor)}, {"tables", tables.join(u',')}}));
        if (!reply.value(u"entries").toArray().isEmpty())
            return true;
        const qint64 reached = reply.value(u"new_cursor").toInteger();
        if (!reply.value(u"more").toBool() || reached <= std::exchange(cursor, reached))
            return false;
    }
}

} // namespace evertill
