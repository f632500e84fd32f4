#include "sync/server/api/RowFilters.h"

#include <QDate>
#include <QObject>

namespace evertill {

namespace {

/// The table's own id, or its first reference to that table.
QString columnNaming(const Table &table, const QString &named)
{
    if (table.name == named)
        return "id";
    const auto found = std::ranges::find_if(table.columns, [&](const Column &column) {
        return column.references == named && column.type == ColumnType::Id;
    });
    return found == table.columns.end() ? QString() : quoted(found->name);
}

QString datedCondition(const Schema &schema, const Table &table, const QString &test)
{
    if (!table.datedBy.isEmpty())
        return schema.dateCondition(table, test, "tenant_id = $1");
    if (table.kind != TableKind::Fact)
        return table.column(u"updated_at") ? "updated_at " + test : QString();
    if (table.column(u"business_day"))
        return "business_day " + test;
    const auto time = std::ranges::find(table.columns, ColumnType::Timestamp, &Column::type);
    return time == table.columns.end() ? QString() : quoted(time->name) + u' ' + test;
}

} // namespace

RowFilters::RowFilters(const Call &call)
{
    for (const LookUp &lookUp : call.context.schema.conduct().lookUps) {
        if (call.query.hasQueryItem(lookUp.parameter))
            addLookUp(call, lookUp);
    }
    for (const QString parameter : {"from", "to"}) {
        if (call.query.hasQueryItem(parameter))
            addDay(call, parameter);
    }
    if (!call.query.hasQueryItem("store_id"))
        return;
    if (!isId(call.text("store_id")))
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a UUID.").arg("store_id"));
    m_filters << Filter{"store_id", call.text("store_id"), [](const Table &table) {
                            const QString column =
                                table.column(u"store_id") ? "store_id" : columnNaming(table, "stores");
                            return column.isEmpty() ? column : QString(column + " = %1");
                        }};
}

QStringList RowFilters::parameters(const Schema &schema)
{
    QStringList names{"from", "to", "store_id"};
    for (const LookUp &lookUp : schema.conduct().lookUps)
        names << lookUp.parameter;
    return names;
}

void RowFilters::addLookUp(const Call &call, const LookUp &lookUp)
{
    const QString typed = call.text(lookUp.parameter);
    if (typed.isEmpty() || !Column().accepts(typed))
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" needs a value, of one short line.").arg(lookUp.parameter));
    const PgRows found = call.context.database.query(lookUp.query, {call.device.tenantId, lookUp.spellings(typed)});
    QStringList ids;
    for (int row = 0; row < found.size(); ++row)
        ids << found.text(row, 0);
    m_filters << Filter{lookUp.parameter, ids, [named = lookUp.table](const Table &table) {
                            const QString column = columnNaming(table, named);
                            return column.isEmpty() ? column : QString(column + " = ANY(%1::uuid[])");
                        }};
}

void RowFilters::addDay(const Call &call, const QString &parameter)
{
    const bool isLast = parameter == u"to";
    const QDate day = QDate::fromString(call.text(parameter), "yyyy-MM-dd");
    if (!day.isValid() || day.year() < 1 || day.year() > 9998)
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a date such as 2026-03-14.").arg(parameter));
    m_filters << Filter{parameter, QString(day.addDays(isLast ? 1 : 0).toString(Qt::ISODate) + "T00:00:00Z"),
                        [&schema = call.context.schema, isLast](const Table &table) {
                            return datedCondition(schema, table, isLast ? "< %1" : ">= %1");
                        }};
}

QString RowFilters::misfitFor(const Table &table) const
{
    const auto found =
        std::ranges::find_if(m_filters, [&](const Filter &filter) { return filter.condition(table).isEmpty(); });
    return found == m_filters.end() ? QString() : found->parameter;
}

RowFilters::Conditions RowFilters::conditionsFor(const Table &table) const
{
    Conditions conditions;
    for (const Filter &filter : m_filters)
        conditions.append({filter.condition(table), filter.value});
    return conditions;
}

} // namespace evertill
