#include "sync/server/intake/Renames.h"

#include <QObject>

namespace evertill {

void noteRenames(const ServerContext &context, const Submission &submission, const QStringList &ids)
{
    for (const QString &id : submission.insertedIds()) {
        if (ids.contains(id))
            context.database.query("INSERT INTO sync_renames VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING",
                                   {submission.origin->tenantId, submission.outboxId, id, submission.origin->deviceId,
                                    submission.sequence});
    }
}

void checkRenamesAreFollowed(const ServerContext &context, const Device &origin,
                             std::span<const Submission *const> submissions)
{
    const PgRows rows =
        context.database.query("SELECT outbox_id, old_id FROM sync_renames WHERE tenant_id = $1", {origin.tenantId});
    QStringList taken;
    for (int row = 0; row < rows.size(); ++row) {
        const auto found = std::ranges::find(submissions, rows.text(row, 0), &Submission::outboxId);
        if (found != submissions.end() && (*found)->insertedIds().contains(rows.text(row, 1)))
            taken << rows.text(row, 1);
    }
    if (!taken.isEmpty())
        refuseTakenIds(taken);
}

void refuseTakenIds(const QStringList &ids)
{
    throw Refusal(
        {.code = ErrorCode::IdTaken, .message = QObject::tr("Other rows have the ids of some new ones."), .ids = ids});
}

Renames::Renames(const ServerContext &context, const Device &origin) : m_context(context), m_tenantId(origin.tenantId)
{
    const PgRows rows = context.database.query(
        "SELECT outbox_id, seq, old_id FROM sync_renames WHERE tenant_id = $1 AND device_id IN (SELECT device_id FROM"
        " devices WHERE tenant_id = $1 AND (device_id = ANY($3::uuid[]) OR $2 = ANY(former_ids))) ORDER BY seq, outbox_id, old_id",
        {m_tenantId, origin.deviceId, QStringList{origin.deviceId} + origin.formerIds});
    for (int row = 0; row < rows.size(); ++row)
        m_renames << Rename{rows.text(row, 0), rows.number(row, 1), rows.text(row, 2)};
}

QJsonObject Renames::applyTo(SignedEntry &entry)
{
    QJsonObject newIds;
    if (m_renames.isEmpty())
        return newIds;
    const Entry head = Entry::headFromJson(fromJsonText(entry.body).toObject()).value_or(Entry());
    m_previousIds.insert(head.outboxId, head.previousId);
    for (const Rename &rename : std::as_const(m_renames)) {
        if (!entry.body.contains(rename.oldId.toLatin1())
            || (rename.outboxId != head.outboxId && (rename.sequence <= entry.base || !comesAfter(head, rename))))
            continue;
        const QString newId = idDerivedFrom(rename.outboxId, rename.oldId);
        entry.body.replace(rename.oldId.toLatin1(), newId.toLatin1());
        newIds.insert(rename.oldId, newId);
    }
    return newIds;
}

bool Renames::comesAfter(const Entry &entry, const Rename &rename) const
{
    if (entry.sequence <= rename.sequence)
        return false;
    QString id = entry.outboxId;
    qint64 steps = entry.sequence - rename.sequence;
    for (; steps > 0 && m_previousIds.contains(id) && steps + m_previousIds.size() > entry.sequence - rename.sequence;
         --steps)
        id = m_previousIds.value(id);
    if (steps == 0 || id.isEmpty())
        return id.isEmpty() || id == rename.outboxId;
    const PgRows found = m_context.database.query(
        "WITH RECURSIVE chain (id, seq) AS (SELECT $2::uuid, $3::bigint UNION ALL SELECT previous_id, chain.seq - 1 FROM chain"
        " JOIN sync_verdicts verdict ON tenant_id = $1 AND outbox_id = id AND verdict.seq = chain.seq WHERE chain.seq > $4)"
        " SELECT id FROM chain WHERE seq = $4 AND id IS NOT NULL",
        {m_tenantId, id, rename.sequence + steps, rename.sequence});
    return found.isEmpty() || found.text(0, 0) == rename.outboxId;
}

} // namespace evertill
