#include "sync/server/intake/Intake.h"

#include "sync/protocol/Limits.h"
#include "sync/server/feed/History.h"
#include "sync/server/intake/Alerts.h"
#include "sync/server/intake/Authority.h"

#include <QObject>

#include <span>
#include <thread>

namespace evertill {

namespace {

class PushIntake
{
public:
    PushIntake(const ServerContext &context, const Device &device, const BulkJson &push, StagedFacts staged)
        : m_context(context), m_device(device), m_push(push), m_body(push.fields()),
          m_canRecover(m_body.value(u"can_recover").toBool() && !device.isHandingIn), m_staged(std::move(staged))
    {}

    /// Tries all of `submissions` in one transaction. If PostgreSQL refuses a row, halves them until the entry at
    /// fault stands alone, and rejects that.
    QList<Verdict> take(std::span<Submission> submissions)
    {
        auto verdicts = m_context.database.transact([&] { return applyTogether(submissions); });
        if (verdicts)
            return *verdicts;
        const ErrorCode code = verdicts.error().code;
        if (code != ErrorCode::DuplicateId && code != ErrorCode::RejectedData)
            throw Refusal(verdicts.error());
        // A fact that is held already may also be why a sum seems too large.
        if (!std::exchange(m_looksUpFacts, true))
            return take(submissions);
        if (submissions.size() > 1) {
            const QList<Verdict> first = take(submissions.first(submissions.size() / 2));
            return first + take(submissions.subspan(submissions.size() / 2));
        }
        submissions.front().entry = failure(verdicts.error());
        return must(m_context.database.transact([&] { return applyTogether(submissions); }));
    }

    /// A device sends its next push while the last is being stored, and this one may have overtaken that.
    void awaitFollowed(const QString &outboxId)
    {
        using namespace std::chrono_literals;
        m_followedId = outboxId;
        for (auto waited = 0ms; waited < limits::earlyPushPatience; waited += 20ms) {
            m_followedChange = must(m_context.database.transact([&] {
                lockTenant(m_context.database, m_device.tenantId);
                const auto known = knownVerdicts({outboxId});
                // The same entries may have come in another batch, under other ids for their rows.
                const PgRows same = m_context.database.lookUp(
                    "SELECT FROM devices WHERE tenant_id = $1 AND device_id = $2 AND last_batch = $3",
                    {m_device.tenantId, m_device.deviceId, batchName(u"follows_batch")});
                return known.isEmpty() || same.isEmpty() ? std::nullopt : std::optional(known.begin()->changeId);
            }));
            if (m_followedChange)
                return;
            std::this_thread::sleep_for(20ms);
        }
        refuse(ErrorCode::Stale, QObject::tr("The push that this one follows has not arrived."));
    }

    std::optional<qint64> followedChange() const { return m_followedChange; }

private:
    QList<Verdict> applyTogether(std::span<const Submission> submissions)
    {
        ChangeBatch batch(m_context, m_device, std::exchange(m_staged, {m_context.schema, m_device.tenantId}));
        checkHistory();
        QHash<QString, Verdict> known = knownVerdicts(idsOf(submissions));

        QList<qint64> sequences;
        QList<const Incoming *> fresh;
        QSet<QString> freshIds;
        for (const Submission &each : submissions) {
            if (known.contains(each.outboxId))
                continue;
            freshIds << each.outboxId;
            sequences << each.sequence;
            if (each.entry)
                fresh << &*each.entry;
        }
        noteSequences(sequences);
        if (m_body.contains(u"batch"))
            m_context.database.queue("UPDATE devices SET last_batch = $3 WHERE tenant_id = $1 AND device_id = $2",
                                     {m_device.tenantId, m_device.deviceId, batchName(u"batch")});
        batch.prepare(fresh);
        if (m_looksUpFacts)
            batch.lookUpFacts(fresh);
        checkIds(batch, fresh);
        Authority authority(m_context, m_device, batch, freshIds.size());

        QList<Verdict> verdicts;
        NewRows remembered;
        NewRows rejected;
        for (const Submission &each : submissions) {
            if (!known.contains(each.outboxId)) {
                const bool isFoundersHistory = authority.nextIsFoundersHistory();
                const Verdict verdict = !each.entry         ? Verdict::rejected(each.outboxId, each.entry.error())
                                        : isFoundersHistory ? authority.applyUnchecked(*each.entry)
                                                            : authority.apply(*each.entry, each.demands);
                known.insert(each.outboxId, verdict);
                remember(each, verdict, remembered, rejected);
                if (verdict.outcome == Verdict::Outcome::Rejected)
                    flagRejected(batch, m_context, m_device, m_push.item(each.index).toObject(), verdict);
                else
                    keepWaitingValues(m_context, m_device, each.entry->stamp, each.waiting);
            }
            verdicts << known.value(each.outboxId);
        }
        flagWrongClock(batch, m_context, m_device, m_body.value(u"device_time").toString(), fresh);
        m_context.database.insert(
            "sync_verdicts", "tenant_id, outbox_id, device_id, seq, previous_id, verdict, change_id, reason, message",
            remembered);
        m_context.database.insert("sync_parked", "tenant_id, outbox_id, device_id, entry, parked_at", rejected);
        batch.write();
        return verdicts;
    }

    QString batchName(QStringView field) const { return m_body.value(field).toString().left(64); }

