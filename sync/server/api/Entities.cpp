#include "sync/server/api/Entities.h"

#include "sync/protocol/OneLine.h"
#include "sync/server/intake/ChangeBatch.h"
#include "sync/server/postgres/TableRows.h"

#include <QObject>

namespace evertill {

namespace {

bool isLive(const Row &row)
{
    return !row.isEmpty() && !isDeleted(row);
}

void checkPrecondition(const Row &held, const QString &ifMatch)
{
    if (ifMatch.isEmpty())
        return;
    const QString version = QString::fromLatin1(Entity::etag(held)).remove(u'"');
    for (QString tag : ifMatch.split(u',')) {
        // A proxy that compresses replies marks their tags as weak.
        tag = tag.trimmed().remove(u'"').remove("W/");
        if (isLive(held) && !tag.isEmpty() && (tag == u"*" || tag == version))
            return;
    }
    refuse(ErrorCode::Stale, isLive(held) ? QObject::tr("The row is now at version %1. Read it again.").arg(version)
                                          : QObject::tr("The row does not exist, or has been deleted."));
}

} // namespace

Entity::Entity(const ServerContext &context, Device key, const Table &table, QString id)
    : m_context(context), m_key(std::move(key)), m_table(table), m_id(std::move(id))
{
    if (!table.column(u"id")->accepts(m_id))
        refuse(ErrorCode::Invalid, QObject::tr("An id is a UUID, in lower case."));
}

QByteArray Entity::etag(const Row &row)
{
    return row.contains(u"version") ? '"' + QByteArray::number(row.value(u"version").toInteger()) + '"' : QByteArray();
}

Row Entity::stored(const Table &table, const QString &id) const
{
    const PgRows rows =
        m_context.database.query(selectAll(table) + "WHERE tenant_id = $1 AND id = $2", {m_key.tenantId, id});
    return rows.isEmpty() ? Row() : rowAt(table, rows, 0);
}

Row Entity::read() const
{
    Row row = stored(m_table, m_id);
    if (!isLive(row))
        refuse(ErrorCode::NotFound, QObject::tr("%1 has no row with the id %2.").arg(m_table.name, m_id));
    return row;
}

Row Entity::write(Write kind, const Row &fields, const QString &ifMatch) const
{
    if (!m_table.admitFromKey)
        refuse(ErrorCode::Denied, QObject::tr("A key can only read %1.").arg(m_table.name));
    if (m_table.kind == TableKind::Fact && kind != Write::Replace)
        refuse(ErrorCode::Denied, QObject::tr("Rows of %1 are never changed.").arg(m_table.name));
    lockTenant(m_context.database, m_key.tenantId);
    const Row held = stored(m_table, m_id);
    checkPrecondition(held, ifMatch);
    if (kind == Write::Delete) {
        Row gone = held;
        gone.insert(deletedAt, m_context.now());
        if (isLive(held))
            submit(held, gone);
        return {};
    }
    if (kind == Write::Patch)
        read();
    const Row row = wanted(kind, held, fields);
    checkReferences(held, row);
    submit(held, row);
    return read();
}

Row Entity::wanted(Write kind, const Row &held, const Row &fields) const
{
    // A fact that is sent again keeps what was filled in the first time.
    const bool isFact = m_table.kind == TableKind::Fact;
    Row row = kind == Write::Patch || isFact ? held : Row();
    if (fields.value(u"id").toString(m_id) != m_id)
        refuse(ErrorCode::Invalid, QObject::tr("The body's \"id\" is not the one in the path."));
    row.insert(u"id", m_id);
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const Column *column = m_table.column(field.key());
        if (!column)
            refuse(ErrorCode::Invalid, QObject::tr("%1 has no column \"%2\".").arg(m_table.name, field.key().left(64)));
        // What the row holds already is left alone, so that sending a row back changes nothing.
        const bool isNewText =
            column->type == ColumnType::Text && field->isString() && *field != held.value(column->name);
        if (!column->isBookkeeping || column->name == u"store_id")
            setField(row, column->name, isNewText ? oneLine(field->toString()) : QJsonValue(*field));
    }
    m_table.admitFromKey(row, m_context.now());
    must(m_table.check(row));
    return row;
}

void Entity::checkReferences(const Row &held, const Row &row) const
{
    for (const Column &column : m_table.columns) {
        const QJsonValue value = row.value(column.name);
        if (isNull(value) || (isLive(held) && value == held.value(column.name)))
            continue;
        if (column.name == u"store_id"
            && m_context.database
                   .query("SELECT FROM store_codes WHERE tenant_id = $1 AND store_id = $2",
                          {m_key.tenantId, value.toString()})
                   .isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("\"store_id\" names none of this shop's stores."));
        if (column.references.isEmpty())
            continue;
        QJsonArray ids = value.toArray();
        if (!value.isArray())
            ids.append(value);
        for (const auto &id : std::as_const(ids)) {
            if (!isId(id.toString()) || !isLive(stored(m_context.schema.table(column.references), id.toString())))
                refuse(ErrorCode::Invalid,
                       QObject::tr("\"%1\" names no row of %2.").arg(column.name, column.references));
        }
    }
}

void Entity::submit(const Row &held, const Row &row) const
{
    Change change{m_table.name, held.isEmpty() ? Change::Operation::Insert : Change::Operation::Update, row};
    for (const Column &column : m_table.columns) {
        const bool isData = !column.isBookkeeping || column.name == deletedAt || column.name == u"store_id";
        if (!held.isEmpty() && isData && !column.same(held.value(column.name), row.value(column.name)))
            change.old.insert(column.name, column.canonical(held.value(column.name)));
    }
    if (!held.isEmpty() && change.old.isEmpty())
        return;
    if (!held.isEmpty() && m_table.kind == TableKind::Fact)
        refuse(ErrorCode::Clash, QObject::tr("%1 already has another row with the id %2.").arg(m_table.name, m_id));
    change.row.remove(u"updated_at");

    Device writer = m_key;
    writer.storeId = row.value(u"store_id").toString();
    const auto entry = Incoming::of({.outboxId = m_context.environment.newId(),
                                     .stamp = Stamp::at(m_context.environment.clock.now()),
                                     .schemaVersion = m_context.schema.version(),
                                     .changes = {change}},
                                    m_context.schema);
    ChangeBatch batch(m_context, writer);
    batch.prepare({&entry});
    const Verdict verdict = batch.apply(entry);
    if (verdict.outcome == Verdict::Outcome::Rejected)
        refuse(ErrorCode::Invalid, verdict.message);
    // Under the lock only a unique value can clash. A till's would go to review; a caller can be told at once.
    if (verdict.outcome == Verdict::Outcome::Conflict
        || (m_table.kind == TableKind::Record && isDeleted(batch.find(m_table, m_id).value()) != isDeleted(row))) {
        const auto unique = std::ranges::find_if(m_table.columns, &Column::isUnique);
        refuse(ErrorCode::Clash,
               QObject::tr("Another row of %1 has that %2.")
                   .arg(m_table.name, unique == m_table.columns.end() ? QString("value") : unique->name));
    }
    batch.write();
}

} // namespace evertill
