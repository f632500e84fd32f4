#include "sync/server/intake/CarriedIntake.h"

#include "sync/server/access/StoreTills.h"
#include "sync/server/feed/History.h"
#include "sync/server/intake/Alerts.h"
#include "sync/server/intake/Authority.h"
#include "sync/server/intake/Renames.h"
#include "sync/server/intake/Verdicts.h"

#include <QObject>

namespace evertill {

namespace {

class CarriedIntake
{
public:
    CarriedIntake(const ServerContext &context, const Device &carrier, const QJsonObject &body)
        : m_context(context), m_carrier(carrier), m_body(body),
          m_origins(must(context.database.transact([&] { return signersInStore(context, carrier); })))
    {
        for (const auto &item : body.value(u"entries").toArray()) {
            const SignedEntry entry = SignedEntry::fromJson(item.toObject());
            const auto origin = m_origins.find(entry.originId);
            // A push wraps it in an object and an array.
            const bool isVouched = origin != m_origins.end() && entry.isSignedBy(origin->second.publicKey)
                                   && checkJsonSize(entry.body, limits::jsonDepth - 2, limits::jsonValues);
            m_entries << (isVouched ? entry : SignedEntry());
        }
    }

    /// Refuses with IdTaken once it has noted new ids, and can then be called again.
    QJsonArray take()
    {
        QList<SignedEntry> entries = m_entries;
        const QList<QJsonObject> newIds = must(m_context.database.transact([&] { return rename(entries); }));
        std::vector<Submission> submissions;
        QList<qsizetype> places;
        QJsonArray answers;
        for (const SignedEntry &entry : std::as_const(entries)) {
            if (std::optional<Submission> submission = read(entry)) {
                submissions.push_back(std::move(*submission));
                places << answers.size();
            }
            answers.append(QJsonObject{{"verdict", unvouchedVerdict}});
        }
        bool looksUpFacts = true;
        const auto verdicts = attempt([&] {
            return judgeInHalves(m_context.database, submissions, looksUpFacts,
                                 std::bind_front(&CarriedIntake::applyTogether, this));
        });
        if (!verdicts && verdicts.error().code == ErrorCode::IdTaken)
            must(m_context.database.transact([&] { noteRenames(m_context, *m_clashing, verdicts.error().ids); }));
        for (const Verdict &verdict : must(verdicts)) {
            const qsizetype place = places.takeFirst();
            QJsonObject answer = verdict.toJson();
            if (!newIds.at(place).isEmpty())
                answer.insert(u"renamed", newIds.at(place));
            answers[place] = answer;
        }
        return answers;
    }

private:
    QList<QJsonObject> rename(QList<SignedEntry> &entries) const
    {
        std::map<QString, Renames> renames;
        QList<QJsonObject> newIds;
        for (SignedEntry &entry : entries)
            newIds << (entry.body.isEmpty()
                           ? QJsonObject()
                           : renames.try_emplace(entry.originId, m_context, m_origins.at(entry.originId).device)
                                 .first->second.applyTo(entry));
        return newIds;
    }

    std::optional<Submission> read(const SignedEntry &entry) const
    {
        if (entry.body.isEmpty())
            return std::nullopt;
        // By itself, so that no origin's text can pass for another's entry.
        auto one = attempt([&] {
            return readSubmissions(BulkJson(R"({"entries":[)" + entry.body + "]}", "entries"), m_context.schema,
                                   m_origins.at(entry.originId).device);
        });
        if (!one && one.error().code == ErrorCode::TooNew)
            throw Refusal(one.error());
        if (!one || one->size() != 1)
            return std::nullopt;
        // Its origin may have lost it to damage, and have sent the same records in another entry.
        for (qsizetype index = 0; one->front().entry && index < one->front().entry->changes.size(); ++index)
            one->front().entry->changes[index].mayRepeat = true;
        return std::move(one->front());
    }

