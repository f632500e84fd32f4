#include "sync/replica/database/Replica.h"

#include "sync/protocol/Description.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/Log.h"
#include "sync/replica/database/Indexes.h"
#include "sync/replica/database/Migrations.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QFile>

namespace evertill {

namespace {

std::unique_ptr<Sql> connectDurably(const ReplicaSource &source, WriteLock::Priority priority, Sql::Mode mode)
{
    const WriteLock::Hold hold(*source.lock, priority);
    auto sql = std::make_unique<Sql>(source.path, source.key, mode);
    if (sql->value("PRAGMA journal_mode = WAL").toString() != u"wal")
        refuse(
            ErrorCode::Storage,
            QObject::tr("%1 must be on a local disk: its file system cannot keep a write-ahead log.").arg(source.path));
    sql->run("PRAGMA synchronous = FULL");
    sql->run("PRAGMA fullfsync = ON");
    sql->value(QString("PRAGMA wal_autocheckpoint = %1").arg(limits::writeAheadPages));
    // Statements have small temporary needs. Replica::restoreIndexes() is the exception.
    sql->run("PRAGMA temp_store = MEMORY");
    return sql;
}

} // namespace

Replica::Replica(ReplicaSource source, Environment environment, WriteLock::Priority priority, Sql::Mode mode)
    : m_source(std::move(source)), m_environment(environment), m_priority(priority),
      m_sql(connectDurably(m_source, priority, mode))
{
    sizeCache(usualCacheKibibytes);
}

void Replica::sizeCache(int kibibytes)
{
    // If it fails, work is only slower.
    std::ignore = attempt([&] { m_sql->run(QString("PRAGMA cache_size = -%1").arg(kibibytes)); });
}

Replica::~Replica()
{
    const WriteLock::Hold hold(*m_source.lock, m_priority);
    m_sql.reset();
}

Result<std::unique_ptr<Replica>> Replica::open(const ReplicaSource &source, Environment environment,
                                               WriteLock::Priority priority, Sql::Mode mode)
{
    return attempt([&] {
        std::unique_ptr<Replica> replica(new Replica(source, environment, priority, mode));
        replica->recallLearnedTables();
        if (must(replica->read(needsMigration)))
            must(replica->write(migrateReplica));
        return replica;
    });
}

const Schema &Replica::schema() const
{
    const Schema *learned = m_source.learned->latest;
    return learned ? *learned : *m_source.schema;
}

RowStore &Replica::rows()
{
    if (const Schema &current = schema(); !m_rows || &m_rows->schema() != &current)
        m_rows = std::make_unique<RowStore>(*m_sql, current);
    return *m_rows;
}

void Replica::recallLearnedTables()
{
    if (m_source.learned->latest || m_sql->value("PRAGMA user_version").toInt() == 0)
        return;
    const QString tables =
        must(read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::LearnedTables); }));
    const WriteLock::Hold hold(*m_source.lock, m_priority);
    if (!tables.isEmpty())
        m_source.learned->latest = &m_source.learned->all.emplace_back(
            extendSchema(*m_source.schema, fromJsonText(tables.toUtf8()).toArray()));
}

Result<> Replica::learn(const QJsonArray &tables, const QString &hash)
{
    return attempt([&] {
        m_source.learned->latest = must(write([&](Transaction &transaction) {
            const Schema &wider = m_source.learned->all.emplace_back(extendSchema(*m_source.schema, tables));
            RowStore widerRows(transaction.sql, wider);
            Transaction widened{transaction.sql, widerRows, transaction.meta, transaction.environment};
            addLearnedTables(widened);
            transaction.meta.set(LocalMeta::LearnedTables, QString::fromUtf8(toJsonText(tables)));
            transaction.meta.set(LocalMeta::LearnedHash, hash);
            return &wider;
        }));
    });
}

void Replica::noteFailure(const Error &error) const
{
    if (error.code == ErrorCode::Damaged || error.code == ErrorCode::DiskFull || error.code == ErrorCode::Storage)
        logFailure("The database failed", error);
    if (error.code == ErrorCode::Damaged)
        std::ignore = QFile(m_source.damageMark()).open(QIODevice::WriteOnly);
}

Result<> Replica::restoreIndexes()
{
    return attempt([&] {
        if (!must(read([&](Transaction &transaction) { return lacksIndexes(transaction.sql, schema()); })))
            return;
        // A sort that outgrows the cache then goes on in a ScratchFile, so memory does not grow with the table.
        m_sql->run("PRAGMA temp_store = FILE");
        const auto back =
            qScopeGuard([&] { std::ignore = attempt([&] { m_sql->run("PRAGMA temp_store = MEMORY"); }); });
        for (const Table &table : schema().tables())
            must(write([&](Transaction &transaction) { addMissingIndexes(transaction.sql, table); }));
    });
}

void Replica::checkpoint()
{
    const WriteLock::Hold hold(*m_source.lock, m_priority);
    std::ignore = attempt([&] { m_sql->value("PRAGMA wal_checkpoint(PASSIVE)"); });
}

Result<> Replica::writeInSlices(const std::function<bool(Transaction &)> &step,
                                const std::function<void(Transaction &)> &endSlice)
{
    using namespace std::chrono;
    return attempt([&] {
        for (bool more = true; more;) {
            QElapsedTimer held;
            bool wasFull = false;
            must(write([&](Transaction &transaction) {
                held.start();
                const QDeadlineTimer slice(m_isAlone ? limits::loneWriteSlice : m_sliceWork, Qt::PreciseTimer);
                do {
                    more = step(transaction);
                    wasFull = slice.hasExpired();
                } while (more && !wasFull && !m_source.lock->isWanted());
                endSlice(transaction);
            }));
            if (m_isAlone)
                continue;
            // A third, since the checkpoint after a slice can take several times as long as the slice.
            constexpr nanoseconds aim = limits::writeSlice / 3;
            if (wasFull)
                m_sliceWork = std::clamp<microseconds>(
                    m_sliceWork * aim.count() / std::max<qint64>(1, held.nsecsElapsed()), 1ms, limits::writeSlice);
            if (wasFull || more)
                checkpoint();
        }
    });
}

} // namespace evertill
