#pragma once

#include "sync/server/intake/Merge.h"
#include "sync/server/intake/RecordSet.h"

#include <QSet>

namespace evertill {

class ReturnedDecision;

/// A row for the change log.
struct Written
{
    const Table *table;
    Row row;
};

/// Applies the changes that one entry makes to records: merging, cascading deletes, and raising conflicts.
/// docs/conflicts.md has the rules.
class EntryMerge
{
public:
    /// `changeId` is the entry's place in the log, and `now` the server's time.
    EntryMerge(const ServerContext &context, const Device &device, RecordSet &records, const Incoming &entry,
               qint64 changeId, Instant now);

    /// Throws a Refusal if the entry must be rejected. Once it has passed, apply() cannot fail on it.
    void check() const;
    Verdict::Outcome apply();
    /// Every record that apply() touched, once, as it left it. One is here even if nothing in it changed: the new
    /// version tells the device that its edit is dealt with.
    QList<Written> written() const;

private:
    bool isSecondDecision() const;
    void applyChange(const Table &table, const Change &change);
    bool needsStandIn(const Table &table, const Change &change) const;
    void standIn(const Table &table, const Change &change);
    void insert(const Table &table, const Change &change);
    void update(const Table &table, const Change &change);
    void decide(const Table &conflicts, const Row &held, const Change &change);
    bool followsOwner(const Table &table, const Row &held, const Change &change);
    void cascade(const Table &table, const Row &record);
    void review(const Table &table, const Row &held, Row conflict, const QJsonArray &clashes);
    void checkClaim(const Table &table, const Row &record, const Column &column);

    void checkRemainingClaims(const Row &decided);

    /// The live record that has taken over from a deleted one. Empty if none has.
    QString successorOf(const Table &table, Row record);
    bool changes(const Table &table, const Row &record) const;
    std::optional<Row> ownerOf(const Table &table, const Row &record) const;
    Row newConflict(const Table &table, const Row &record) const;
    bool deviceHasForked() const;
    Row ownOpenConflict(const Table &table, const Change &change) const;
    void withdraw(Row conflict);

    // In EntryOrder.cpp: for entries that come in another order than they were made in.
    void keepReturnedDecision(const Change &deciding);
    void catchUp(const Table &table, const QString &id, bool isRestoring);
    bool closeOvertakenConflict(const Table &table, const QString &id, bool isRestoring);
    bool uphold(const ReturnedDecision &decision, const Table &table, const QString &id);
    bool dropAnswered(const ReturnedDecision &decision, const Table &table, const Row &record, Row open);
    bool isOwnLaterEdit(const Row &conflict) const;
    void storeWithDependants(const Table &table, const Row &record);

    void store(const Table &table, Row record, const Row &sent = {});
    void raise(Verdict::Outcome outcome) { m_outcome = std::max(m_outcome, outcome); }

    const ServerContext &m_context;
    const Device &m_device;
    RecordSet &m_records;
    const Incoming &m_entry;
    qint64 m_changeId;
    QString m_now;
    bool m_stampIsTrusted;
    FieldEdit m_edit;
    bool m_isSecondDecision = false;
    Verdict::Outcome m_outcome = Verdict::Outcome::Applied;
    QList<std::pair<const Table *, QString>> m_touched;
    /// Records whose deletion has gone to review.
    QSet<QString> m_spared;
};

} // namespace evertill
