#pragma once

#include "sync/replica/recovery/Requeue.h"

#include <QSet>

namespace evertill {

/// Makes one consistent replica of the pieces that a rebuild has copied, which may come from different moments. The
/// device's work is in the outbox and in the tables, and each makes up for what the other has lost.
class Reconciliation
{
public:
    /// `torn` are the tables that could not be read in full.
    explicit Reconciliation(QSet<QString> torn) : m_torn(std::move(torn)) {}

    /// Puts back what the outbox knows of. Only then may a backup's records come in, since they are older.
    void replay(Transaction &transaction);
    /// Removes the facts that lack a part, and gives them. Queues again what the outbox has lost.
    QList<Row> finish(Transaction &transaction);

    /// Some work may have been in both.
    bool mayLackWork(const Schema &schema) const;

private:
    bool hasTornFacts(const Schema &schema) const;

    QSet<QString> m_torn;
    QList<LostEdit> m_lostEdits;
};

} // namespace evertill
