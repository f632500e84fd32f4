#include "sync/replica/EntryWriter.h"

#include "sync/replica/Outbox.h"
#include "sync/replica/UnconfirmedSums.h"

namespace evertill {

EntryWriter::EntryWriter(Transaction &transaction, const QString &staffId)
    : m_transaction(transaction), m_entry(Outbox(transaction).nextEntry(staffId)),
      m_deviceId(transaction.meta.text(LocalMeta::DeviceId)), m_storeId(transaction.meta.text(LocalMeta::StoreId)),
      m_now(formatInstant(transaction.environment.clock.now()))
{}

void EntryWriter::record(Transaction &transaction, const QString &staffId, const QString &kind,
                         const std::function<void(EntryWriter &)> &work)
{
    EntryWriter writer(transaction, staffId);
    work(writer);
    if (!writer.m_entry.changes.isEmpty())
        Outbox(transaction).append(writer.m_entry, kind);
}

QString EntryWriter::insert(QStringView table, Row row)
{
    const Table &described = m_transaction.rows.schema().table(table);
    Q_ASSERT(described.isSynced() && described.kind != TableKind::Derived && !described.madeByServer);
    for (auto field = row.begin(); field != row.end();)
        field = field->isNull() ? row.erase(field) : field + 1;
    if (!row.contains(u"id"))
        row.insert(u"id", m_transaction.environment.newId());
    if (described.scope == Scope::Store)
        row.insert(u"store_id", m_storeId);
    if (described.kind == TableKind::Record) {
        row.insert(u"created_at", m_now);
        touch(row);
    }
    must(described.check(row));

    QString id = row.value(u"id").toString();
    if (!m_transaction.rows.insert(described, row))
        refuse(ErrorCode::DuplicateId, QObject::tr("%1 already has a row with the id %2.").arg(described.name, id));
    if (described.kind == TableKind::Fact)
        addUnconfirmed(m_transaction, m_entry.sequence, described, row);
    m_entry.changes << Change{described.name, Change::Operation::Insert, std::move(row)};
    return id;
}

bool EntryWriter::update(QStringView table, const QString &id, const Row &fields)
{
    const Table &described = m_transaction.rows.schema().table(table);
    Q_ASSERT(described.isSynced() && described.kind == TableKind::Record);
    std::optional<Row> row = m_transaction.rows.find(table, id);
    if (!row)
        refuse(ErrorCode::NotFound, QObject::tr("%1 has no row with the id %2.").arg(described.name, id));

    Row old;
    Row changed;
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const Column *column = described.column(field.key());
        Q_ASSERT(column && !column->isBookkeeping);
        const QJsonValue before = row->value(column->name);
        if (column->same(before, *field))
            continue;
        old.insert(column->name, column->canonical(before));
        changed.insert(column->name, *field);
        setField(*row, column->name, *field);
    }
    if (changed.isEmpty())
        return false;

    touch(*row);
    must(described.check(*row));
    m_transaction.rows.replace(described, *row);

    // An entry may edit one row twice; the Inbox needs all of its fields.
    const QVariantList key{described.name, id, m_entry.sequence};
    Row edited = fromJsonText(m_transaction.sql
                                  .value("SELECT fields FROM sync_unconfirmed_edits"
                                         " WHERE table_name = ? AND row_id = ? AND seq = ?",
                                         key)
                                  .toByteArray())
                     .toObject();
    for (auto field = changed.constBegin(); field != changed.constEnd(); ++field)
        edited.insert(field.key(), *field);
    m_transaction.sql.run("INSERT OR REPLACE INTO sync_unconfirmed_edits (table_name, row_id, seq, fields)"
                          " VALUES (?, ?, ?, ?)",
                          key + QVariantList{toJsonText(edited)});
    m_entry.changes << Change{described.name, Change::Operation::Update, std::move(*row), old};
    return true;
}

void EntryWriter::touch(Row &record) const
{
    record.insert(u"updated_at", m_now);
    record.insert(u"last_modified_by_device_id", m_deviceId);
}

} // namespace evertill
