#pragma once

#include "sync/server/intake/Submissions.h"
#include "sync/server/postgres/ServerContext.h"

#include <QMultiHash>

#include <map>

namespace evertill {

/// Who last set a field of a record.
struct FieldEdit
{
    Stamp stamp;
    QString deviceId;
    QString staffId;
    /// The valueDigest() of what that edit started from. Empty if that is not known.
    QString base;
};

/// The same for equal values of that column, and for any two times of deletion.
QString valueDigest(const Column &column, const QJsonValue &value);

inline QString idOf(const Row &row)
{
    return row.value(u"id").toString();
}

inline bool isDecided(const Row &conflict)
{
    return !isNull(conflict.value(u"resolved_at"));
}

/// What the server knows of a record's id, beyond the record.
enum class RowNote {
    None,
    Purged,  ///< It was deleted, and later removed for good.
    StandIn, ///< It was made from an edit that came first, and the entry that inserts it may still come.
};

/// The records that a batch of entries can affect, read set by set, changed in memory, and written set by set. It
/// lives inside the transaction that holds the tenant's lock.
class RecordSet
{
public:
    RecordSet(const ServerContext &context, QString tenantId) : m_context(context), m_tenantId(std::move(tenantId)) {}

    /// Reads the records that `entries` name, with their owners and open conflicts, those that hold the unique values
    /// they claim, and those that their deletes would cascade to.
    void load(const QList<const Incoming *> &entries);

    /// Reads more: the records with that value, and their open conflicts.
    void loadHolders(const Table &table, const QString &column, const QString &value);

    /// And the live records that those would take with them if they were deleted.
    void fetchDependants(const Table &owner, const QStringList &ids);

    /// Of those loaded or put.
    std::optional<Row> find(const Table &table, const QString &id) const;
    /// Those not deleted, in order of id. `column` is a unique one, an owner's, or a conflict's `row_id`.
    QList<Row> holding(const Table &table, const QString &column, const QString &value) const;
    /// The same for those that were deleted at that instant.
    QList<Row> deletedHolding(const Table &table, const QString &column, const QString &value,
                              const QJsonValue &when) const;
    void put(const Table &table, const Row &record);

    RowNote noteOn(const QString &id) const { return m_notes.value(id, RowNote::None); }
    void setNote(const QString &id, RowNote note);
    /// Whether that insert would meet another record under its id.
    bool isTaken(const Table &table, const Change &insert) const;

    std::optional<FieldEdit> lastEdit(const Table &table, const QString &id, const QString &field) const;
    void noteEdit(const Table &table, const QString &id, const QString &field, const FieldEdit &edit);
    /// {"till", "staff_id", "at"} for people: who last set that field, or else who last wrote the record.
    QJsonObject authorOf(const Table &table, const Row &record, const QString &field);
    QJsonObject describe(const FieldEdit &edit);

    /// What has been put since the last time.
    void write();

private:
    struct Record
    {
        Row row;
        bool isStored = false;
        bool isChanged = false;
    };
    using EditKey = std::tuple<QString, QString, QString>;

    /// Gives their ids. `condition` narrows them further.
    QStringList fetch(const Table &table, const QString &column, const QStringList &values,
                      const QString &condition = {});

    void fetchEdits(const QStringList &ids);
    void index(const Table &table, const Row &record);
    void writeTable(const Table &table, std::map<QString, Record> &records);
    void writeEdits();
    void fetchNotes(const QStringList &ids);
    void writeNotes();

    ServerContext m_context;
    QString m_tenantId;
    std::map<const Table *, std::map<QString, Record>> m_records;
    /// From a column and a value to the ids of the records that have ever had it.
    QMultiHash<std::pair<const Column *, QString>, QString> m_index;
    std::map<EditKey, FieldEdit> m_edits;
    std::map<EditKey, FieldEdit> m_newEdits;
    QHash<QString, RowNote> m_notes;
    QMap<QString, RowNote> m_newNotes;
    QHash<QString, QString> m_deviceNames;
    QHash<qint64, QString> m_staffOfChange;
};

} // namespace evertill
