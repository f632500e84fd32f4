#include "sync/client/Puller.h"

#include "sync/client/LogPage.h"
#include "sync/client/SnapshotPage.h"
#include "sync/protocol/Handover.h"
#include "sync/replica/carrying/StoreTill.h"
#include "sync/replica/database/Indexes.h"
#include "sync/replica/outbox/Outbox.h"

#include <deque>
#include <future>

namespace evertill {

struct Puller::Place
{
    qint64 cursor = 0;
    QString mark;
    bool needsSnapshot = false;
    QStringList tables;
    qint64 days = 0;
    QString heldSince;
    SnapshotPage::Place snapshot;
    Outbox::Settled lastSettled;
    qint64 lastSequence = 0;
    /// Of the server's tables, as far as the device knows.
    QString schemaHash;
};

namespace {

/// Fetching goes on this far while the other thread commits.
constexpr size_t pagesAhead = 6;
/// With one that is being stored, and one just made.
constexpr size_t pagesInHand = pagesAhead + 2;

} // namespace

Result<Puller::Page> Puller::pullPage(const KeptData &wanted, const StopFlag *waitEnd,
                                      const std::function<void(qint64)> &meanwhile)
{
    return attempt([&] {
        const Place place = must(m_replica.read([&](Transaction &transaction) {
            const LocalMeta &meta = transaction.meta;
            return Place{meta.number(LocalMeta::LastChangeId),
                         meta.text(LocalMeta::LastChangeMark),
                         needsSnapshot(transaction),
                         meta.list(LocalMeta::CursorTables),
                         meta.number(LocalMeta::CursorDays),
                         meta.text(LocalMeta::HeldSince),
                         {meta.list(LocalMeta::SnapshotTables), meta.text(LocalMeta::SnapshotAfter),
                          meta.text(LocalMeta::LastChangeMark)},
                         Outbox(transaction).lastSettled(),
                         Outbox(transaction).lastSequence(),
                         meta.text(LocalMeta::LearnedHash).isEmpty() ? m_replica.schema().syncedHash()
                                                                     : meta.text(LocalMeta::LearnedHash)};
        }));
        if (place.needsSnapshot)
            return startSnapshot(place, wanted);
        if (!place.snapshot.tables.isEmpty())
            return snapshotPage(place, meanwhile);
        const bool isAsWanted = place.tables == wanted.names(m_replica.schema()) && place.days == wanted.days;
        return isAsWanted ? logPage(place, waitEnd, meanwhile) : changeKeptData(place, wanted);
    });
}

bool Puller::needsSnapshot(Transaction &transaction)
{
    return transaction.meta.text(LocalMeta::CursorSchema) != transaction.rows.schema().syncedHash();
}

bool Puller::mustPushFirst() const
{
    return must(m_replica.read(mayHaveBeenCarried));
}

Result<> Puller::acknowledge()
{
    return attempt([&] {
        const qint64 cursor = must(
            m_replica.read([](Transaction &transaction) { return transaction.meta.number(LocalMeta::LastChangeId); }));
        const auto now = m_replica.environment().clock.uptime().length;
        if (cursor == m_acknowledged || (m_acknowledgedAt && now - *m_acknowledgedAt < limits::contactRecordInterval))
            return;
        must(m_link.post("/sync/ack",
                         toJsonText(QJsonObject{
                             {"cursor", cursor},
                             {"release", EVERTILL_VERSION},
                             {"abilities", QJsonArray::fromStringList(m_replica.schema().conduct().abilities)}})));
        m_acknowledged = cursor;
        m_acknowledgedAt = now;
    });
}

Result<BulkJson> Puller::fetch(const Place &place, const QString &route, QUrlQuery query, const char *arrayName,
                               const StopFlag *waitEnd) const
{
    query.addQueryItem("last_settled_id", place.lastSettled.outboxId);
    query.addQueryItem("last_settled_change", QString::number(place.lastSettled.changeId));
    query.addQueryItem("last_seq", QString::number(place.lastSequence));
    return m_link.getBulk(route, query, arrayName, waitEnd);
}

bool Puller::learnTablesOf(const Place &place, const QJsonObject &reply)
{
    if (reply.value(u"schema_hash").toString(place.schemaHash) == place.schemaHash)
        return false;
    if (learnTables() == place.schemaHash)
        refuse(ErrorCode::Unavailable, QObject::tr("The server's tables are being changed. Try again shortly."));
    return true;
}

QString Puller::learnTables()
{
    const QJsonObject reply = must(m_link.get("/sync/schema"));
    QString hash = reply.value(u"schema_hash").toString();
    if (hash.isEmpty() || reply.value(u"tables").toArray().isEmpty())
        m_link.refuseReply(QObject::tr("no tables"));
    must(m_replica.learn(reply.value(u"tables").toArray(), hash));
    return hash;
}

Puller::Page Puller::startSnapshot(const Place &place, const KeptData &wanted)
{
    // The cursor is fixed before the first page, and whatever changes meanwhile is replayed from it afterwards.
    const QJsonObject reply = must(fetch(place, "/sync/snapshot", {}, "rows")).fields();
    if (learnTablesOf(place, reply))
        return {.more = true};
    const qint64 cursor = reply.value(u"cursor").toInteger(-1);
    if (cursor < 0)
        m_link.refuseReply(QObject::tr("no cursor"));
    must(m_replica.write([&](Transaction &transaction) {
        transaction.meta.set(LocalMeta::LastChangeId, cursor);
        transaction.meta.set(LocalMeta::LastChangeMark, reply.value(u"mark").toString());
        transaction.meta.set(LocalMeta::CursorSchema, m_replica.schema().syncedHash());
        transaction.meta.set(LocalMeta::CursorTables, wanted.names(m_replica.schema()));
        transaction.meta.set(LocalMeta::CursorDays, wanted.days);
        // As far back as it holds facts already, so that none is forgotten before the server is known to have it.
        const QString firstDay = wanted.firstDay(transaction.environment.clock.now(), m_link.serverTime());
        transaction.meta.set(LocalMeta::HeldSince,
                             place.tables.isEmpty() ? firstDay : std::min(firstDay, place.heldSince));
        transaction.meta.set(LocalMeta::Resending, QString());
        transaction.sql.run("DELETE FROM sync_absent");
        transaction.sql.run("UPDATE credential_cache SET as_of = min(as_of, ?)", {cursor});
        transaction.meta.set(LocalMeta::SnapshotTables, wanted.names(m_replica.schema()));
        transaction.meta.set(LocalMeta::SnapshotAfter, QString());
        observeStamp(transaction.meta, reply.value(u"stamp").toString());
    }));
    return {.more = true};
}

/// The cursor stays where it is, and what it skipped is fetched as of there.
Puller::Page Puller::changeKeptData(const Place &place, const KeptData &wanted)
{
    const Schema &schema = m_replica.schema();
    const QString firstDay = wanted.firstDay(m_replica.environment().clock.now(), m_link.serverTime());
    const bool goesFurtherBack = wanted.days > place.days && firstDay < place.heldSince;
    QStringList skipped = wanted.names(schema);
    skipped.removeIf([&](const QString &name) {
        return place.tables.contains(name) && (!goesFurtherBack || schema.table(name).datedBy.isEmpty());
    });
    must(m_replica.write([&](Transaction &transaction) {
        transaction.meta.set(LocalMeta::CursorTables, wanted.names(schema));
        transaction.meta.set(LocalMeta::CursorDays, wanted.days);
        transaction.meta.set(LocalMeta::SnapshotTables, skipped);
        if (goesFurtherBack)
            transaction.meta.set(LocalMeta::HeldSince, firstDay);
    }));
    return {.more = true};
}

Result<BulkJson> Puller::fetchSnapshot(const Place &place) const
{
    return fetch(place, "/sync/snapshot",
                 {{"table", m_replica.schema().table(place.snapshot.tables.first()).name},
                  {"after", place.snapshot.after},
                  {"cursor", QString::number(place.cursor)},
                  {"mark", place.snapshot.mark},
                  {"since", place.heldSince},
                  {"with_kept", "1"}},
                 "rows");
}

SnapshotPage Puller::readSnapshot(const Place &place, const BulkJson &reply) const
{
    return {m_replica.schema().table(place.snapshot.tables.first()), place.snapshot, reply, m_link, place.cursor > 0};
}

Puller::Page Puller::snapshotPage(const Place &place, const std::function<void(qint64)> &meanwhile)
{
    const Result<BulkJson> fetched = fetchSnapshot(place);
    // A restored server may no longer have a table that was learned from it.
    if (fetched ? learnTablesOf(place, fetched->fields())
                : fetched.error().code == ErrorCode::NotFound && learnTables() != place.schemaHash)
        return {.more = true};
    std::optional<SnapshotPage> page = readSnapshot(place, must(fetched));
    if (mustPushFirst())
        return {.more = true};
    return m_replica.isAlone() ? streamSnapshot(place, std::move(*page), meanwhile)
                               : must(storeSnapshot([&] { return std::exchange(page, std::nullopt); }));
}

Result<Puller::Page> Puller::storeSnapshot(const std::function<std::optional<SnapshotPage>()> &next)
{
    Page stored{.more = true};
    std::optional<SnapshotPage> page = next();
    const auto step = [&](Transaction &transaction) {
        if (page && page->opensLargeTable() && m_replica.isAlone())
            pauseIndexes(transaction.sql, page->table());
        if (page && !page->isStored()) {
            ++stored.checked;
            stored.rows += page->storeNext(transaction) ? 1 : 0;
        }
        if (page && page->isStored()) {
            page->notePlace(transaction);
            page = next();
        }
        return page.has_value();
    };
    return attempt([&] {
        must(m_replica.writeInSlices(step, [&](Transaction &transaction) {
            if (page)
                page->notePlace(transaction);
        }));
        return stored;
    });
}

/// Another thread has the replica meanwhile, and stores each page while this one fetches the next.
Puller::Page Puller::streamSnapshot(Place place, SnapshotPage page, const std::function<void(qint64)> &meanwhile)
{
    Handover<SnapshotPage> pages(pagesAhead);
    auto stored = std::async(std::launch::async, [&] {
        const auto end = qScopeGuard([&] { pages.close(); });
        return storeSnapshot([&] { return pages.take(); });
    });
    const Result<> fetching = attempt([&] {
        const auto end = qScopeGuard([&] { pages.close(); });
        // Copies share their rows, so these have this thread free what it made, and spare the busier one.
        std::deque<SnapshotPage> given;
        for (qint64 rows = 0;;) {
            place.snapshot = page.nextPlace();
            if (rows += page.size(); meanwhile && page.size() > 0)
                meanwhile(rows);
            given.push_back(page);
            if (given.size() > pagesInHand)
                given.pop_front();
            if (!pages.give(std::move(page)) || place.snapshot.tables.isEmpty())
                return;
            // Other tables than those known are for the next call to learn.
            const Result<BulkJson> reply = fetchSnapshot(place);
            if (reply ? reply->fields().value(u"schema_hash").toString(place.schemaHash) != place.schemaHash
                      : reply.error().code == ErrorCode::NotFound)
                return;
            page = readSnapshot(place, must(reply));
        }
    });
    // After a failure of the disk they are left for the next start.
    Page whole = must(stored.get());
    const Result<> indexed = m_replica.restoreIndexes();
    must(fetching);
    must(indexed);
    return whole;
}

Puller::Page Puller::logPage(const Place &place, const StopFlag *waitEnd, const std::function<void(qint64)> &meanwhile)
{
    for (const bool skipOwn : {true, false}) {
        const BulkJson reply = fetchLog(place, skipOwn, skipOwn ? waitEnd : nullptr);
        if (learnTablesOf(place, reply.fields()))
            break;
        LogPage page(m_replica.schema(), place.cursor, reply, m_link);
        if (reply.fields().value(u"new_cursor").toInteger() == place.cursor)
            return {};
        if (mustPushFirst())
            break;
        if (skipOwn && !must(m_replica.read([&](Transaction &transaction) { return page.lacksNothing(transaction); })))
            continue;
        return storeLog(place, std::move(page), meanwhile);
    }
    return {.more = true};
}

/// After a backlog each page of the log changes most pages of the stock levels, and every commit encrypts those again.
/// So a replica that works alone stores page after page in one transaction.
Puller::Page Puller::storeLog(const Place &place, LogPage page, const std::function<void(qint64)> &meanwhile)
{
    qint64 earlierRows = 0;
    Result<std::optional<LogPage>> next = std::optional<LogPage>();
    const auto step = [&](Transaction &transaction) {
        if (*next) {
            earlierRows += page.newRows();
            page = *std::exchange(*next, std::nullopt);
        }
        if (!page.isStored())
            page.storeNext(transaction);
        if (!page.isStored() || !page.leavesMore() || !m_replica.isAlone())
            return !page.isStored();
        page.notePlace(transaction);
        if (meanwhile)
            meanwhile(earlierRows + page.newRows());
        next = followingPage(transaction, place);
        return next && *next;
    };
    must(m_replica.writeInSlices(step, [&](Transaction &transaction) { page.notePlace(transaction); }));
    if (!next)
        throw Refusal(next.error());
    return {.rows = earlierRows + page.newRows(), .more = page.leavesMore(), .cursorMoved = true};
}

Result<std::optional<LogPage>> Puller::followingPage(Transaction &transaction, Place place) const
{
    place.cursor = transaction.meta.number(LocalMeta::LastChangeId);
    place.mark = transaction.meta.text(LocalMeta::LastChangeMark);
    Result<std::optional<LogPage>> page = attempt([&]() -> std::optional<LogPage> {
        const BulkJson reply = fetchLog(place, true, nullptr);
        if (reply.fields().value(u"schema_hash").toString(place.schemaHash) != place.schemaHash
            || reply.fields().value(u"new_cursor").toInteger() == place.cursor)
            return std::nullopt;
        return LogPage(m_replica.schema(), place.cursor, reply, m_link);
    });
    if (page && *page && (mayHaveBeenCarried(transaction) || !(*page)->lacksNothing(transaction)))
        return std::optional<LogPage>();
    return page;
}

BulkJson Puller::fetchLog(const Place &place, bool skipOwn, const StopFlag *waitEnd) const
{
    QUrlQuery query{{"cursor", QString::number(place.cursor)}, {"mark", place.mark}, {"skip_own", skipOwn ? "1" : "0"}};
    if (place.tables != m_replica.schema().syncedNames())
        query.addQueryItem("tables", place.tables.join(u','));
    if (waitEnd)
        query.addQueryItem("wait", QString::number(limits::longestWait.count()));
    query.addQueryItem("schema_hash", place.schemaHash);
    return must(fetch(place, "/sync/pull", query, "entries", waitEnd));
}

} // namespace evertill