    QList<Verdict> applyTogether(std::span<const Submission> submissions)
    {
        ChangeBatch batch(m_context, m_carrier);
        checkPushTerms(m_context, m_carrier, m_body);
        QStringList ids = Verdicts::idsOf(submissions);
        for (const Submission &each : submissions) {
            if (!each.previousId.isEmpty())
                ids << each.previousId;
        }
        Verdicts known(m_context, m_carrier.tenantId, ids);
        QList<const Incoming *> fresh;
        std::map<QString, QMap<QString, qint64>> sequences;
        for (const Submission &each : submissions) {
            if (known.has(each.outboxId))
                continue;
            sequences[each.origin->deviceId].insert(each.outboxId, each.sequence);
            if (each.entry)
                fresh << &*each.entry;
        }
        for (const auto &[id, numbers] : sequences) {
            if (const Device &origin = m_origins.at(id).device; hasForked(origin, numbers.values()))
                flagOnce(batch, m_context, origin, forkedFlag, true);
        }
        batch.prepare(fresh);
        batch.lookUpFacts(fresh);

        std::map<const Device *, Authority> authorities;
        QList<Verdict> verdicts;
        for (const Submission &each : submissions) {
            if (!known.has(each.outboxId)) {
                batch.actFor(*each.origin);
                Authority &authority =
                    authorities.try_emplace(each.origin, m_context, *each.origin, batch, 0).first->second;
                known.give(batch, each, judge(batch, authority, each, known), m_carrier.deviceId);
            }
            verdicts << known.of(each.outboxId);
        }
        known.write();
        batch.write();
        return verdicts;
    }

    Verdict judge(const ChangeBatch &batch, Authority &authority, const Submission &submission, const Verdicts &known)
    {
        if (!submission.entry)
            return Verdict::rejected(submission.outboxId, submission.entry.error());
        if (const QStringList taken = batch.takenIds(*submission.entry); !taken.isEmpty()) {
            m_clashing = &submission;
            refuseTakenIds(taken);
        }
        const bool isOutOfOrder = m_body.value(u"resending").toBool()
                                  || (!submission.previousId.isEmpty() && !known.has(submission.previousId));
        if (!isOutOfOrder)
            return authority.apply(*submission.entry, submission.demands);
        Incoming resent = *submission.entry;
        resent.isResent = true;
        return authority.apply(resent, submission.demands);
    }

    /// Whether other entries of that device have had any of these numbers.
    bool hasForked(const Device &origin, const QList<qint64> &numbers) const
    {
        QStringList sequences;
        for (const qint64 number : numbers)
            sequences << QString::number(number);
        return QSet(sequences.begin(), sequences.end()).size() < sequences.size()
               || m_context.database
                      .query(
                          "SELECT last_seq >= ANY($3::bigint[]) OR EXISTS (SELECT FROM sync_verdicts WHERE tenant_id = $1"
                          " AND device_id = $2 AND carried_by IS NOT NULL AND seq = ANY($3::bigint[]))"
                          " FROM devices WHERE tenant_id = $1 AND device_id = $2",
                          {origin.tenantId, origin.deviceId, sequences})
                      .flag(0, 0);
    }

    const ServerContext &m_context;
    const Device &m_carrier;
    const QJsonObject &m_body;
    std::map<QString, Signer> m_origins;
    /// One that is not vouched for is empty.
    QList<SignedEntry> m_entries;
    /// Whose ids were last found to be taken.
    const Submission *m_clashing = nullptr;
};

} // namespace

QJsonArray takeCarried(const ServerContext &context, const Device &carrier, const QJsonObject &body)
{
    if (!body.value(u"entries").isArray() || body.value(u"entries").toArray().size() > limits::entriesPerPush)
        refuse(ErrorCode::Invalid,
               QObject::tr("A push needs \"entries\": an array of at most %1.").arg(limits::entriesPerPush));
    CarriedIntake intake(context, carrier, body);
    // Each round gives one more entry new ids.
    for (int round = 0;; ++round) {
        Result<QJsonArray> answers = attempt([&] { return intake.take(); });
        if (answers || answers.error().code != ErrorCode::IdTaken)
            return must(std::move(answers));
        if (round > 2 * limits::entriesPerPush)
            refuse(ErrorCode::Invalid, answers.error().message);
    }
}

} // namespace evertill
