#include "sync/server/backup/ServerContents.h"

#include <QObject>

namespace evertill {

QMap<QString, QString> ServerContents::tenantsMissingFrom(const ServerContents &other) const
{
    QMap<QString, QString> missing = tenants;
    for (const QString &id : other.tenants.keys())
        missing.remove(id);
    return missing;
}

QString describeTenants(const QMap<QString, QString> &tenants)
{
    constexpr qsizetype mostNamed = 10;
    QStringList named;
    for (auto each = tenants.begin(); each != tenants.end() && named.size() < mostNamed; ++each)
        named << QString("%1 (%2)").arg(each.value().simplified(), each.key());
    if (tenants.size() > mostNamed)
        return QObject::tr("%2 and %L1 more").arg(tenants.size() - mostNamed).arg(named.join(", "));
    return named.isEmpty() ? QObject::tr("none") : named.join(", ");
}

ServerContents countContents(Postgres &database)
{
    // The account's own settings, or a pooled connection's last user, may have named a tenant or a role.
    database.script("SET LOCAL evertill.tenant = ''; SET LOCAL role TO DEFAULT; SET LOCAL statement_timeout = 0");
    const PgRows tables = database.query(
        QString("SELECT relname, oid::regclass, row_security_active(oid) AND NOT EXISTS (SELECT FROM pg_policy,"
                " unnest(polroles) named WHERE polrelid = pg_class.oid AND polname = 'operator'"
                " AND (named = 0 OR pg_has_role(named, 'USAGE'))) FROM %1 ORDER BY relname")
            .arg(serverTables));
    ServerContents contents;
    for (int row = 0; row < tables.size(); ++row) {
        if (tables.flag(row, 2))
            refuse(ErrorCode::Denied,
                   QObject::tr("Row-level security hides rows of the table %1 from this account. Use "
                               "the account that made the tables, or a superuser.")
                       .arg(tables.text(row, 0)));
        contents.rows.insert(tables.text(row, 0),
                             database.query("SELECT count(*) FROM ONLY " + tables.text(row, 1)).number(0, 0));
    }
    if (contents.rows.contains("tenants")) {
        const PgRows tenants = database.query("SELECT tenant_id, name FROM tenants");
        for (int row = 0; row < tenants.size(); ++row)
            contents.tenants.insert(tenants.text(row, 0), tenants.text(row, 1));
    }
    return contents;
}

int postgresVersion(Postgres &database)
{
    return int(database.query("SELECT current_setting('server_version_num')::integer / 10000").number(0, 0));
}

} // namespace evertill
