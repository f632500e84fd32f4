#include "sync/replica/recovery/Requeue.h"

#include "sync/replica/outbox/Outbox.h"

#include <QUuid>

namespace evertill {

namespace {

/// Every other device applies an entry in one transaction.
constexpr qsizetype rowsPerRequeuedEntry = 25;

/// A record does not say who made it. The server takes a device's word for those who have given a password on it.
QString seniorPerson(Transaction &transaction)
{
    std::tuple<bool, Role, QString> best{false, Role::Nobody, {}};
    transaction.sql.each(
        "SELECT id IN (SELECT staff_id FROM credential_cache), role, id FROM staff WHERE deleted_at IS NULL"
        " UNION ALL SELECT 1, role, staff_id FROM credential_cache WHERE staff_id NOT IN (SELECT id FROM staff)",
        {}, [&](const QSqlQuery &row) {
            best = std::max(best, {row.value(0).toBool(), parseRole(row.value(1).toString()), row.value(2).toString()});
        });
    return std::get<QString>(best);
}

QString entryKindOf(const Table &table)
{
    return table.rebuilding.entryKind.isEmpty() ? QString("rebuilt") : table.rebuilding.entryKind;
}

Row withFields(Row record, const Row &fields)
{
    for (auto field = fields.begin(); field != fields.end(); ++field)
        setField(record, field.key(), *field);
    return record;
}

/// An edit from before `old` was stored starts from nothing, and so goes to review unless the server agrees.
LostEdit storedEdit(const QSqlQuery &row)
{
    LostEdit edit{row.value(0).toLongLong(), row.value(1).toString(), row.value(2).toString(),
                  fromJsonText(row.value(3).toByteArray()).toObject()};
    edit.old = fromJsonText(row.value(4).toByteArray()).toObject();
    for (const QString &field : edit.fields.keys() + edit.old.keys()) {
        if (!edit.old.contains(field))
            edit.old.insert(field, QJsonValue());
        // It was chosen to stay so.
        if (!edit.fields.contains(field))
            edit.fields.insert(field, edit.old.value(field));
    }
    return edit;
}

class Requeuer
{
public:
    Requeuer(Transaction &transaction, const QList<LostEdit> &edits)
        : m_transaction(transaction), m_outbox(transaction), m_schema(transaction.rows.schema()),
          m_hasServer(transaction.meta.hasServer()), m_senior(seniorPerson(transaction))
    {
        for (const LostEdit &edit : m_hasServer ? edits : QList<LostEdit>())
            m_edits[edit.sequence] << edit;
    }

    void run()
    {
        if (!m_hasServer)
            m_transaction.sql.run("DELETE FROM sync_outbox");
        m_transaction.sql.run(
            "DELETE FROM sync_unconfirmed_edits WHERE seq > ? OR seq NOT IN (SELECT seq FROM sync_outbox)",
            {m_outbox.settledThrough()});
        survey();
        // The server takes a new entry under a number that it has seen for the work of a copy of the device. Lost ones
        // may have reached it, with up to three pushes on their way.
        if (m_hasServer)
            m_sequence = std::max(m_outbox.lastSequence(), m_edits.isEmpty() ? 0 : m_edits.lastKey())
                         + 3 * qint64(limits::entriesPerPush);

        // What was inserted goes into the first hole, which is not later than where it was.
        for (qint64 next = m_outbox.settledThrough() + 1; !m_unsettled.isEmpty() && m_unsettled.first() == next; ++next)
            m_outbox.renumber(m_unsettled.takeFirst(), ++m_sequence);
        queueInserts();
        for (auto edits = m_edits.cbegin(); edits != m_edits.cend(); ++edits) {
            while (!m_unsettled.isEmpty() && m_unsettled.first() < edits.key())
                m_outbox.renumber(m_unsettled.takeFirst(), ++m_sequence);
            queueEdits(*edits);
        }
        for (const qint64 sequence : std::as_const(m_unsettled))
            m_outbox.renumber(sequence, ++m_sequence);
    }

private:
    /// Notes what the entries that are left account for.
    void survey()
    {
        const qint64 settled = m_outbox.settledThrough();
        QMap<qint64, QList<LostEdit>> allEdits = m_edits;
        m_transaction.sql.each("SELECT seq, body FROM sync_outbox ORDER BY seq", {}, [&](const QSqlQuery &row) {
            const qint64 sequence = row.value(0).toLongLong();
            if (sequence > settled)
                m_unsettled << sequence;
            for (const auto &item : fromJsonText(row.value(1).toByteArray()).toObject().value(u"changes").toArray()) {
                const Change change = Change::fromJson(item.toObject(), m_schema);
                const Table *table = m_schema.find(change.table);
                const QString id = change.row.value(u"id").toString();
                if (!table || change.row.contains(table->partOf))
                    continue;
                // Edits before the first hole stay ahead of what is inserted again, which must not undo them.
                if (change.operation == Change::Operation::Insert)
                    m_inserted << QUuid(id);
                else if (sequence > settled + m_unsettled.size())
                    allEdits[sequence] << LostEdit{sequence, table->name, id, {}, change.old};
                if (table->kind == TableKind::Fact && sequence <= settled)
                    m_lastSettledFact.insert(table, id);
            }
        });
        for (const QList<LostEdit> &edits : std::as_const(allEdits)) {
            for (const LostEdit &edit : edits) {
                Row &first = m_firstValues[edit.rowId];
                for (const QString &field : edit.old.keys())
                    first.insert(field, (first.contains(field) ? first : edit.old).value(field));
            }
        }
    }

