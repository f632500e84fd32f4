#pragma once

#include "sync/replica/database/Replica.h"

#include <QHash>

namespace evertill {

/// Applies rows that came from the server. A fact is never overwritten, an older version never replaces a newer
/// one, and this device's edits stay visible on top until a version arrives that has taken them into account.
class Inbox
{
public:
    /// A snapshot's rows replace even higher versions, which come of a history that the server has lost.
    enum class Source { Log, Snapshot };

    explicit Inbox(Source source = Source::Log) : m_source(source) {}

    /// Forgets a deleted record that the server has removed for good.
    static void purge(Transaction &transaction, const Table &table, const Row &tombstone);

    /// False if the replica had that row already. `row` has passed Table::check().
    bool apply(Transaction &transaction, const Table &table, Row row);
    bool apply(Transaction &transaction, const ArrivedRow &arrived);
    /// Must run before the transaction commits.
    void finish(Transaction &transaction);

private:
    void noteVersion(const Table &derived, qint64 version);
    bool replaceHeld(Transaction &transaction, const Table &table, Row row) const;

    Source m_source;
    QHash<const Table *, qint64> m_newestDerived;
};

} // namespace evertill
