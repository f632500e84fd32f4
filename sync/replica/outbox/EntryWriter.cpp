#include "sync/replica/outbox/EntryWriter.h"

#include "sync/replica/outbox/Outbox.h"
#include "sync/replica/outbox/UnconfirmedEdits.h"
#include "sync/replica/outbox/UnconfirmedSums.h"

#include <QStringBuilder>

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
    if (!writer.m_changes.isEmpty())
        Outbox(transaction).append(writer.m_entry, writer.m_changes, writer.m_isNested, kind);
}

QString EntryWriter::insert(QStringView table, const Row &row, const Row &more)
{
    const Table &described = m_transaction.rows.schema().table(table);
    Q_ASSERT(described.isSynced() && described.kind != TableKind::Derived && !described.madeByServer);
    QString id = row.value(QLatin1String("id")).toString();
    if (id.isEmpty())
        id = m_transaction.environment.newId();
    EncodedRow encoded(described);
    encoded.set(u"id", id);
    if (described.scope == Scope::Store)
        encoded.set(u"store_id", m_storeId);
    if (described.kind == TableKind::Record) {
        encoded.set(u"created_at", m_now);
        encoded.set(u"updated_at", m_now);
        encoded.set(u"last_modified_by_device_id", m_deviceId);
    }
    encoded.add(row);
    encoded.add(more);
    m_isNested = m_isNested || encoded.isNested();
    encoded.checkRequired();

    if (!m_transaction.rows.insertStored(described, encoded.stored()))
        refuse(ErrorCode::DuplicateId, QObject::tr("%1 already has a row with the id %2.").arg(described.name, id));
    if (described.kind == TableKind::Fact)
        addUnconfirmed(m_transaction, m_entry.sequence, described, encoded);
    addChange(R"({"op":"insert","row":)" % encoded.json() % R"(,"table":")" % described.name.toLatin1() % "\"}");
    return id;
}

void EntryWriter::addChange(const QByteArray &json)
{
    m_changes.append(m_changes.isEmpty() ? "" : ",").append(json);
}

bool EntryWriter::update(QStringView table, const QString &id, const Row &fields)
{
    const Table &described = m_transaction.rows.schema().table(table);
    return write(described, existing(described, id), fields, false);
}

void EntryWriter::decide(QStringView table, const QString &id, const Row &fields)
{
    const Table &described = m_transaction.rows.schema().table(table);
    write(described, existing(described, id), fields, true);
}

void EntryWriter::remove(QStringView table, const QString &id)
{
    const Table &described = m_transaction.rows.schema().table(table);
    if (const Row record = existing(described, id); !isDeleted(record))
        setDeletedAt(described, record, m_now);
}

void EntryWriter::restore(QStringView table, const QString &id)
{
    const Table &described = m_transaction.rows.schema().table(table);
    if (const Row record = existing(described, id); isDeleted(record))
        setDeletedAt(described, record, {});
}

void EntryWriter::setDeletedAt(const Table &table, const Row &record, const QJsonValue &when)
{
    // The owner comes first: if its deletion goes to review, the server spares the rest.
    write(table, record, {{deletedAt.toString(), when}}, false);
    for (const Table *owned : m_transaction.rows.schema().ownedBy(table)) {
        const QString clause = "WHERE " + quoted(owned->ownerColumn()->name) + " = ? AND deleted_at IS ?";
        for (const Row &dependant :
             m_transaction.rows.select(owned->name, clause,
                                       {record.value(u"id").toString(),
                                        isDeleted(record) ? record.value(deletedAt).toVariant() : QVariant()}))
            setDeletedAt(*owned, dependant, when);
    }
}

Row EntryWriter::existing(const Table &table, const QString &id) const
{
    Q_ASSERT(table.isSynced() && table.kind == TableKind::Record);
    const std::optional<Row> row = m_transaction.rows.find(table.name, id);
    if (!row)
        refuse(ErrorCode::NotFound, QObject::tr("%1 has no row with the id %2.").arg(table.name, id));
    return *row;
}

bool EntryWriter::write(const Table &table, Row row, const Row &fields, bool listsAll)
{
    const QString id = row.value(u"id").toString();
    Row old;
    Row changed;
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const Column *column = table.column(field.key());
        Q_ASSERT(column && (!column->isBookkeeping || column->name == deletedAt));
        const QJsonValue before = row.value(column->name);
        const bool stays = column->same(before, *field);
        if (!stays || listsAll)
            old.insert(column->name, column->canonical(before));
        if (stays)
            continue;
        changed.insert(column->name, *field);
        setField(row, column->name, *field);
    }
    if (old.isEmpty())
        return false;

    touch(row);
    must(table.check(row));
    m_transaction.rows.replace(table, row);

    noteUnconfirmedEdit(m_transaction.sql, table, id, m_entry.sequence, changed, old);
    m_isNested = true;
    addChange(toJsonText(Change{table.name, Change::Operation::Update, std::move(row), old}.toJson()));
    return true;
}

void EntryWriter::touch(Row &record) const
{
    record.insert(u"updated_at", m_now);
    record.insert(u"last_modified_by_device_id", m_deviceId);
}

} // namespace evertill
