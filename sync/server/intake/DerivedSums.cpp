#include "sync/server/intake/DerivedSums.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Limits.h"
#include "sync/server/postgres/TableRows.h"

#include <QObject>

namespace evertill {

void DerivedSums::add(const TextRow &fact, bool counts)
{
    const Derivation &rule = m_table.derivation;
    Q_ASSERT(fact.table().column(rule.amount)->scale == m_table.column(rule.total)->scale);
    m_id.clear();
    for (const QString &key : rule.keys)
        m_id.append(fact.text(key)).append("/");
    m_id.pop_back();
    auto sum = m_sums.find(m_id);
    if (sum == m_sums.end()) {
        TextRow row(m_table);
        row.set(u"id", m_id);
        for (const QString &key : rule.keys) {
            if (fact.has(key))
                row.set(key, fact.text(key));
        }
        sum = m_sums.emplace(m_id, Sum{std::move(row)}).first;
    }
    if (counts && __builtin_add_overflow(sum->second.amount, fact.units(rule.amount), &sum->second.amount))
        refuseSize();
}

std::vector<TextRow> DerivedSums::write(Postgres &database, const QString &tenantId, qint64 firstChangeId,
                                        const std::function<void()> &behind) &&
{
    const Column &total = *m_table.column(m_table.derivation.total);
    const QByteArray tenant = tenantId.toLatin1();
    NewRows steps;
    for (auto &[id, sum] : m_sums) {
        sum.row.set(total.name, formatDecimal(sum.amount, total.scale).toStdString());
        sum.row.set(u"version", std::to_string(firstChangeId + steps.count() / limits::derivedRowsPerLogEntry));
        addNewRow(steps, tenant, sum.row);
    }
    const PgRows totals =
        database.insertAnd(quoted(m_table.name), newRowColumns(m_table), steps,
                           QString("ON CONFLICT (tenant_id, id) DO UPDATE SET %1 = %2.%1 + excluded.%1,"
                                   " version = excluded.version RETURNING id, %1")
                               .arg(quoted(total.name), quoted(m_table.name)),
                           behind);
    for (int index = 0; index < totals.size(); ++index) {
        // No device could read such a total, and all of them would stop pulling.
        if (!total.acceptsText(totals.text(index, 1)))
            refuseSize();
        m_sums.find(totals.view(index, 0))->second.row.set(total.name, totals.view(index, 1));
    }
    std::vector<TextRow> rows;
    rows.reserve(m_sums.size());
    for (auto &[id, sum] : m_sums)
        rows.push_back(std::move(sum.row));
    return rows;
}

void DerivedSums::refuseSize() const
{
    refuse(ErrorCode::RejectedData, QObject::tr("A sum in %1 would be too large.").arg(m_table.name));
}

} // namespace evertill
