#pragma once

#include "sync/replica/Sql.h"

#include <QStringList>

namespace evertill {

/// Takes an empty table's indexes away while it is filled, since sorting its rows once is several times quicker than
/// putting each in its place. Both ends lie in one transaction, so no reader and no crash can find them missing; and
/// that transaction bounds the rows that are sorted in memory.
class PausedIndexes
{
public:
    /// Does nothing if the table has rows.
    void pause(Sql &sql, const QString &table);
    /// Must run before the transaction commits.
    void resume(Sql &sql);

private:
    QStringList m_definitions;
};

} // namespace evertill
