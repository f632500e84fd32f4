#include "sync/replica/Replica.h"

#include "sync/protocol/Limits.h"
#include "sync/replica/Migrations.h"

#include <QDeadlineTimer>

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
      m_sql(connectDurably(m_source, priority, mode)), m_rows(*m_sql, *m_source.schema)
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
        if (must(replica->read(needsMigration)))
            must(replica->write(migrateReplica));
        return replica;
    });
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