    /// Before anything new applies, or a later entry would hide the hole.
    void checkHistory() const
    {
        checkSettled(m_context, m_device, m_followedId, m_followedChange.value_or(0));
        // A revoked device can mend nothing, and all that it still has is wanted.
        if (m_device.isHandingIn)
            return;
        const SharedHistory history(m_context, m_device, m_body.value(u"last_settled_id").toString(),
                                    m_body.value(u"cursor").toInteger());
        history.checkSettled(m_body.value(u"last_settled_change").toInteger());
        const auto read = attempt([&] { history.mark(m_body.value(u"mark").toString()); });
        if (!read && read.error().code != ErrorCode::CursorExpired)
            throw Refusal(read.error());
    }

    /// A new entry with a number that has been used is a second successor of the entry before it.
    void noteSequences(const QList<qint64> &sequences) const
    {
        if (sequences.isEmpty())
            return;
        const PgRows before = m_context.database.lookUp(
            "UPDATE devices held SET last_seq = greatest(held.last_seq, $3) FROM devices was WHERE held.tenant_id = $1"
            " AND held.device_id = $2 AND was.tenant_id = $1 AND was.device_id = $2 RETURNING was.last_seq",
            {m_device.tenantId, m_device.deviceId, std::ranges::max(sequences)});
        if (m_canRecover && !before.isEmpty() && sequences.first() <= before.number(0, 0))
            refuseClone();
    }

    /// Rejecting such an entry would let those after it refer to the other row.
    void checkIds(const ChangeBatch &batch, const QList<const Incoming *> &entries) const
    {
        QStringList taken;
        for (const Incoming *entry : m_canRecover ? entries : QList<const Incoming *>())
            taken << batch.takenIds(*entry);
        if (!taken.isEmpty())
            throw Refusal({.code = ErrorCode::IdTaken,
                           .message = QObject::tr("Other rows have the ids of some new ones."),
                           .ids = taken});
    }

    static QStringList idsOf(std::span<const Submission> submissions)
    {
        QStringList ids;
        for (const Submission &each : submissions)
            ids << each.outboxId;
        return ids;
    }

    QHash<QString, Verdict> knownVerdicts(const QStringList &ids) const
    {
        const PgRows rows = m_context.database.lookUp(
            "SELECT outbox_id, verdict, change_id, reason, message FROM unnest($2::uuid[]) wanted (id),"
            " LATERAL (SELECT * FROM sync_verdicts WHERE tenant_id = $1 AND outbox_id = wanted.id OFFSET 0) known",
            {m_device.tenantId, ids});
        QHash<QString, Verdict> known;
        for (int row = 0; row < rows.size(); ++row) {
            known.insert(rows.text(row, 0), {rows.text(row, 0), parseOutcome(rows.text(row, 1)).value(),
                                             rows.number(row, 2), rows.text(row, 3), rows.text(row, 4)});
        }
        return known;
    }

    void remember(const Submission &submission, const Verdict &verdict, NewRows &remembered, NewRows &rejected) const
    {
        remembered.addText(m_device.tenantId)
            .addText(submission.outboxId)
            .addText(m_device.deviceId)
            .addNumber(submission.sequence)
            .addText(submission.previousId)
            .addText(outcomeName(verdict.outcome));
        if (verdict.outcome != Verdict::Outcome::Rejected) {
            remembered.addNumber(verdict.changeId).addNull().addNull().endRow();
            return;
        }
        remembered.addNull().addText(verdict.reason).addText(verdict.message).endRow();
        rejected.addText(m_device.tenantId)
            .addText(submission.outboxId)
            .addText(m_device.deviceId)
            .add(toJsonText(m_push.item(submission.index)))
            .addText(m_context.now())
            .endRow();
    }

    const ServerContext &m_context;
    const Device &m_device;
    const BulkJson &m_push;
    const QJsonObject &m_body;
    bool m_canRecover;
    /// For the first attempt, which nearly always takes every fact.
    StagedFacts m_staged;
    QString m_followedId;
    std::optional<qint64> m_followedChange;
    /// A fact's id is hardly ever taken, so that is only looked into once PostgreSQL has objected.
    bool m_looksUpFacts = false;
};

std::vector<const TextRow *> factsOf(const std::vector<Submission> &submissions)
{
    std::vector<const TextRow *> facts;
    for (const Submission &each : submissions) {
        for (size_t index = 0; each.entry && index < each.entry->facts.size(); ++index)
            facts.push_back(&each.entry->facts[index]);
    }
    return facts;
}

} // namespace

Result<Taken> takePush(const ServerContext &context, const Device &device, const QJsonObject &body)
{
    return takePush(context, device, BulkJson(body, "entries"));
}

Result<Taken> takePush(const ServerContext &context, const Device &device, const BulkJson &push)
{
    return attempt([&] {
        const QJsonObject &body = push.fields();
        for (const QString name : {"last_settled_id", "follows"}) {
            if (!isNull(body.value(name)) && !isId(body.value(name).toString()))
                refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a UUID.").arg(name));
        }
        std::vector<Submission> submissions = readSubmissions(push, context.schema, device);
        PushIntake intake(context, device, push, {context.schema, device.tenantId, factsOf(submissions)});
        if (!isNull(body.value(u"follows")))
            intake.awaitFollowed(body.value(u"follows").toString());
        Taken taken{intake.take(submissions), intake.followedChange()};
        taken.onlyFacts = std::ranges::all_of(
            submissions, [](const Submission &each) { return each.entry && each.entry->changes.isEmpty(); });
        return taken;
    });
}

} // namespace evertill
