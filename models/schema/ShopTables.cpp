#include "models/schema/ShopTables.h"

#include "models/retail/Money.h"

namespace evertill {

Column amountColumn(const QString &name)
{
    return decimal(name, amountScale).required();
}

Column positionColumn()
{
    return Column{"position", Type::Integer}.required();
}

Table storeFacts(const QString &name, const QString &datedBy, Holds holds, std::vector<Column> columns,
                 QList<QStringList> indexes, std::vector<Watch> watches)
{
    return {.name = name,
            .kind = TableKind::Fact,
            .scope = Scope::Store,
            .columns = std::move(columns),
            .indexes = std::move(indexes),
            .watches = std::move(watches),
            .datedBy = datedBy,
            .holdsMoney = holds == Holds::Money,
            .rebuilding = {holds == Holds::Money      ? "shift"
                           : name.startsWith("audit") ? "audit"
                                                      : "catalogue"}};
}

Table writtenBy(Role writer, Table table)
{
    table.writer = writer;
    return table;
}

Column deviceColumn()
{
    return Column{"device_id", Type::Id}.required();
}

Column staffColumn()
{
    return reference("staff_id", "staff").required();
}

Column businessDayColumn()
{
    return Column{"business_day", Type::Day}.required();
}

Table withClearance(Table table)
{
    table.columns.push_back(reference("approved_by", "staff"));
    table.columns.push_back(reference("permission_set_id", "permission_sets"));
    return table;
}

} // namespace evertill
