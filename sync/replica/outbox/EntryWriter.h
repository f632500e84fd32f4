#pragma once

#include "sync/protocol/Entry.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// The only way to change a synced table on a device. It checks each row as the server will, writes it, and puts
/// the changes in the outbox as one entry of the same transaction.
class EntryWriter
{
public:
    /// Runs `work` with a writer, then queues what it changed, if anything. See Outbox::append() for `kind`.
    static void record(Transaction &transaction, const QString &staffId, const QString &kind,
                       const std::function<void(EntryWriter &)> &work);

    /// Fills in the id unless `row` has one, the store, and the bookkeeping. `more` are further fields. Gives the id.
    QString insert(QStringView table, const Row &row, const Row &more = {});
    /// Sets `fields` of a record; a null clears one. False if they all held those values already.
    bool update(QStringView table, const QString &id, const Row &fields);
    /// Like update(), but also says that the fields which already hold those values were chosen to. If someone else
    /// has chosen otherwise, the server then notices.
    void decide(QStringView table, const QString &id, const Row &fields);
    /// Deletes a record softly, and those that it owns. One that is already deleted stays as it is.
    void remove(QStringView table, const QString &id);
    /// Brings a record back, with those that were deleted along with it.
    void restore(QStringView table, const QString &id);

private:
    EntryWriter(Transaction &transaction, const QString &staffId);
    Row existing(const Table &table, const QString &id) const;
    bool write(const Table &table, Row row, const Row &fields, bool listsAll);
    /// Of a record, and of those that it owns whose `deleted_at` is the same as its own.
    void setDeletedAt(const Table &table, const Row &record, const QJsonValue &when);
    void touch(Row &record) const;
    void addChange(const QByteArray &json);

    Transaction &m_transaction;
    /// Its changes are kept apart, as JSON with commas between.
    Entry m_entry;
    QByteArray m_changes;
    bool m_isNested = false;
    QString m_deviceId;
    QString m_storeId;
    QString m_now;
};

} // namespace evertill
