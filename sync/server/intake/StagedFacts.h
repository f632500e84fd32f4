#pragma once

#include "sync/server/intake/DerivedSums.h"
#include "sync/server/intake/WatchedValues.h"

namespace evertill {

/// Turns a tenant's new facts into rows for their tables, steps for their sums and values for their watches.
///
/// That needs no database, so a push has it done while it waits for its tenant's lock, for the facts that it foresees.
/// Only what is then added counts: if that is anything but the foreseen facts in their order, the work is done again.
class StagedFacts
{
public:
    struct Load
    {
        /// In the columns of newRowColumns().
        std::map<const Table *, NewRows> rows;
        std::map<const Table *, DerivedSums> sums;
        WatchedValues watched;
    };

    /// The `foreseen` must last until take().
    StagedFacts(const Schema &schema, const QString &tenantId, std::vector<const TextRow *> foreseen = {});

    void add(const TextRow &fact, qint64 changeId, QByteArrayView receivedAt);
    /// For a fact that is stored already. Its sums get a new version, and nothing else.
    void addHeld(const TextRow &fact);
    /// What has been added since the last time.
    Load take();

private:
    void stage(const TextRow &fact);
    void addToSums(const TextRow &fact, bool counts);
    /// Leaves in the load only those of the foreseen that have come.
    void stopForeseeing();

    const Schema *m_schema;
    QByteArray m_tenantId;
    std::vector<const TextRow *> m_foreseen;
    size_t m_come = 0;
    Load m_load;
    /// The last two columns of each table's rows, which only the lock's holder knows.
    std::map<const Table *, NewRows> m_arrivals;
};

} // namespace evertill
