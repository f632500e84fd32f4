#pragma once

#include "sync/server/intake/ChangeBatch.h"

#include <span>

namespace evertill {

/// The verdicts on some entries: those that the server has given before, and those that it gives now. It lives inside
/// the transaction that holds the tenant's lock.
///
/// A verdict on an entry that another device has carried stays marked so until the origin sends that entry too. Until
/// then it says nothing of the origin's history, since the entries before it may be missing.
class Verdicts
{
public:
    Verdicts(const ServerContext &context, QString tenantId, const QStringList &outboxIds);

    static QStringList idsOf(std::span<const Submission> submissions);

    bool has(const QString &outboxId) const { return m_verdicts.contains(outboxId); }
    Verdict of(const QString &outboxId) const { return m_verdicts.value(outboxId); }
    bool wasOnlyCarried(const QString &outboxId) const { return m_carried.contains(outboxId); }

    /// Also flags a rejected entry.
    void give(ChangeBatch &batch, const Submission &submission, const Verdict &verdict, const QString &carrierId = {});
    /// Their origin has sent them.
    void confirm(const QStringList &outboxIds) const;
    void write() const;

private:
    const ServerContext &m_context;
    QString m_tenantId;
    QHash<QString, Verdict> m_verdicts;
    QSet<QString> m_carried;
    NewRows m_given;
    NewRows m_rejected;
};

using Judgement = std::function<QList<Verdict>(std::span<const Submission>)>;

/// Judges all of `submissions` in one transaction. If PostgreSQL refuses a row, it halves them until the entry at fault
/// stands alone, and has that rejected. It first sets `looksUpFacts`, and tries again.
QList<Verdict> judgeInHalves(Postgres &database, std::span<Submission> submissions, bool &looksUpFacts,
                             const Judgement &judge);

} // namespace evertill
