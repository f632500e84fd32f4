#include "sync/server/Intake.h"

#include "sync/protocol/Limits.h"
#include "sync/server/Alerts.h"
#include "sync/server/Authority.h"

#include <QObject>

#include <span>

namespace evertill {

namespace {

struct Submission
{
    QString outboxId;
    QJsonObject json;
    Result<Entry> entry;
};

std::vector<Submission> readSubmissions(const QJsonObject &body, const Schema &schema)
{
    const QJsonArray entries = body.value(u"entries").toArray();
    if (!body.value(u"entries").isArray() || entries.size() > limits::entriesPerPush)
        refuse(ErrorCode::Invalid,
               QObject::tr("A push needs \"entries\": an array of at most %1.").arg(limits::entriesPerPush));
    std::vector<Submission> submissions;
    for (const auto &item : entries) {
        const QJsonObject json = item.toObject();
        const QString outboxId = json.value(u"outbox_id").toString();
        if (!isId(outboxId))
            refuse(ErrorCode::Invalid, QObject::tr("Every entry needs a UUID as its \"outbox_id\"."));
        // Such an entry is not bad, only early: it waits on its device instead of being parked.
        if (json.value(u"schema").toInt() > schema.version())
            refuse(ErrorCode::TooNew, QObject::tr("This till runs a later release than the server. Update the "
                                                  "server; the till keeps everything until then."));
        submissions.push_back({outboxId, json, Entry::fromJson(json, schema)});
    }
    return submissions;
}

class PushIntake
{
public:
    PushIntake(const ServerContext &context, const Device &device, QString lastSettledId, QString deviceTime)
        : m_context(context), m_device(device), m_lastSettledId(std::move(lastSettledId)),
          m_deviceTime(std::move(deviceTime))
    {}

    /// Tries all of `submissions` in one transaction. If PostgreSQL refuses a row, halves them until the entry at
    /// fault stands alone, and parks that.
    QList<Verdict> take(std::span<Submission> submissions)
    {
        auto verdicts = m_context.database.transact([&] { return applyTogether(submissions); });
        if (verdicts)
            return *verdicts;
        const ErrorCode code = verdicts.error().code;
        if (code != ErrorCode::DuplicateId && code != ErrorCode::RejectedData)
            throw Refusal(verdicts.error());
        if (submissions.size() > 1) {
            const QList<Verdict> first = take(submissions.first(submissions.size() / 2));
            return first + take(submissions.subspan(submissions.size() / 2));
        }
        submissions.front().entry = failure(verdicts.error());
        return must(m_context.database.transact([&] { return applyTogether(submissions); }));
    }

private:
    QList<Verdict> applyTogether(std::span<const Submission> submissions)
    {
        ChangeBatch batch(m_context, m_device);
        QHash<QString, Verdict> known = knownVerdicts(submissions);
        // Checked before anything new applies, or a later entry would hide the hole.
        if (!m_lastSettledId.isEmpty() && !known.contains(m_lastSettledId))
            refuse(ErrorCode::HistoryLost,
                   QObject::tr("The server no longer has work that this till sent. It may have been restored from a "
                               "backup. The till has kept everything and goes on selling."));

        QList<const Entry *> fresh;
        QSet<QString> freshIds;
        for (const Submission &each : submissions) {
            if (known.contains(each.outboxId))
                continue;
            freshIds << each.outboxId;
            if (each.entry)
                fresh << &*each.entry;
        }
        batch.prepare(fresh);
        Authority authority(m_context, m_device, batch, freshIds.size());

        QList<Verdict> verdicts;
        NewRows remembered;
        NewRows parked;
        for (const Submission &each : submissions) {
            if (!known.contains(each.outboxId)) {
                const bool isVouched = authority.takeVoucher();
                const Verdict verdict = !each.entry ? Verdict::parked(each.outboxId, each.entry.error())
                                        : isVouched ? batch.apply(*each.entry)
                                                    : authority.apply(*each.entry);
                known.insert(each.outboxId, verdict);
                remember(each, verdict, remembered, parked);
                if (verdict.outcome == Verdict::Outcome::Parked)
                    flagParked(batch, m_context, m_device, each.json, verdict);
            }
            verdicts << known.value(each.outboxId);
        }
        flagWrongClock(batch, m_context, m_device, m_deviceTime, fresh);
        batch.write();
        m_context.database.insert(
            "sync_verdicts", "tenant_id, outbox_id, device_id, seq, previous_id, verdict, change_id, reason, message",
            remembered);
        m_context.database.insert("sync_parked", "tenant_id, outbox_id, device_id, entry, parked_at", parked);
        return verdicts;
    }

    QHash<QString, Verdict> knownVerdicts(std::span<const Submission> submissions) const
    {
        QStringList ids;
        for (const Submission &each : submissions)
            ids << each.outboxId;
        if (!m_lastSettledId.isEmpty())
            ids << m_lastSettledId;
        const PgRows rows =
            m_context.database.query("SELECT outbox_id, verdict, change_id, reason, message FROM"
                                     " sync_verdicts WHERE tenant_id = $1 AND outbox_id = ANY($2::uuid[])",
                                     {m_device.tenantId, ids});
        QHash<QString, Verdict> known;
        for (int row = 0; row < rows.size(); ++row) {
            known.insert(rows.text(row, 0), {rows.text(row, 0), parseOutcome(rows.text(row, 1)).value(),
                                             rows.number(row, 2), rows.text(row, 3), rows.text(row, 4)});
        }
        return known;
    }

    void remember(const Submission &submission, const Verdict &verdict, NewRows &remembered, NewRows &parked) const
    {
        const QString previousId = submission.json.value(u"previous_id").toString();
        remembered.addText(m_device.tenantId)
            .addText(submission.outboxId)
            .addText(m_device.deviceId)
            .addNumber(submission.json.value(u"seq").toInteger())
            .addText(isId(previousId) ? previousId : QString())
            .addText(outcomeName(verdict.outcome));
        if (verdict.outcome != Verdict::Outcome::Parked) {
            remembered.addNumber(verdict.changeId).addNull().addNull().endRow();
            return;
        }
        remembered.addNull().addText(verdict.reason).addText(verdict.message).endRow();
        parked.addText(m_device.tenantId)
            .addText(submission.outboxId)
            .addText(m_device.deviceId)
            .add(toJsonText(submission.json))
            .addText(m_context.now())
            .endRow();
    }

    const ServerContext &m_context;
    const Device &m_device;
    QString m_lastSettledId;
    QString m_deviceTime;
};

} // namespace

Result<QList<Verdict>> takePush(const ServerContext &context, const Device &device, const QJsonObject &body)
{
    return attempt([&] {
        const QJsonValue lastSettled = body.value(u"last_settled_id");
        if (!isNull(lastSettled) && !isId(lastSettled.toString()))
            refuse(ErrorCode::Invalid, QObject::tr("\"last_settled_id\" must be a UUID."));
        std::vector<Submission> submissions = readSubmissions(body, context.schema);
        return PushIntake(context, device, lastSettled.toString(), body.value(u"device_time").toString())
            .take(submissions);
    });
}

} // namespace evertill
