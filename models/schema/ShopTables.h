#pragma once

#include "sync/protocol/Schema.h"

namespace evertill {

// Each feature's tables, in a file of its own. shopSchema() puts them in the order in which a new till fetches them.

std::vector<Table> permissionTables();
std::vector<Table> setupTables();
std::vector<Table> customerTables();
/// The short lists that shape the counter: modifiers, levies, packs, quick keys and the like.
std::vector<Table> counterTables();
std::vector<Table> catalogueTables();
std::vector<Table> pricingTables();
std::vector<Table> shiftTables();
std::vector<Table> auditTables();
std::vector<Table> stockTables();
std::vector<Table> purchasingTables();
std::vector<Table> balanceTables();
std::vector<Table> sellingTables();
/// Of goods that come back in another store than the one that sold them.
std::vector<Table> returnTables();
std::vector<Table> bookTables();

/// A regular price for all stores becomes its product's own, once its first day has come in every store.
Schedule priceSchedule();

// What their descriptions share.

using Type = ColumnType;
enum class Holds { Money, NoMoney };

Table storeFacts(const QString &name, const QString &datedBy, Holds holds, std::vector<Column> columns,
                 QList<QStringList> indexes, std::vector<Watch> watches = {});
Table writtenBy(Role writer, Table table);
/// With the columns of a fact that may take an approval: who gave it, and the permissions that it was made under.
Table withClearance(Table table);

Column amountColumn(const QString &name);
Column positionColumn();
Column deviceColumn();
Column staffColumn();
Column businessDayColumn();

} // namespace evertill
