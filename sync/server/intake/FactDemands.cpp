#include "sync/server/intake/FactDemands.h"

#include "sync/server/intake/Submissions.h"

namespace evertill {

namespace {

bool findsStrayPart(const Incoming &entry)
{
    std::pair<QStringView, std::string_view> checked;
    for (const TextRow &fact : entry.facts) {
        const Table &table = fact.table();
        if (table.partOf.isEmpty() || !fact.has(table.partOf))
            continue;
        const decltype(checked) whole(table.column(table.partOf)->references, fact.text(table.partOf));
        if (std::exchange(checked, whole) == whole)
            continue;
        if (std::ranges::none_of(entry.facts,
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

bool isOfAnother(const TextRow &fact, const QString &staffId, const Device &device)
{
    const QString person = fact.string(u"staff_id");
    const QString maker = fact.string(u"device_id");
    return (!person.isNull() && person != staffId)
           || (!maker.isNull() && maker != device.deviceId && !device.formerIds.contains(maker));
}

} // namespace

FactDemands FactDemands::of(const Incoming &entry, const Device &device, const Schema &schema)
{
    FactDemands demands{.hasStrayPart = findsStrayPart(entry)};
    for (const TextRow &fact : entry.facts) {
        const Table &table = fact.table();
        demands.isOnlineOnly = demands.isOnlineOnly || table.isOnlineOnly;
        demands.namesAnother = demands.namesAnother || isOfAnother(fact, entry.staffId, device);
        demands.writer = std::max(demands.writer, table.writer);
        demands.needsManager = demands.needsManager || (table.needsManager && table.needsManager(fact));
        if (fact.has(u"approved_by"))
            demands.approver = fact.string(u"approved_by");
        if (fact.has(u"permission_set_id"))
            demands.permissionSetId = fact.string(u"permission_set_id");
    }
    const Conduct &conduct = schema.conduct();
    demands.needsPermission = conduct.permits && !conduct.permits(entry.facts, {}, Role::Nobody, Role::Nobody);
    return demands;
}

} // namespace evertill
