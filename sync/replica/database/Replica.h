#pragma once

#include "sync/protocol/Environment.h"
#include "sync/replica/database/CommitListeners.h"
#include "sync/replica/database/LocalMeta.h"
#include "sync/replica/database/Reserve.h"
#include "sync/replica/database/RowStore.h"
#include "sync/replica/database/WriteLock.h"

#include <QJsonArray>
#include <QScopeGuard>
#include <atomic>
#include <list>

namespace evertill {

/// What Replica::read() and Replica::write() lend to their work. Anything done through it may throw a Refusal,
/// which rolls the transaction back and becomes the call's result.
struct Transaction
{
    Sql &sql;
    RowStore &rows;
    LocalMeta meta;
    Environment environment;
};

/// What the connections to a replica have learned of the server's tables.
struct LearnedSchemas
{
    /// Null if nothing.
    std::atomic<const Schema *> latest = nullptr;
    /// Earlier ones may still be in use. Changed under the WriteLock.
    std::list<Schema> all;
};

/// All that a thread needs to open its own connection to a replica.
struct ReplicaSource
{
    QString path;
    DatabaseKey key;
    /// This release's own.
    const Schema *schema;
    std::shared_ptr<WriteLock> lock = std::make_shared<WriteLock>();
    std::shared_ptr<LearnedSchemas> learned = std::make_shared<LearnedSchemas>();
    std::shared_ptr<CommitListeners> listeners = std::make_shared<CommitListeners>();

    /// This file appears when a connection finds the database damaged.
    QString damageMark() const { return path + "-damaged"; }
};

/// One thread's connection to a device's encrypted database. A write that succeeds is on the disk.
class Replica
{
public:
    /// Brings the database up to this release's format.
    static Result<std::unique_ptr<Replica>> open(const ReplicaSource &source, Environment environment,
                                                 WriteLock::Priority priority, Sql::Mode mode = Sql::Mode::Existing);
    ~Replica();
    Q_DISABLE_COPY_MOVE(Replica)

    const ReplicaSource &source() const { return m_source; }
    /// This release's, with what it has learned from the server.
    const Schema &schema() const;
    /// Adds the tables and columns that it lacks. `hash` is the server's name for that description.
    Result<> learn(const QJsonArray &tables, const QString &hash);
    Environment environment() const { return m_environment; }

    /// `work` sees one unchanging state, and never waits for a writer.
    template <class Work>
    auto read(Work &&work)
    {
        return transact("BEGIN", work);
    }

    template <class Work>
    auto write(Work &&work)
    {
        const WriteLock::Hold hold(*m_source.lock, m_priority);
        return transact("BEGIN IMMEDIATE", work);
    }

    /// Like write(), and on a full disk it takes room from the Reserve. It may run `work` twice.
    template <class Work>
    auto writeWithReserve(Work &&work)
    {
        auto result = write(work);
        if (result || result.error().code != ErrorCode::DiskFull)
            return result;
        // Under the lock, so that no sale takes that room.
        const WriteLock::Hold hold(*m_source.lock, m_priority);
        const Reserve reserve(m_source.path);
        if (!reserve.release())
            return result;
        const auto refill = qScopeGuard([&] { reserve.fill(); });
        return transact("BEGIN IMMEDIATE", work);
    }

    /// Does a long job as a series of short transactions, giving way to foreground writes between them. `step` does
    /// the next small piece and says whether any is left; `endSlice` runs before each commit.
    Result<> writeInSlices(const std::function<bool(Transaction &)> &step,
                           const std::function<void(Transaction &)> &endSlice);

    /// While what it gives lasts, this connection holds enough pages in memory for a long transaction.
    [[nodiscard]] auto withLargeCache()
    {
        constexpr int largeCacheKibibytes = 80'000;
        sizeCache(largeCacheKibibytes);
        return qScopeGuard([this] { sizeCache(usualCacheKibibytes); });
    }

    /// For as long as what it gives lasts, when nobody can be selling: long jobs then take the time that is quickest.
    [[nodiscard]] auto alone()
    {
        m_isAlone = true;
        return qScopeGuard([this] { m_isAlone = false; });
    }
    bool isAlone() const { return m_isAlone; }

    /// Makes those that pauseIndexes() has taken away. It can hold the lock for seconds.
    Result<> restoreIndexes();

    /// Moves what the write-ahead log holds into the database, so that no later commit has to. If it fails, one will.
    void checkpoint();

private:
    static constexpr int usualCacheKibibytes = 32'000;

    void sizeCache(int kibibytes);
    RowStore &rows();
    void recallLearnedTables();
    void noteFailure(const Error &error) const;
    Replica(ReplicaSource source, Environment environment, WriteLock::Priority priority, Sql::Mode mode);

    template <class Work>
    auto transact(const char *begin, Work &work)
    {
        auto result = attempt([&] {
            Transaction transaction{*m_sql, rows(), LocalMeta(*m_sql), m_environment};
            m_sql->run(begin);
            auto undo = qScopeGuard([&] { m_sql->rollBack(); });
            const auto commit = [&] {
                m_sql->checkLastRead();
                m_sql->run("COMMIT");
                undo.dismiss();
            };
            if constexpr (std::is_void_v<decltype(work(transaction))>) {
                work(transaction);
                commit();
            } else {
                auto outcome = work(transaction);
                commit();
                return outcome;
            }
        });
        if (const QSet<QString> written = m_sql->takeWritten(); result)
            m_source.listeners->announce(written);
        else
            noteFailure(result.error());
        return result;
    }

    ReplicaSource m_source;
    Environment m_environment;
    WriteLock::Priority m_priority;
    bool m_isAlone = false;
    /// The part of a slice that is left once the time of its commit is allowed for.
    std::chrono::microseconds m_sliceWork{5000};
    std::unique_ptr<Sql> m_sql;
    std::unique_ptr<RowStore> m_rows;
};

} // namespace evertill
