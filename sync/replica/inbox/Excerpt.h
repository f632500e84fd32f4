#pragma once

#include "sync/replica/database/Replica.h"

#include <QJsonObject>

namespace evertill {

/// Rows of another store, lent to one transaction. While this exists, every table that holds only a store's own rows
/// shows these instead, so whatever reads this store reads that one. They are kept in memory and never stored.
///
/// It makes its connection prepare every statement again, so it is not for the connection that sells.
class Excerpt
{
public:
    explicit Excerpt(Transaction &transaction);
    ~Excerpt();
    Q_DISABLE_COPY_MOVE(Excerpt)

    /// Arrays of rows, by the name of their table. Throws a Refusal for a row that does not fit.
    void add(const QJsonObject &rowsByTable) const;

private:
    Transaction &m_transaction;
    QStringList m_tables;
};

} // namespace evertill
