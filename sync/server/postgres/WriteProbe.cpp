#include "sync/server/postgres/WriteProbe.h"

#include <QObject>

namespace evertill {

namespace {

void writeScratchMegabyte(Postgres &database)
{
    if (database.query("SELECT current_setting('transaction_read_only')::boolean").flag(0, 0))
        refuse(ErrorCode::Unavailable, QObject::tr("The database is read-only."));
    // A function's rows that do not fit in work_mem go to a temporary file. An update would prove less: it can fit in
    // a page that the table already has. Taking an id fails when PostgreSQL has stopped writes to avoid a wraparound.
    database.script("SET LOCAL work_mem = '64kB';"
                    "SELECT count(*), txid_current() FROM unnest(array_fill(repeat('x', 1024), ARRAY[1024]))");
}

} // namespace

Result<> WriteProbe::check(Postgres &database)
{
    QMutexLocker locker(&m_mutex);
    const bool isDue = m_nextTry.hasExpired();
    if (isDue)
        m_nextTry.setRemainingTime(std::chrono::seconds(1));
    locker.unlock();

    const Result<> reached = database.transact([] {});
    const Result<> wrote = reached && isDue ? database.transact([&] { writeScratchMegabyte(database); }) : Result<>();

    locker.relock();
    if (!reached) {
        m_nextTry = {};
        return reached;
    }
    // Whatever PostgreSQL calls the fault, it is not the caller's.
    if (isDue)
        m_outcome = wrote ? wrote : failure(ErrorCode::Unavailable, wrote.error().message);
    return m_outcome;
}

} // namespace evertill