    void queueInserts()
    {
        for (const bool isEssential : {true, false}) {
            for (const Table &table : m_schema.tables()) {
                if (table.isSynced() && table.kind == TableKind::Record && table.rebuilding.isEssential == isEssential)
                    queueRecords(table);
            }
        }
        for (const Table &table : m_schema.tables()) {
            if (table.kind == TableKind::Fact && !table.wholeColumn() && (!m_hasServer || table.column(u"device_id")))
                queueFacts(table);
        }
    }

    /// Those that meet `condition`, and that no entry inserts, in the order in which they were made.
    QStringList unaccountedFor(const Table &table, const QString &condition, const QVariantList &values) const
    {
        QStringList ids;
        m_transaction.sql.each("SELECT id FROM " + quoted(table.name) + " WHERE " + condition + " ORDER BY local_id",
                               values, [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
        ids.removeIf([&](const QString &id) { return m_inserted.contains(QUuid(id)); });
        return ids;
    }

    void queueRecords(const Table &table)
    {
        for (const QString &id : unaccountedFor(table, "version IS NULL", {})) {
            const Row now = m_transaction.rows.find(table.name, id).value();
            const Row first = withFields(now, m_firstValues.value(id));
            add(table, m_senior,
                {.table = table.name, .row = table.check(first) ? first : now, .mayRepeat = m_hasServer});
        }
        flush();
    }

    void queueFacts(const Table &table)
    {
        QString condition = table.partOf.isEmpty() ? "1" : quoted(table.partOf) + " IS NULL";
        QVariantList values;
        if (m_hasServer) {
            condition += " AND device_id = ? AND local_id > coalesce((SELECT local_id FROM " + quoted(table.name)
                         + " WHERE id = ?), 0)";
            values = {m_transaction.meta.text(LocalMeta::DeviceId), m_lastSettledFact.value(&table)};
        }
        const QStringList ids = unaccountedFor(table, condition, values);
        const QHash<QString, QList<std::pair<const Table *, QString>>> parts = partsOf(table, ids);
        for (const QString &id : ids) {
            const Row fact = m_transaction.rows.find(table.name, id).value();
            const QString person = fact.value(u"staff_id").toString();
            if (parts.contains(id))
                flush();
            add(table, person, {.table = table.name, .row = fact});
            for (const auto &[part, partId] : parts.value(id))
                m_entry.changes << Change{.table = part->name,
                                          .row = m_transaction.rows.find(part->name, partId).value()};
            if (parts.contains(id))
                flush();
        }
        flush();
    }

    /// By the id of their whole. Each table is read once, since not all of them are indexed by that.
    QHash<QString, QList<std::pair<const Table *, QString>>> partsOf(const Table &whole, const QStringList &ids) const
    {
        const QSet<QString> wanted(ids.begin(), ids.end());
        QHash<QString, QList<std::pair<const Table *, QString>>> parts;
        for (const Table &table : m_schema.tables()) {
            if (ids.isEmpty() || table.partOf.isEmpty() || table.column(table.partOf)->references != whole.name)
                continue;
            m_transaction.sql.each(
                QString("SELECT %1, id FROM %2 ORDER BY local_id").arg(quoted(table.partOf), quoted(table.name)), {},
                [&](const QSqlQuery &row) {
                    if (const QString id = row.value(0).toString(); wanted.contains(id))
                        parts[id].append({&table, row.value(1).toString()});
                });
        }
        return parts;
    }

    /// One entry's, with each owner before what it owns.
    void queueEdits(const QList<LostEdit> &edits)
    {
        for (const Table &table : m_schema.tables()) {
            for (const LostEdit &edit : edits) {
                const auto record =
                    edit.table == table.name ? m_transaction.rows.find(table.name, edit.rowId) : std::nullopt;
                if (!record || edit.fields.isEmpty())
                    continue;
                if (m_entry.changes.isEmpty())
                    begin(table, m_senior);
                // Its stamp is gone, and it must not win against what others have done since.
                m_entry.stamp =
                    std::min(m_entry.stamp, Stamp::at(parseInstant(record->value(u"updated_at").toString())));
                m_entry.changes << Change{table.name, Change::Operation::Update, withFields(*record, edit.fields),
                                          edit.old};
            }
        }
        flush();
    }

    void begin(const Table &table, const QString &staffId)
    {
        m_entry = m_outbox.nextEntry(staffId);
        m_kind = entryKindOf(table);
    }

    void add(const Table &table, const QString &staffId, const Change &change)
    {
        if (m_entry.changes.size() >= rowsPerRequeuedEntry || m_entry.staffId != staffId)
            flush();
        if (m_entry.changes.isEmpty())
            begin(table, staffId);
        m_entry.changes << change;
    }

    void flush()
    {
        if (m_entry.changes.isEmpty())
            return;
        m_entry.sequence = ++m_sequence;
        m_outbox.put(std::exchange(m_entry, {}), m_kind);
    }

    Transaction &m_transaction;
    Outbox m_outbox;
    const Schema &m_schema;
    bool m_hasServer;
    QString m_senior;
    /// By the number of their entry.
    QMap<qint64, QList<LostEdit>> m_edits;
    /// The entries that are left and have no verdict, until they have their new numbers.
    QList<qint64> m_unsettled;
    QSet<QUuid> m_inserted;
    QHash<const Table *, QString> m_lastSettledFact;
    /// By a record's id: what its fields held before the edits that are to be sent.
    QHash<QString, Row> m_firstValues;
    qint64 m_sequence = 0;
    Entry m_entry;
    QString m_kind;
};

} // namespace

QList<LostEdit> lostEdits(Transaction &transaction)
{
    QList<LostEdit> edits;
    transaction.sql.each("SELECT seq, table_name, row_id, fields, old FROM sync_unconfirmed_edits"
                         " WHERE seq NOT IN (SELECT seq FROM sync_outbox)"
                         " AND seq NOT IN (SELECT seq FROM sync_verdicts WHERE change_id IS NULL) ORDER BY seq",
                         {}, [&](const QSqlQuery &row) { edits << storedEdit(row); });
    return edits;
}

void requeueLostWork(Transaction &transaction, const QList<LostEdit> &edits)
{
    Requeuer(transaction, edits).run();
}

void requeueRecord(Transaction &transaction, const Table &table, const Row &record)
{
    Outbox outbox(transaction);
    Entry entry = outbox.nextEntry(seniorPerson(transaction));
    entry.changes << Change{.table = table.name, .row = record, .mayRepeat = true};
    outbox.put(entry, entryKindOf(table));
}

} // namespace evertill
