#pragma once

#include "sync/replica/Replica.h"

namespace evertill {

/// What became of a damaged database.
struct Rebuilt
{
    /// Where its files are now, as they were found.
    QString folder;
    /// The backup that filled in for the tables which could not be read in full. Empty if none did.
    QString backup;
    /// Some of the outbox could not be read, so work since that backup which the server has not had may be missing.
    bool mayLackWork = false;
    bool hasServer = false;

    /// For people.
    QString describe() const;
};

/// Sets the database aside, and puts a new one in its place: of all that can be read of it, and then of the newest
/// backup that opens. The next sync brings the rest. No connection to it may be open. If none of these says whose it
/// was, it stays in its place and the result is Damaged.
Result<Rebuilt> rebuildReplica(const ReplicaSource &source, Environment environment);

} // namespace evertill
