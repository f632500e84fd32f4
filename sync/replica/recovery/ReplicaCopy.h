#pragma once

#include "sync/replica/database/Replica.h"
#include "sync/replica/recovery/Salvage.h"

namespace evertill {

/// A new database under the same key, filled row by row from others. So it holds nothing that could not be read, and
/// its indexes are its own. Its calls throw a Refusal.
class ReplicaCopy
{
public:
    /// In a file of that name, which it replaces. The file goes with the object, unless it has been moved.
    ReplicaCopy(const ReplicaSource &like, const QString &path, Environment environment);
    ~ReplicaCopy();
    Q_DISABLE_COPY_MOVE(ReplicaCopy)

    // These add the rows that it lacks. `local_meta` comes first.

    /// Refuses if any cannot be read.
    void take(Sql &source, const QString &table);
    /// Says whether all of them could be read.
    bool take(Salvage &source, const QString &table);
    /// Every table but `local_meta`, once that has been filled.
    QStringList otherTables();
    Replica &replica() { return *m_replica; }
    /// Leaves one whole file, which builds its search index when it is first opened. Gives its path.
    QString close();

    /// Called between pieces of the work, which it may end with a Refusal.
    std::function<void()> pause = [] {};

private:
    QStringList columnsToTake(const QString &table);
    void removeFiles() const;

    ReplicaSource m_source;
    Environment m_environment;
    std::unique_ptr<Replica> m_replica;
};

} // namespace evertill
