#pragma once

#include "sync/server/api/Api.h"
#include "sync/server/postgres/PrivatePostgres.h"
#include "tests/support/Testing.h"

#include <QTemporaryDir>

namespace evertill {

/// The real routes on a real PostgreSQL, without sockets or threads, so that a seed decides the order of everything.
class SimServer : private Random
{
public:
    /// Every tenant table's rows.
    using Image = QMap<QString, QByteArray>;

    SimServer();

    void seed(quint32 seed) { m_dice.seed(seed); }
    /// One that arrives from within `meanwhile` gets a second connection, and fails if it has to wait for a lock.
    ApiReply handle(const ApiRequest &request);
    Image save();
    void load(const Image &image);
    void vacuum() { m_admin.script("VACUUM"); }
    PgRows query(const QString &statement, const QVariantList &values = {});
    ServerContext context();

    ManualClock clock;
    /// Runs once, in the middle of the next transaction that adds to the log. A Refusal rolls that back.
    std::function<void()> meanwhile;

private:
    quint64 next() override;

    QTemporaryDir m_home;
    std::unique_ptr<PrivatePostgres> m_postgres;
    Postgres m_admin;
    Postgres m_first;
    Postgres m_second;
    QRandomGenerator m_dice;
    Api m_api;
    QStringList m_tables;
    bool m_isHandling = false;
};

} // namespace evertill
