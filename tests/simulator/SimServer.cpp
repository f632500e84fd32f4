#include "tests/simulator/SimServer.h"

#include "models/schema/ShopSchema.h"
#include "sync/server/postgres/ServerMigrations.h"

#include <QScopedValueRollback>

namespace evertill {

SimServer::SimServer()
    : m_postgres(must(PrivatePostgres::start(m_home.path(), PrivatePostgres::Lifetime::TiedToProcess))),
      m_admin(m_postgres->url()), m_first(m_postgres->url(), Postgres::Reach::OneTenant),
      m_second(m_postgres->url() + "&options=-c%20lock_timeout%3D1", Postgres::Reach::OneTenant),
      m_api(shopSchema(), {clock, *this}, newStoreRecord)
{
    must(migrateServer(m_admin, shopSchema()));
    // This PostgreSQL never crashes, and nothing but a request may take a lock in it.
    for (const char *statement :
         {"ALTER SYSTEM SET fsync = off", "ALTER SYSTEM SET autovacuum = off", "SELECT pg_reload_conf()"})
        m_admin.script(statement);
    const PgRows tables = query("SELECT relname FROM pg_class WHERE relkind = 'r' AND relrowsecurity ORDER BY 1");
    for (int row = 0; row < tables.size(); ++row)
        m_tables << tables.text(row, 0);
}

ApiReply SimServer::handle(const ApiRequest &request)
{
    using namespace std::chrono_literals;
    clock.advance(7ms);
    Postgres &connection = m_isHandling ? m_second : m_first;
    const QScopedValueRollback handling(m_isHandling, true);
    return m_api.handle(request, connection);
}

SimServer::Image SimServer::save()
{
    const PgRows rows =
        query("SELECT (SELECT json_agg(t) FROM " + m_tables.join(" t), (SELECT json_agg(t) FROM ") + " t)");
    Image image;
    for (int column = 0; column < m_tables.size(); ++column) {
        if (!rows.isNull(0, column))
            image.insert(m_tables.at(column), rows.bytes(0, column).toByteArray());
    }
    return image;
}

void SimServer::load(const Image &image)
{
    must(m_admin.transact([&] {
        m_admin.script("DELETE FROM " + m_tables.join("; DELETE FROM "));
        for (auto table = image.begin(); table != image.end(); ++table)
            m_admin.query(
                QString("INSERT INTO %1 SELECT * FROM json_populate_recordset(NULL::%1, $1)").arg(table.key()),
                {*table});
    }));
}

PgRows SimServer::query(const QString &statement, const QVariantList &values)
{
    return m_admin.query(statement, values);
}

ServerContext SimServer::context()
{
    return {m_admin, shopSchema(), {clock, *this}};
}

quint64 SimServer::next()
{
    if (meanwhile)
        std::exchange(meanwhile, {})();
    return m_dice.generate64();
}

} // namespace evertill
