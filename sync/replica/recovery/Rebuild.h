#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// What became of a damaged database.
struct Rebuilt
{
    /// Where its files are now, as they were found.
    QString folder;
    /// The backup that filled in for the tables which could not be read in full. Empty if none did.
    QString backup;
    /// Both the outbox and the tables were damaged, so work since that backup which the server has not had may be
    /// missing.
    bool mayLackWork = false;
    bool hasServer = false;
    /// The tables that could not be read in full.
    QStringList torn;
    /// The facts that were left out because some of their parts could not be read.
    QList<Row> incomplete;

    /// For people.
    QString describe() const;
};

/// Sets the database aside, and puts a new one in its place: of all that can be read of it, and then of its backups.
/// The next sync brings the rest. No connection to it may be open. If these are not enough for a working device, it
/// stays in its place and the result is Damaged. `salt` is as for PageFile.
Result<Rebuilt> rebuildReplica(const ReplicaSource &source, Environment environment, const QByteArray &salt = {});

} // namespace evertill
