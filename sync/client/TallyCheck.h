#pragma once

#include "sync/client/ServerLink.h"

namespace evertill {

/// Whether the server has exactly the device's own copies of some facts, with all their parts.
struct TallyCheck
{
    /// Of the rows of `table` that have the values in `match`. `amount` names the decimal column to add up. Throws a
    /// Refusal if the server cannot be asked.
    static TallyCheck run(Replica &replica, const ServerLink &link, const Table &table, const Row &match,
                          const QString &amount);

    qint64 count = 0;
    /// A decimal string.
    QString total;
    qint64 serverCount = 0;
    QString serverTotal;
    // By id.
    QStringList missing;
    QStringList different;
    QStringList onlyOnServer;

    bool matches() const { return missing.isEmpty() && different.isEmpty() && onlyOnServer.isEmpty(); }
};

} // namespace evertill
