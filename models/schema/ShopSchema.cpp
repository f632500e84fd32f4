#include "models/schema/ShopSchema.h"

#include "models/schema/Abilities.h"
#include "models/schema/EntryPermission.h"
#include "models/schema/ReportQueries.h"
#include "models/schema/ShopTables.h"
#include "models/schema/balances/BalanceActions.h"

namespace evertill {

const Schema &shopSchema()
{
    constexpr int version = 6;
    static const Schema schema = [] {
        std::vector<Table> tables;
        for (const auto &group :
             {permissionTables(), setupTables(), customerTables(), counterTables(), catalogueTables(), pricingTables(),
              shiftTables(), auditTables(), stockTables(), balanceTables(), sellingTables()})
            tables.insert(tables.end(), group.begin(), group.end());
        return Schema(version, std::move(tables), reportQueries(SqlDialect::Server))
            .withConduct({abilityNames(), "permission_sets", permitsFacts, {priceSchedule()}, balanceActions()});
    }();
    return schema;
}

Change newStoreRecord(const QString &storeId, const QString &storeCode)
{
    return {.table = "stores", .row = {{"id", storeId}, {"code", storeCode}}};
}

} // namespace evertill
