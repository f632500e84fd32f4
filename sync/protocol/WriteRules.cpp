#include "sync/protocol/WriteRules.h"

#include <QObject>

namespace evertill {

namespace {

bool findsStrayPart(const Entry &entry, const std::vector<TextRow> &facts)
{
    std::pair<QStringView, std::string_view> checked;
    for (const TextRow &fact : facts) {
        const Table &table = fact.table();
        if (table.partOf.isEmpty() || !fact.has(table.partOf))
            continue;
        const decltype(checked) whole(table.column(table.partOf)->references, fact.text(table.partOf));
        if (std::exchange(checked, whole) == whole)
            continue;
        if (std::ranges::none_of(facts,
                                 [&](const TextRow &other) {
                                     return other.table().name == whole.first && other.text(u"id") == whole.second;
                                 })
            && std::ranges::none_of(entry.changes, [&](const Change &other) {
                   return other.table == whole.first && other.row.value(u"id") == fact.string(table.partOf);
               }))
            return true;
    }
    return false;
}

bool isOfAnother(const TextRow &fact, const QString &staffId, const QStringList &deviceIds)
{
    const QString person = fact.string(u"staff_id");
    const QString maker = fact.string(u"device_id");
    return (!person.isNull() && person != staffId) || (!maker.isNull() && !deviceIds.contains(maker));
}

Role writerOfColumns(const Table &table, const Change &change)
{
    Role least = Role::Nobody;
    for (const Column &column : table.columns) {
        if (column.writer > least
            && (change.operation == Change::Operation::Insert ? change.row : change.old).contains(column.name))
            least = column.writer;
    }
    return least;
}

} // namespace

std::vector<TextRow> takeFactsOf(Entry &entry, const Schema &schema)
{
    std::vector<TextRow> facts;
    for (Change &change : std::exchange(entry.changes, {})) {
        const Table &table = schema.table(change.table);
        if (table.kind == TableKind::Fact && change.operation == Change::Operation::Insert)
            facts.emplace_back(table, change.row);
        else
            entry.changes << std::move(change);
    }
    return facts;
}

void checkWritable(const Entry &entry, const std::vector<TextRow> &facts, const QString &storeId, const Schema &schema)
{
    const auto check = [&](const Table &table, bool isInsert, const auto &namesOwnStore) {
        if (table.kind == TableKind::Derived || (table.madeByServer && isInsert))
            refuse(ErrorCode::Invalid, QObject::tr("Only the server writes %1.").arg(table.name));
        if (table.kind == TableKind::Fact && !isInsert)
            refuse(ErrorCode::Invalid, QObject::tr("Rows of %1 are never changed.").arg(table.name));
        const QString column = table.scope == Scope::Store ? QStringLiteral("store_id") : table.ownStore;
        if (!column.isEmpty() && (storeId.isEmpty() || !namesOwnStore(column)))
            refuse(ErrorCode::Invalid, QObject::tr("A device writes %1 only for its own store.").arg(table.name));
    };
    const std::string ownStore = storeId.toStdString();
    for (const TextRow &fact : facts)
        check(fact.table(), true, [&](const QString &column) { return fact.text(column) == ownStore; });
    for (const Change &change : entry.changes)
        check(schema.table(change.table), change.operation == Change::Operation::Insert,
              [&](const QString &column) { return change.row.value(column) == storeId; });
}

FactDemands FactDemands::of(const Entry &entry, const std::vector<TextRow> &facts, const QStringList &deviceIds,
                            const Schema &schema)
{
    FactDemands demands{.hasStrayPart = findsStrayPart(entry, facts)};
    for (const TextRow &fact : facts) {
        const Table &table = fact.table();
        demands.isOnlineOnly = demands.isOnlineOnly || table.isOnlineOnly;
        demands.namesAnother = demands.namesAnother || isOfAnother(fact, entry.staffId, deviceIds);
        demands.holdsMoney = demands.holdsMoney || table.holdsMoney;
        demands.writer = std::max(demands.writer, table.writer);
        demands.needsManager = demands.needsManager || (table.needsManager && table.needsManager(fact));
        if (fact.has(u"approved_by"))
            demands.approver = fact.string(u"approved_by");
        if (fact.has(u"permission_set_id"))
            demands.permissionSetId = fact.string(u"permission_set_id");
    }
    const Conduct &conduct = schema.conduct();
    demands.needsPermission = conduct.permits && !conduct.permits(facts, {}, Role::Nobody, Role::Nobody);
    return demands;
}

std::optional<Objection> WriteRules::objectionTo(const Entry &entry, const FactDemands &facts,
                                                 const Schema &schema) const
{
    if (facts.hasStrayPart)
        return Objection{"stray_part", entry.staffId};
    Role needed = facts.writer;
    bool needsManager = facts.needsManager;
    for (const Change &change : entry.changes) {
        const Table &table = schema.table(change.table);
        if (table.isOnlineOnly)
            return Objection{"online_only", entry.staffId};
        if (!needsNoRole || !needsNoRole(change))
            needed = std::max({needed, table.writer, writerOfColumns(table, change)});
        needsManager = needsManager || (table.needsManager && table.needsManager(TextRow(table, change.row)));
    }
    if (facts.isOnlineOnly)
        return Objection{"online_only", entry.staffId};
    if (facts.namesAnother)
        return Objection{"another_person", entry.staffId};
    if (isRevoked && needed != Role::Nobody)
        return Objection{"revoked_till", entry.staffId};
    if (auto lack = lackOf(needed, entry.staffId))
        return lack;
    return needsManager ? lackOf(Role::Manager, facts.approver.isEmpty() ? entry.staffId : facts.approver)
                        : std::nullopt;
}

std::optional<Objection> WriteRules::lackOf(Role needed, const QString &staffId) const
{
    const Person person = people.value(staffId);
    if (person.role < needed)
        return Objection{person.role == Role::Nobody ? "revoked" : "role", staffId};
    if (needed > Role::Cashier && !person.hasSignedIn)
        return Objection{"not_signed_in", staffId};
    return std::nullopt;
}

} // namespace evertill
