#include "sync/server/intake/Intake.h"

#include "sync/protocol/Limits.h"
#include "sync/server/feed/History.h"
#include "sync/server/intake/Alerts.h"
#include "sync/server/intake/Authority.h"
#include "sync/server/intake/Renames.h"
#include "sync/server/intake/Verdicts.h"

#include <QObject>

#include <span>
#include <thread>

namespace evertill {

namespace {

class PushIntake
{
public:
    PushIntake(const ServerContext &context, const Device &device, const BulkJson &push, StagedFacts staged)
        : m_context(context), m_device(device), m_body(push.fields()),
          m_canRecover(m_body.value(u"can_recover").toBool() && !device.isHandingIn), m_staged(std::move(staged))
    {}

    QList<Verdict> take(std::span<Submission> submissions)
    {
        auto verdicts = attempt([&] {
            return judgeInHalves(m_context.database, submissions, m_looksUpFacts,
                                 std::bind_front(&PushIntake::applyTogether, this));
        });
        if (!verdicts && verdicts.error().code == ErrorCode::IdTaken)
            must(m_context.database.transact([&] {
                for (const Submission &each : submissions)
                    noteRenames(m_context, each, verdicts.error().ids);
            }));
        return must(std::move(verdicts));
    }

    /// A device sends its next push while the last is being stored, and this one may have overtaken that.
    void awaitFollowed(const QString &outboxId)
    {
        using namespace std::chrono_literals;
        m_followedId = outboxId;
        for (auto waited = 0ms; waited < limits::earlyPushPatience; waited += 20ms) {
            m_followedChange = must(m_context.database.transact([&] {
                lockTenant(m_context.database, m_device.tenantId);
                const Verdicts known(m_context, m_device.tenantId, {outboxId});
                // The same entries may have come in another batch, under other ids for their rows.
                const PgRows same = m_context.database.lookUp(
                    "SELECT FROM devices WHERE tenant_id = $1 AND device_id = $2 AND last_batch = $3",
                    {m_device.tenantId, m_device.deviceId, batchName(u"follows_batch")});
                return !known.has(outboxId) || same.isEmpty() ? std::nullopt
                                                              : std::optional(known.of(outboxId).changeId);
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
        Verdicts known(m_context, m_device.tenantId, Verdicts::idsOf(submissions));

        QList<qint64> sequences;
        QStringList freshSequences;
        QList<const Incoming *> fresh;
        QSet<QString> freshIds;
        std::vector<const Submission *> carried;
        for (const Submission &each : submissions) {
            if (known.wasOnlyCarried(each.outboxId))
                carried.push_back(&each);
            else if (known.has(each.outboxId))
                continue;
            sequences << each.sequence;
            if (known.has(each.outboxId))
                continue;
            freshIds << each.outboxId;
            freshSequences << QString::number(each.sequence);
            if (each.entry)
                fresh << &*each.entry;
        }
        noteSequences(batch, sequences, freshSequences);
        if (!carried.empty() && m_canRecover)
            checkRenamesAreFollowed(m_context, m_device, carried);
        if (!carried.empty())
            known.confirm(Verdicts::idsOf(submissions));
        if (m_body.contains(u"batch"))
            m_context.database.queue("UPDATE devices SET last_batch = $3 WHERE tenant_id = $1 AND device_id = $2",
                                     {m_device.tenantId, m_device.deviceId, batchName(u"batch")});
        batch.prepare(fresh);
        if (m_looksUpFacts)
            batch.lookUpFacts(fresh);
        checkIds(batch, fresh);
        Authority authority(m_context, m_device, batch, freshIds.size());

        QList<Verdict> verdicts;
        for (const Submission &each : submissions) {
            if (!known.has(each.outboxId)) {
                const bool isFoundersHistory = authority.nextIsFoundersHistory();
                known.give(batch, each,
                           !each.entry         ? Verdict::rejected(each.outboxId, each.entry.error())
                           : isFoundersHistory ? authority.applyUnchecked(*each.entry)
                                               : authority.apply(*each.entry, each.demands));
            }
            verdicts << known.of(each.outboxId);
        }
        flagWrongClock(batch, m_context, m_device, m_body.value(u"device_time").toString(), fresh);
        known.write();
        batch.write();
        return verdicts;
    }

    QString batchName(QStringView field) const { return m_body.value(field).toString().left(64); }

    /// Before anything new applies, or a later entry would hide the hole.
    void checkHistory() const
    {
        checkSettled(m_context, m_device, m_followedId, m_followedChange.value_or(0));
        // A revoked device can mend nothing, and all that it still has is wanted.
        if (!m_device.isHandingIn)
            checkPushTerms(m_context, m_device, m_body);
    }

    /// A new entry with a number that has been used is a second successor of the entry before it.
    void noteSequences(ChangeBatch &batch, const QList<qint64> &sequences, const QStringList &fresh) const
    {
        if (sequences.isEmpty())
            return;
        const PgRows before = m_context.database.lookUp(
            "UPDATE devices held SET last_seq = greatest(held.last_seq, $3), outbox_end = $5 FROM devices was WHERE held.tenant_id = $1"
            " AND held.device_id = $2 AND was.tenant_id = $1 AND was.device_id = $2 RETURNING was.last_seq, EXISTS (SELECT FROM sync_verdicts"
            " WHERE tenant_id = $1 AND device_id = $2 AND carried_by IS NOT NULL AND seq = ANY($4::bigint[]))",
            {m_device.tenantId, m_device.deviceId, std::ranges::max(sequences), fresh,
             m_body.value(u"outbox_end").toInteger()});
        if (m_canRecover && !before.isEmpty() && sequences.first() <= before.number(0, 0))
            refuseClone();
        if (!before.isEmpty() && before.flag(0, 1))
            flagOnce(batch, m_context, m_device, forkedFlag, true);
    }

    /// Rejecting such an entry would let those after it refer to the other row.
    void checkIds(const ChangeBatch &batch, const QList<const Incoming *> &entries) const
    {
        QStringList taken;
        for (const Incoming *entry : m_canRecover ? entries : QList<const Incoming *>())
            taken << batch.takenIds(*entry);
        if (!taken.isEmpty())
            refuseTakenIds(taken);
    }

    const ServerContext &m_context;
    const Device &m_device;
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
