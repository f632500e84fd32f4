#include "sync/server/feed/TableReader.h"

#include "sync/protocol/Checksum.h"
#include "sync/protocol/Limits.h"
#include "sync/server/postgres/TableRows.h"

#include <QJsonArray>

namespace evertill {

TableReader::Page TableReader::page(const Slice &slice, qint64 limit) const
{
    // Rows vary a thousandfold in size, so they are fetched a few at a time until the page is full.
    constexpr qint64 rowsPerFetch = 100;
    std::string rows = "[";
    qint64 count = 0;
    const bool more = scan(slice, std::min(rowsPerFetch, limit), [&](const PgRows &fetched) {
        for (int index = 0; index < fetched.size(); ++index)
            appendRowAt(rows += count++ > 0 ? "," : "", slice.table, fetched, index);
        return qsizetype(rows.size()) < limits::batchBytes ? std::min(rowsPerFetch, limit - count) : 0;
    });
    return {QByteArray::fromStdString(rows += ']'), more};
}

QJsonObject TableReader::checksums(const Slice &slice) const
{
    QJsonArray ranges;
    const bool more = scan(slice, limits::rowsPerChecksum, [&](const PgRows &fetched) {
        Checksum sum;
        for (int index = 0; index < fetched.size(); ++index)
            sum.add(slice.table, rowAt(slice.table, fetched, index));
        if (!fetched.isEmpty())
            ranges.append(QJsonObject{{"last", fetched.text(fetched.size() - 1, 0)}, {"checksum", sum.toString()}});
        return ranges.size() < limits::checksumsPerPage ? limits::rowsPerChecksum : 0;
    });
    return {{"table", slice.table.name}, {"ranges", ranges}, {"more", more}};
}

QJsonObject TableReader::tally(const Table &table, const Row &match, const QString &amount, bool withRows) const
{
    const Column *added = table.column(amount);
    if (!added || added->type != ColumnType::Decimal || table.scope != Scope::Store)
        refuse(ErrorCode::Invalid,
               QObject::tr("A tally needs one of a store's tables, and a decimal column of it to \"add\"."));
    QString condition = "WHERE tenant_id = $1 AND store_id = $2";
    QVariantList values{m_device.tenantId, m_device.storeId};
    for (auto field = match.begin(); field != match.end(); ++field) {
        const Column *column = table.column(field.key());
        if (!column || !field->isString() || !column->accepts(*field))
            refuse(ErrorCode::Invalid,
                   QObject::tr("\"match\" has no fit value for a column \"%1\".").arg(field.key().left(64)));
        values << field->toString();
        condition += QString(" AND %1 = $%2").arg(quoted(column->name)).arg(values.size());
    }

    RowTally sums(table, *added);
    qint64 count = 0;
    scan(selectAll(table) + condition, values, limits::rowsPerChecksum, [&](const PgRows &fetched) {
        if ((count += fetched.size()) > limits::rowsPerTally)
            refuse(ErrorCode::Invalid, QObject::tr("A tally covers at most %1 rows.").arg(limits::rowsPerTally));
        for (int index = 0; index < fetched.size(); ++index)
            sums.add(rowAt(table, fetched, index));
        return limits::rowsPerChecksum;
    });
    for (const Table *part : m_context.schema.partsOf(table)) {
        const QString ofWholes = QString("WHERE tenant_id = $1 AND %1 IN (SELECT id FROM %2 %3)")
                                     .arg(quoted(part->datedBy), quoted(table.name), condition);
        scan(selectAll(*part) + ofWholes, values, limits::rowsPerChecksum, [&](const PgRows &fetched) {
            for (int index = 0; index < fetched.size(); ++index)
                sums.addPart(*part, rowAt(*part, fetched, index));
            return limits::rowsPerChecksum;
        });
    }
    QJsonObject reply = sums.summary();
    if (withRows)
        reply.insert(u"rows", sums.rows());
    return reply;
}

bool TableReader::scan(const QString &statement, const QVariantList &values, qint64 first,
                       const std::function<qint64(const PgRows &)> &visit) const
{
    m_context.database.query("DECLARE page CURSOR FOR " + statement, values);
    bool more = true;
    for (qint64 count = first; more && count > 0;) {
        const PgRows fetched = m_context.database.query(QString("FETCH %1 FROM page").arg(count));
        more = fetched.size() == count;
        count = visit(fetched);
    }
    m_context.database.script("CLOSE page");
    return more;
}

bool TableReader::scan(const Slice &slice, qint64 first, const std::function<qint64(const PgRows &)> &visit) const
{
    const Table &table = slice.table;
    QString statement = selectAll(table) + "WHERE tenant_id = $1";
    QVariantList values{m_device.tenantId};
    const auto narrow = [&](const QString &condition, const QVariant &value) {
        values << value;
        statement += " AND " + condition.arg(u'$' + QString::number(values.size()));
    };
    if (!slice.after.isEmpty())
        narrow("id > %1", slice.after);
    if (table.scope == Scope::Store && !m_device.storeId.isEmpty())
        narrow("store_id = %1", m_device.storeId);
    if (table.kind == TableKind::Fact)
        narrow("change_id <= %1", slice.cursor);
    if (!slice.since.isEmpty() && !table.datedBy.isEmpty())
        narrow(slice.withKept ? m_context.schema.keptCondition(table, ">= %1", "tenant_id = $1")
                              : m_context.schema.dateCondition(table, ">= %1", "tenant_id = $1"),
               slice.since);
    for (const auto &[condition, value] : slice.conditions)
        narrow(condition, value);
    // Just after an import the statistics still describe an empty table, and would have every page sort all of it.
    if (slice.conditions.isEmpty())
        m_context.database.script("SET LOCAL enable_sort = off");
    return scan(statement + " ORDER BY id", values, first, visit);
}

} // namespace evertill
