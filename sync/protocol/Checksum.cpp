#include "sync/protocol/Checksum.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Entry.h"

#include <QCryptographicHash>
#include <QtEndian>

namespace evertill {

void Checksum::add(const Table &table, const Row &row)
{
    Row canonical;
    for (const Column &column : table.columns)
        setField(canonical, column.formerNames.value(0, column.name), column.canonical(row.value(column.name)));
    m_sum += qFromBigEndian<quint64>(
        QCryptographicHash::hash(toJsonText(canonical), QCryptographicHash::Sha256).constData());
}

Checksum Checksum::of(const Table &table, const Row &row)
{
    Checksum one;
    one.add(table, row);
    return one;
}

void RowTally::add(const Row &row)
{
    m_rows[row.value(u"id").toString()].add(m_table, row);
    const qint64 amount = parseDecimal(row.value(m_amount.name).toString(), m_amount.scale).value_or(0);
    if (__builtin_add_overflow(m_total, amount, &m_total))
        refuse(ErrorCode::Invalid, QObject::tr("The sum of %1.%2 is too large.").arg(m_table.name, m_amount.name));
}

void RowTally::addPart(const Table &part, const Row &row)
{
    if (const auto whole = m_rows.find(row.value(part.datedBy).toString()); whole != m_rows.end())
        whole->add(part, row);
}

QJsonObject RowTally::summary() const
{
    Checksum all;
    for (const Checksum each : m_rows)
        all.add(each);
    return {{"count", m_rows.size()}, {"total", formatDecimal(m_total, m_amount.scale)}, {"checksum", all.toString()}};
}

QJsonObject RowTally::rows() const
{
    QJsonObject json;
    for (auto row = m_rows.begin(); row != m_rows.end(); ++row)
        json.insert(row.key(), row->toString());
    return json;
}

} // namespace evertill
