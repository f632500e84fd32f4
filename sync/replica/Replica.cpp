#include "sync/replica/Replica.h"

#include "sync/protocol/Description.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/replica/Migrations.h"

#include <QDeadlineTimer>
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
    // Temporary files would not be encrypted.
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
    if (error.code == ErrorCode::Damaged)
        std::ignore = QFile(m_source.damageMark()).open(QIODevice::WriteOnly);
}

Result<> Replica::writeInSlices(const std::function<bool(Transaction &)> &step,
                                const std::function<void(Transaction &)> &endSlice)
{
    return attempt([&] {
        for (bool more = true; more;) {
            must(write([&](Transaction &transaction) {
                const QDeadlineTimer slice(limits::writeSlice);
                do {
                    more = step(transaction);
                } while (more && !slice.hasExpired() && !m_source.lock->isWanted());
                endSlice(transaction);
            }));
        }
    });
}

} // namespace evertill
