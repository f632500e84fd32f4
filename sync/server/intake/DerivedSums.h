#pragma once

#include "sync/protocol/TextRow.h"
#include "sync/server/postgres/Postgres.h"

#include <map>

namespace evertill {

/// What some new facts add to one derived table.
class DerivedSums
{
public:
    explicit DerivedSums(const Table &derived) : m_table(derived) {}

    /// A sum gets a new version even if the fact no longer `counts`.
    void add(const TextRow &fact, bool counts);
    /// Gives the rows as they now are. A row's version is the change id of the log entry that will carry it, which
    /// follows every entry that it includes: `firstChangeId`, and one more for each limits::derivedRowsPerLogEntry.
    /// `behind` is as for Postgres::insertAnd().
    std::vector<TextRow> write(Postgres &database, const QString &tenantId, qint64 firstChangeId,
                               const std::function<void()> &behind) &&;

private:
    struct Sum
    {
        TextRow row;
        qint64 amount = 0;
    };

    [[noreturn]] void refuseSize() const;

    const Table &m_table;
    /// By id.
    std::map<std::string, Sum, std::less<>> m_sums;
    std::string m_id;
};

} // namespace evertill
