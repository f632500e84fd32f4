#pragma once

#include "models/retail/Money.h"
#include "sync/replica/database/Replica.h"
#include "sync/replica/recovery/Rebuild.h"
#include "tests/support/Testing.h"

#include <QTemporaryDir>

namespace evertill {

/// One machine, with a real replica. Its calls throw a Refusal.
class SimTill
{
public:
    /// The database's files as they are on the disk, by suffix.
    using Disk = QMap<QString, QByteArray>;

    /// With a new database, if the disk is empty.
    SimTill(const DatabaseKey &key, Random &random, const Disk &disk);

    Replica &replica() { return *m_replica; }
    /// As a crash would leave it.
    Disk disk() const;
    void restartFrom(const Disk &disk);
    /// Rebuilds it from what `harm` leaves of its database. If that is refused, the harm is undone.
    Result<Rebuilt> rebuildAfter(const std::function<void(QByteArray &)> &harm);

    template <class Work>
    auto read(Work work)
    {
        return must(m_replica->read(work));
    }
    bool hasServer()
    {
        return read([](Transaction &transaction) { return transaction.meta.hasServer(); });
    }
    bool knowsItIsRevoked()
    {
        return read([](Transaction &transaction) { return !transaction.meta.text(LocalMeta::Revoked).isEmpty(); });
    }
    QStringList column(const QString &query);

    ManualClock clock;
    /// It reaches no server before this step.
    int offlineUntil = 0;
    bool isSyncing = false;
    /// In the trace.
    QChar letter;
    /// What it has taken unchecked since it last tried to sync, by the id of the card or the customer.
    QMap<QString, Money> unchecked;
    Disk backup;
    int backedUpAt = 0;
    /// The last step at which an entry of its settled.
    int sentAt = -1;

private:
    QTemporaryDir m_home;
    DatabaseKey m_key;
    Random &m_random;
    std::unique_ptr<Replica> m_replica;
};

} // namespace evertill
