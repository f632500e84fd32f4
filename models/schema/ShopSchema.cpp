#include "models/schema/ShopSchema.h"

#include "models/retail/Barcode.h"
#include "models/schema/Abilities.h"
#include "models/schema/EntryPermission.h"
#include "models/schema/ReportQueries.h"
#include "models/schema/ShopTables.h"
#include "models/schema/balances/BalanceActions.h"
#include "models/schema/chain/ChainQueries.h"
#include "models/schema/chain/ExcerptAction.h"
#include "models/schema/chain/ReceiptActions.h"

namespace evertill {

namespace {

std::vector<Table> allTables()
{
    const std::vector<std::pair<QString, std::vector<Table>>> groups{
        {"staff", permissionTables()},  {commonScope, setupTables()},     {"customers", customerTables()},
        {"catalogue", counterTables()}, {"catalogue", catalogueTables()}, {"catalogue", pricingTables()},
        {"sales", shiftTables()},       {"staff", auditTables()},         {"stock", stockTables()},
        {"stock", purchasingTables()},  {"balances", balanceTables()},    {"sales", sellingTables()},
        {"sales", returnTables()},      {"sales", bookTables()}};
    std::vector<Table> tables;
    for (const auto &[scope, group] : groups) {
        for (const Table &table : group) {
            tables.push_back(table);
            if (table.keyScope.isEmpty())
                tables.back().keyScope = scope;
        }
    }
    return tables;
}

QList<LookUp> productLookUps()
{
    return {{"sku", "products",
             "SELECT id FROM products WHERE tenant_id = $1 AND sku = ANY($2::text[]) AND deleted_at IS NULL",
             [](const QString &sku) { return QStringList{sku}; }},
            {"barcode", "products",
             "SELECT product_id FROM barcodes WHERE tenant_id = $1 AND code = ANY($2::text[]) AND deleted_at IS NULL",
             barcodeSpellings}};
}

} // namespace

const Schema &shopSchema()
{
    constexpr int version = 6;
    static const Schema schema = [] {
        QMap<QString, QString> reports = reportQueries();
        reports.insert(chainQueries(SqlDialect::Server));
        return Schema(version, allTables(), reports)
            .withConduct({abilityNames(),
                          "permission_sets",
                          permitsFacts,
                          {priceSchedule()},
                          balanceActions() + receiptActions() + QList<Action>{excerptAction()},
                          productLookUps(),
                          "erasures"});
    }();
    return schema;
}

Change newStoreRecord(const QString &storeId, const QString &storeCode)
{
    return {.table = "stores", .row = {{"id", storeId}, {"code", storeCode}}};
}

} // namespace evertill
