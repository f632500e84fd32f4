#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// An edit whose outbox entry is gone, as `sync_unconfirmed_edits` has it.
struct LostEdit
{
    qint64 sequence = 0;
    QString table;
    QString rowId;
    Row fields;
    Row old;
};

/// In order, with those that the server has taken and a restore may yet undo. A replay forgets them, so this comes
/// first.
QList<LostEdit> lostEdits(Transaction &transaction);

/// For an outbox that has lost entries to damage: makes entries for the device's work that the tables still show. The
/// server may have some of that already, and then stores nothing twice.
///
/// A device with no server gets a whole new outbox. On one with a server, the facts that do not name their device
/// cannot be told from those that were pulled, and are left to be offered after the next snapshot.
void requeueLostWork(Transaction &transaction, const QList<LostEdit> &edits);

/// Queues a record that was made on this device, and that the server is known to lack.
void requeueRecord(Transaction &transaction, const Table &table, const Row &record);

} // namespace evertill
