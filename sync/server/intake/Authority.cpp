#include "sync/server/intake/Authority.h"

#include "sync/server/postgres/TableRows.h"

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

} // namespace

Authority::Authority(const ServerContext &context, const Device &device, ChangeBatch &batch, qsizetype freshEntries)
    : m_context(context), m_device(device), m_batch(batch)
{
    m_rules.isRevoked = device.isHandingIn;
    m_rules.needsNoRole = std::bind_front(&Authority::closesRetriedFlag, this);
    const PgRows people = context.database.lookUp(
        "SELECT staff_id, role, staff_id IN (SELECT staff_id FROM device_sign_ins WHERE tenant_id = $1 AND device_id = $2),"
        " (SELECT store_ids FROM staff WHERE tenant_id = $1 AND id = staff_id) FROM accounts WHERE tenant_id = $1",
        {device.tenantId, device.deviceId});
    for (int row = 0; row < people.size(); ++row) {
        const bool worksHere = people.text(row, 3).isEmpty() || people.text(row, 3).contains(device.storeId);
        m_rules.people.insert(people.text(row, 0),
                              {worksHere ? parseRole(people.text(row, 1)) : Role::Nobody, people.flag(row, 2)});
    }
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

Verdict Authority::applyUnchecked(const Incoming &entry)
{
    Verdict verdict = m_batch.apply(entry);
    // The batch has not written them yet, and the next entry may name one.
    for (const TextRow &fact : entry.facts) {
        if (fact.table().name == m_context.schema.conduct().permissionsTable
            && verdict.outcome != Verdict::Outcome::Rejected)
            m_permissionSets.insert(fact.string(u"id"), fact);
    }
    return verdict;
}

Verdict Authority::apply(const Incoming &entry, const FactDemands &facts)
{
    const std::optional<Objection> objection = objectionTo(entry, facts);
    if (!objection)
        return applyUnchecked(entry);
    if (objection->rejects(entry, facts))
        return Verdict::rejected(entry.outboxId, {ErrorCode::Denied, objectionInWords(objection->reason)});

    Verdict verdict = m_batch.apply(entry);
    if (verdict.outcome != Verdict::Outcome::Rejected)
        flag(entry, *objection);
    return verdict;
}

bool Authority::admitOffered(Incoming &fact)
{
    fact.staffId = fact.facts.front().string(u"staff_id");
    fact.isResent = true;
    // Some name nobody, such as those of an API key. The device could push the same for anyone who has signed in on it.
    const Role writer = std::max(Role::Manager, fact.facts.front().table().writer);
    for (auto person = m_rules.people.cbegin(); fact.staffId.isEmpty() && person != m_rules.people.cend(); ++person) {
        if (!m_rules.lackOf(writer, person.key()))
            fact.staffId = person.key();
    }
    FactDemands demands = fact.demandsOn(m_device, m_context.schema);
    // The store's managers are told that this device has given facts back.
    demands.namesAnother = demands.namesAnother && !demands.holdsMoney;
    const std::optional<Objection> objection = objectionTo(fact, demands);
    if (objection && objection->rejects(fact, demands))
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

std::optional<Objection> Authority::objectionTo(const Incoming &entry, const FactDemands &facts)
{
    const std::optional<Objection> objection = m_rules.objectionTo(entry, facts, m_context.schema);
    return objection || !facts.needsPermission ? objection : lackOfPermission(entry, facts);
}

std::optional<Objection> Authority::lackOfPermission(const Incoming &entry, const FactDemands &facts)
{
    const std::optional<Row> set = permissionSet(facts.permissionSetId);
    // A restore has taken it, and the device that made it has yet to return. The managers have been told of the
    // restore.
    if (!set && entry.isResent)
        return std::nullopt;
    const auto roleHere = [&](const QString &staffId) {
        const WriteRules::Person person = m_rules.people.value(staffId);
        return person.hasSignedIn ? person.role : std::min(person.role, Role::Cashier);
    };
    // The audit trail takes events whoever made them, so one by a person who has gone is judged as a cashier's.
    if (m_context.schema.conduct().permits(entry.facts, set.value_or(Row()),
                                           std::max(roleHere(entry.staffId), Role::Cashier), roleHere(facts.approver)))
        return std::nullopt;
    const QString &decider = facts.approver.isEmpty() ? entry.staffId : facts.approver;
    return Objection{m_rules.lackOf(Role::Manager, decider).value_or(Objection{"role"}).reason, decider, true};
}

std::optional<Row> Authority::permissionSet(const QString &id)
{
    if (!id.isEmpty() && !m_permissionSets.contains(id)) {
        const Table &table = m_context.schema.table(m_context.schema.conduct().permissionsTable);
        const PgRows found =
            m_context.database.query(selectAll(table) + "WHERE tenant_id = $1 AND id = $2", {m_device.tenantId, id});
        if (found.isEmpty())
            return std::nullopt;
        m_permissionSets.insert(id, rowAt(table, found, 0));
    }
    return m_permissionSets.value(id);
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
