#include "sync/server/intake/Authority.h"

#include <QObject>

namespace evertill {

namespace {

QString objectionInWords(const QString &reason)
{
    if (reason == u"revoked_till")
        return QObject::tr("The till has been revoked.");
    if (reason == u"revoked")
        return QObject::tr("The person who made it is no longer on the staff.");
    if (reason == u"online_only")
        return QObject::tr("The staff can only be changed online.");
    if (reason == u"stray_part")
        return QObject::tr("It adds to a record that it did not make.");
    if (reason == u"not_signed_in")
        return QObject::tr("It was made for a manager who has not signed in on that till with a password.");
    return reason == u"role" ? QObject::tr("The role of the person who made it does not allow it.")
                             : QObject::tr("It names someone other than the person who made it.");
}

bool holdsMoney(const Incoming &entry)
{
    return std::ranges::any_of(entry.facts, [](const TextRow &fact) { return fact.table().holdsMoney; });
}

} // namespace

Authority::Authority(const ServerContext &context, const Device &device, ChangeBatch &batch, qsizetype freshEntries)
    : m_context(context), m_device(device), m_batch(batch)
{
    const PgRows people =
        context.database.lookUp("SELECT staff_id, role, staff_id IN (SELECT staff_id FROM device_sign_ins"
                                " WHERE tenant_id = $1 AND device_id = $2) FROM accounts WHERE tenant_id = $1",
                                {device.tenantId, device.deviceId});
    for (int row = 0; row < people.size(); ++row)
        m_people.insert(people.text(row, 0), {parseRole(people.text(row, 1)), people.flag(row, 2)});
    if (!device.hasVouchedEntries || device.isHandingIn)
        return;
    m_foundersEntriesLeft = context.database
                                .query("SELECT vouched_entries FROM devices WHERE tenant_id = $1 AND device_id = $2",
                                       {device.tenantId, device.deviceId})
                                .number(0, 0);
    context.database.query(
        "UPDATE devices SET vouched_entries = $3 WHERE tenant_id = $1 AND device_id = $2",
        {device.tenantId, device.deviceId, std::max<qint64>(0, m_foundersEntriesLeft - freshEntries)});
}

Verdict Authority::apply(const Incoming &entry, const FactDemands &facts)
{
    const std::optional<Objection> objection = objectionTo(entry, facts);
    if (!objection)
        return m_batch.apply(entry);
    if (!entry.changes.isEmpty() || !holdsMoney(entry) || facts.hasStrayPart)
        return Verdict::rejected(entry.outboxId, {ErrorCode::Denied, objectionInWords(objection->reason)});

    Verdict verdict = m_batch.apply(entry);
    if (verdict.outcome != Verdict::Outcome::Rejected)
        flag(entry, *objection);
    return verdict;
}

bool Authority::admitOffered(Incoming &fact)
{
    fact.staffId = fact.facts.front().string(u"staff_id");
    // One that an API key made names nobody. The device could push the same for any manager who has signed in on it.
    for (auto person = m_people.cbegin(); fact.staffId.isEmpty() && person != m_people.cend(); ++person) {
        if (!lackOf(Role::Manager, person.key()))
            fact.staffId = person.key();
    }
    FactDemands demands = FactDemands::of(fact, m_device);
    // The store's managers are told that this device has given facts back.
    demands.namesAnother = demands.namesAnother && !holdsMoney(fact);
    const std::optional<Objection> objection = objectionTo(fact, demands);
    if (objection && (!holdsMoney(fact) || demands.hasStrayPart))
        return false;
    m_batch.storeOffered(fact);
    if (objection)
        flag(fact, *objection);
    return true;
}

void Authority::flag(const Incoming &entry, const Objection &objection)
{
    const TextRow &first = entry.facts.front();
    m_batch.flag(unauthorisedFlag, first.string(u"id"),
                 {{"till", m_device.name},
                  {"table", first.table().name},
                  {"reason", objection.reason},
                  {"staff_id", objection.staffId}});
}

std::optional<Authority::Objection> Authority::objectionTo(const Incoming &entry, const FactDemands &facts)
{
    if (facts.hasStrayPart)
        return Objection{"stray_part", entry.staffId};
    Role needed = facts.writer;
    bool needsManager = facts.needsManager;
    for (const Change &change : entry.changes) {
        const Table &table = m_context.schema.table(change.table);
        if (table.isOnlineOnly)
            return Objection{"online_only", entry.staffId};
        if (!closesRetriedFlag(change))
            needed = std::max(needed, table.writer);
        needsManager = needsManager || (table.needsManager && table.needsManager(TextRow(table, change.row)));
    }
    if (facts.isOnlineOnly)
        return Objection{"online_only", entry.staffId};
    if (facts.namesAnother)
        return Objection{"another_person", entry.staffId};
    if (m_device.isHandingIn && needed != Role::Nobody)
        return Objection{"revoked_till", entry.staffId};
    if (auto lack = lackOf(needed, entry.staffId))
        return lack;
    return needsManager ? lackOf(Role::Manager, facts.approver.isEmpty() ? entry.staffId : facts.approver)
                        : std::nullopt;
}

std::optional<Authority::Objection> Authority::lackOf(Role needed, const QString &staffId) const
{
    const Standing person = m_people.value(staffId);
    if (person.role < needed)
        return Objection{person.role == Role::Nobody ? "revoked" : "role", staffId};
    if (needed > Role::Cashier && !person.hasSignedIn)
        return Objection{"not_signed_in", staffId};
    return std::nullopt;
}

/// A device does this by itself, once it has sent a rejected entry again as a manager asked.
bool Authority::closesRetriedFlag(const Change &change)
{
    // A restored server may have lost the flag.
    return change.table == flagsTable && change.old.keys() == QStringList{"dismissed"}
           && m_batch.find(m_context.schema.table(flagsTable), change.row.value(u"id").toString())
                  .value_or(change.row)
                  .value(u"retry")
                  .toBool();
}

} // namespace evertill
