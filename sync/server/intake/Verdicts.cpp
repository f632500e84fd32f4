#include "sync/server/intake/Verdicts.h"

#include "sync/protocol/erasure/Erasure.h"
#include "sync/server/intake/Alerts.h"

namespace evertill {

Verdicts::Verdicts(const ServerContext &context, QString tenantId, const QStringList &outboxIds)
    : m_context(context), m_tenantId(std::move(tenantId))
{
    const PgRows rows = context.database.lookUp(
        "SELECT outbox_id, verdict, change_id, reason, message, carried_by FROM unnest($2::uuid[]) wanted (id),"
        " LATERAL (SELECT * FROM sync_verdicts WHERE tenant_id = $1 AND outbox_id = wanted.id OFFSET 0) known",
        {m_tenantId, outboxIds});
    for (int row = 0; row < rows.size(); ++row) {
        m_verdicts.insert(rows.text(row, 0), {rows.text(row, 0), parseOutcome(rows.text(row, 1)).value(),
                                              rows.number(row, 2), rows.text(row, 3), rows.text(row, 4)});
        if (!rows.isNull(row, 5))
            m_carried << rows.text(row, 0);
    }
}

QStringList Verdicts::idsOf(std::span<const Submission> submissions)
{
    QStringList ids;
    for (const Submission &each : submissions)
        ids << each.outboxId;
    return ids;
}

void Verdicts::give(ChangeBatch &batch, const Submission &submission, const Verdict &verdict, const QString &carrierId)
{
    const Device &origin = *submission.origin;
    m_verdicts.insert(submission.outboxId, verdict);
    m_given.addText(m_tenantId)
        .addText(submission.outboxId)
        .addText(origin.deviceId)
        .addText(carrierId)
        .addNumber(submission.sequence)
        .addText(submission.previousId)
        .addText(outcomeName(verdict.outcome));
    if (verdict.outcome != Verdict::Outcome::Rejected) {
        m_given.addNumber(verdict.changeId).addNull().addNull().endRow();
        keepWaitingValues(m_context, origin, submission.entry->stamp, submission.waiting);
        return;
    }
    const QJsonObject json = submission.json();
    m_given.addNull().addText(verdict.reason).addText(verdict.message).endRow();
    m_rejected.addText(m_tenantId)
        .addText(submission.outboxId)
        .addText(origin.deviceId)
        .add(toJsonText(json))
        .addText(m_context.now())
        .endRow();
    batch.mention(idsIn(QString::fromUtf8(toJsonText(json))));
    flagRejected(batch, m_context, origin, json, verdict);
}

void Verdicts::confirm(const QStringList &outboxIds) const
{
    m_context.database.query(
        "UPDATE sync_verdicts SET carried_by = NULL WHERE tenant_id = $1 AND outbox_id = ANY($2::uuid[])",
        {m_tenantId, outboxIds});
}

void Verdicts::write() const
{
    m_context.database.insert(
        "sync_verdicts",
        "tenant_id, outbox_id, device_id, carried_by, seq, previous_id, verdict, change_id, reason, message", m_given);
    m_context.database.insert("sync_parked", "tenant_id, outbox_id, device_id, entry, parked_at", m_rejected);
}

QList<Verdict> judgeInHalves(Postgres &database, std::span<Submission> submissions, bool &looksUpFacts,
                             const Judgement &judge)
{
    auto verdicts = database.transact([&] { return judge(submissions); });
    if (verdicts)
        return *verdicts;
    const ErrorCode code = verdicts.error().code;
    if (code != ErrorCode::DuplicateId && code != ErrorCode::RejectedData)
        throw Refusal(verdicts.error());
    // A fact that is held already may also be why a sum seems too large.
    if (!std::exchange(looksUpFacts, true))
        return judgeInHalves(database, submissions, looksUpFacts, judge);
    if (submissions.size() > 1) {
        const QList<Verdict> first =
            judgeInHalves(database, submissions.first(submissions.size() / 2), looksUpFacts, judge);
        return first + judgeInHalves(database, submissions.subspan(submissions.size() / 2), looksUpFacts, judge);
    }
    submissions.front().entry = failure(verdicts.error());
    return must(database.transact([&] { return judge(submissions); }));
}

} // namespace evertill
