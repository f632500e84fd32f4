#pragma once

#include "sync/server/postgres/Postgres.h"

#include <QDeadlineTimer>
#include <QMutex>

namespace evertill {

/// Finds out whether the database can write, without storing anything in it. It may be used from many threads.
class WriteProbe
{
public:
    /// Fails with Unavailable if the database is out of reach or read-only, or its disk is full. Anyone may ask
    /// through `GET /health`, so the disk is tried at most once a second, and that outcome is given meanwhile.
    Result<> check(Postgres &database);

private:
    QMutex m_mutex;
    QDeadlineTimer m_nextTry;
    Result<> m_outcome;
};

} // namespace evertill
