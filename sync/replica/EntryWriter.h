#pragma once

#include "sync/protocol/Entry.h"
#include "sync/replica/Replica.h"

namespace evertill {

/// The only way to change a synced table on a device. It checks each row as the server will, writes it, and puts
/// the changes in the outbox as one entry of the same transaction.
class EntryWriter
{
public:
    /// Runs `work` with a writer, then queues what it changed, if anything. See Outbox::append() for `kind`.
    static void record(Transaction &transaction, const QString &staffId, const QString &kind,
                       const std::function<void(EntryWriter &)> &work);

    /// Fills in the id unless `row` has one, the store, and the bookkeeping. Gives the id.
    QString insert(QStringView table, Row row);
    /// Sets `fields` of a record; a null clears one. False if they all held those values already.
    bool update(QStringView table, const QString &id, const Row &fields);

private:
    EntryWriter(Transaction &transaction, const QString &staffId);
    void touch(Row &record) const;

    Transaction &m_transaction;
    Entry m_entry;
    QString m_deviceId;
    QString m_storeId;
    QString m_now;
};

} // namespace evertill
