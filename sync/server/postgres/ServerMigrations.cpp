#include "sync/server/postgres/ServerMigrations.h"

#include "sync/server/http/TlsIdentity.h"
#include "sync/server/postgres/RowSecurity.h"
#include "sync/server/postgres/TableRows.h"

#include <QObject>

namespace evertill {

namespace {

/// A released migration never changes. `tenant_id` leads every key, so that the data can be sharded by it.
QStringList migrationsOfFirstRelease()
{
    return {R"sql(
        CREATE TABLE tenants (
            tenant_id uuid PRIMARY KEY, name text NOT NULL, created_at timestamptz NOT NULL,
            last_change_id bigint NOT NULL DEFAULT 0);
        CREATE TABLE store_codes (
            tenant_id uuid, code text, store_id uuid NOT NULL, last_number integer NOT NULL,
            PRIMARY KEY (tenant_id, code));
        CREATE TABLE devices (
            tenant_id uuid, device_id uuid, store_id uuid NOT NULL, store_code text NOT NULL, number integer NOT NULL,
            token_hash text NOT NULL, enrolled_at timestamptz NOT NULL, last_seen_at timestamptz NOT NULL,
            PRIMARY KEY (tenant_id, device_id));
        CREATE TABLE enrolment_codes (
            tenant_id uuid, code_hash text, store_code text, expires_at timestamptz NOT NULL, used_by uuid,
            PRIMARY KEY (tenant_id, code_hash));
        CREATE INDEX ON enrolment_codes (code_hash);
        CREATE TABLE accounts (
            tenant_id uuid, email text, staff_id uuid NOT NULL, role text NOT NULL, verifier text NOT NULL,
            PRIMARY KEY (tenant_id, email));
        CREATE TABLE sync_cursors (
            tenant_id uuid, device_id uuid, change_id bigint NOT NULL, acked_at timestamptz NOT NULL,
            PRIMARY KEY (tenant_id, device_id));
        CREATE TABLE sync_verdicts (
            tenant_id uuid, outbox_id uuid, device_id uuid NOT NULL, seq bigint NOT NULL, previous_id uuid,
            verdict text NOT NULL, change_id bigint, reason text, message text,
            PRIMARY KEY (tenant_id, outbox_id));
        CREATE TABLE sync_parked (
            tenant_id uuid, outbox_id uuid, device_id uuid NOT NULL, entry text NOT NULL,
            parked_at timestamptz NOT NULL, PRIMARY KEY (tenant_id, outbox_id));
        CREATE TABLE sync_change_log (
            tenant_id uuid, change_id bigint, mark text NOT NULL, logged_at timestamptz NOT NULL, stamp text NOT NULL,
            device_id uuid, outbox_id uuid, seq bigint, staff_id uuid, store_id uuid, tables text NOT NULL,
            only_facts boolean NOT NULL, changes text NOT NULL, PRIMARY KEY (tenant_id, change_id));
        -- Several times faster than the default, where this PostgreSQL was built with it.
        DO $$ BEGIN
            EXECUTE 'ALTER TABLE sync_change_log ALTER changes SET COMPRESSION lz4';
        EXCEPTION WHEN feature_not_supported OR syntax_error THEN NULL;
        END $$;
    )sql",
            R"sql(
        CREATE TABLE sync_field_edits (
            tenant_id uuid, row_id uuid, table_name text, field text, stamp text NOT NULL, device_id uuid NOT NULL,
            staff_id uuid, PRIMARY KEY (tenant_id, row_id, table_name, field));
    )sql",
            R"sql(
        -- A revoked person's role is empty.
        ALTER TABLE accounts DROP CONSTRAINT accounts_pkey, ADD PRIMARY KEY (tenant_id, staff_id),
            ADD UNIQUE (tenant_id, email);
        ALTER TABLE accounts ALTER email DROP NOT NULL, ALTER verifier DROP NOT NULL;
        ALTER TABLE devices ADD label text, ADD revoked_at timestamptz, ADD hands_in_until timestamptz,
            ADD vouched_entries bigint NOT NULL DEFAULT 0;
        CREATE TABLE device_sign_ins (
            tenant_id uuid, device_id uuid, staff_id uuid, signed_in_at timestamptz NOT NULL, token_hash text,
            PRIMARY KEY (tenant_id, device_id, staff_id));
        -- Until now a shop had only its owner.
        INSERT INTO device_sign_ins
            SELECT tenant_id, device_id, staff_id, enrolled_at FROM devices JOIN accounts USING (tenant_id);
        CREATE TABLE guesses (
            tenant_id uuid, key text, since timestamptz NOT NULL, count integer NOT NULL,
            PRIMARY KEY (tenant_id, key));
        CREATE TABLE server_identity (certificate text NOT NULL, private_key text NOT NULL, pin text NOT NULL);
    )sql",
            R"sql(
        CREATE TABLE files (
            tenant_id uuid, hash text, content bytea NOT NULL, stored_at timestamptz NOT NULL,
            PRIMARY KEY (tenant_id, hash));
        CREATE TABLE api_keys (
            tenant_id uuid, key_id uuid, name text NOT NULL, secret_hash text NOT NULL, may_write boolean NOT NULL,
            created_at timestamptz NOT NULL, last_used_at timestamptz, revoked_at timestamptz,
            PRIMARY KEY (tenant_id, key_id));
    )sql",
            R"sql(
        -- The log has no entry before `log_floor`. `additions` describes the tenant's own tables and columns.
        ALTER TABLE tenants ADD log_floor bigint NOT NULL DEFAULT 0, ADD tidied_at timestamptz, ADD additions text;
        -- `former_ids` are the devices that this one is a copy of.
        ALTER TABLE devices ADD last_seq bigint NOT NULL DEFAULT 0, ADD former_ids uuid[] NOT NULL DEFAULT '{}';
        CREATE TABLE sync_row_notes (
            tenant_id uuid, row_id uuid, note text NOT NULL, PRIMARY KEY (tenant_id, row_id));
    )sql",
            R"sql(
        -- The device's own name for its last push that another may follow.
        ALTER TABLE devices ADD last_batch text;
    )sql"};
}

const QStringList &serverMigrations()
{
    static const QStringList migrations = migrationsOfFirstRelease() << R"sql(
        -- A digest of the value that the edit started from.
        ALTER TABLE sync_field_edits ADD base text;
        -- Values, as JSON, of a tenant's own columns that a restore has taken away.
        CREATE TABLE sync_waiting_values (
            tenant_id uuid, table_name text, field text, row_id uuid, value text NOT NULL, stamp text NOT NULL,
            PRIMARY KEY (tenant_id, table_name, field, row_id));
        -- As the device last said. Release 0.1.0 says nothing.
        ALTER TABLE devices ADD release text, ADD abilities text[] NOT NULL DEFAULT '{}';
        -- As the device has announced them to the others of its store.
        ALTER TABLE devices ADD public_key text, ADD addresses text;
        -- The number of the last entry that it had made when it last pushed, and its last proof of a day, as JSON.
        ALTER TABLE devices ADD outbox_end bigint, ADD proof text;
        -- Null for all.
        ALTER TABLE api_keys ADD scopes text[];
        -- Set until the entry's origin has sent it too.
        ALTER TABLE sync_verdicts ADD carried_by uuid;
        CREATE INDEX sync_verdicts_carried ON sync_verdicts (tenant_id, device_id, seq) WHERE carried_by IS NOT NULL;
        -- That entry's row has another id than it was given, since that one was taken.
        CREATE TABLE sync_renames (
            tenant_id uuid, outbox_id uuid, old_id uuid, device_id uuid NOT NULL, seq bigint NOT NULL,
            PRIMARY KEY (tenant_id, outbox_id, old_id));
    )sql";
    return migrations;
}

QString tableDefinition(const Table &table)
{
    const QString name = quoted(table.name);
    QStringList additions;
    for (const Column &column : table.columns)
        additions << QString("ADD COLUMN IF NOT EXISTS %1 %2").arg(quoted(column.name), postgresType(column));
    if (table.kind == TableKind::Fact)
        additions << "ADD COLUMN IF NOT EXISTS change_id bigint"
                  << "ADD COLUMN IF NOT EXISTS received_at timestamptz DEFAULT now()";

    QString definition =
        QString(
            "CREATE TABLE IF NOT EXISTS %1 (tenant_id uuid, id %2, PRIMARY KEY (tenant_id, id)); ALTER TABLE %1 %3;")
            .arg(name, table.kind == TableKind::Derived ? "text COLLATE \"C\"" : "uuid", additions.join(u','));
    // With room on its page, a sum is rewritten there, and its index is left alone.
    if (table.kind == TableKind::Derived)
        definition += QString("ALTER TABLE %1 SET (fillfactor = 80);").arg(name);
    for (const Column &column : table.columns) {
        if (!column.references.isEmpty())
            definition += QString("COMMENT ON COLUMN %1.%2 IS 'Names a row of %3, which may be missing.';")
                              .arg(name, quoted(column.name), column.references);
    }
    for (const QStringList &index : table.serverIndexes.value_or(table.indexes)) {
        QStringList terms;
        // The condition on a required column leaves no row out. It keeps the index from a statement that only names
        // the tenant: a plan that is made before a table's first ANALYZE would take it for as good as the key.
        QString only =
            table.column(index.first())->isRequired ? " WHERE " + quoted(index.first()) + " IS NOT NULL" : QString();
        for (const QString &column : index) {
            terms << quoted(column);
            if (table.column(column)->isSparse)
                only = " WHERE " + terms.last() + " IS NOT NULL";
        }
        definition += QString("CREATE INDEX IF NOT EXISTS %1_by_%2 ON %3 (tenant_id, %4)%5;")
                          .arg(table.name, index.join(u'_'), name, terms.join(u','), only);
    }
    return definition;
}

void applyRenames(Postgres &database, const Table &table)
{
    const auto has = [&](const QString &tableName, const QString &columnName) {
        return !database
                    .query("SELECT FROM pg_attribute WHERE attrelid = to_regclass($1) AND attname = $2",
                           {quoted(tableName), columnName})
                    .isEmpty();
    };
    for (const QString &former : table.formerNames) {
        if (!has(former, "id"))
            continue;
        database.script(QString("ALTER TABLE %1 RENAME TO %2").arg(quoted(former), quoted(table.name)));
        database.query("UPDATE sync_field_edits SET table_name = $2 WHERE table_name = $1", {former, table.name});
    }
    for (const Column &column : table.columns) {
        for (const QString &former : column.formerNames) {
            if (!has(table.name, former))
                continue;
            database.script(
                QString("ALTER TABLE %1 RENAME %2 TO %3").arg(quoted(table.name), quoted(former), quoted(column.name)));
            database.query("UPDATE sync_field_edits SET field = $3 WHERE table_name = $1 AND field = $2",
                           {table.name, former, column.name});
        }
    }
}

/// For sums that are kept per store: the view `<table>_total`, over all stores.
QString totalView(const Table &table)
{
    QStringList keys = table.derivation.keys;
    if (!keys.removeOne("store_id"))
        return {};
    keys.prepend("tenant_id");
    return QString("CREATE OR REPLACE VIEW %1_total AS SELECT %2, sum(%3) AS %3 FROM %1 GROUP BY %2;")
        .arg(table.name, keys.join(u','), table.derivation.total);
}

} // namespace

void defineTable(Postgres &database, const Table &table)
{
    applyRenames(database, table);
    database.script(tableDefinition(table) + totalView(table));
}

bool isOfLaterRelease(qint64 migrations, qint64 schemaVersion, const Schema &schema)
{
    return migrations > serverMigrations().size() || schemaVersion > schema.version();
}

Result<> migrateServer(Postgres &database, const Schema &schema)
{
    return database.transact([&] {
        database.script("SELECT pg_advisory_xact_lock(hashtext('evertill migrations'));"
                        "CREATE TABLE IF NOT EXISTS server_format (migrations integer NOT NULL,"
                        " schema_version integer NOT NULL, schema_hash text NOT NULL);"
                        "INSERT INTO server_format SELECT 0, 0, '' WHERE NOT EXISTS (SELECT FROM server_format)");
        const PgRows format = database.query("SELECT migrations, schema_version, schema_hash FROM server_format");
        const qint64 run = format.number(0, 0);
        if (isOfLaterRelease(run, format.number(0, 1), schema))
            refuse(ErrorCode::TooNew, QObject::tr("This database was written by a later release of Evertill. Install "
                                                  "that release to use it. Nothing was changed."));
        renewOperatorPolicies(database);
        if (run < serverMigrations().size() || format.text(0, 2) != schema.hash()) {
            for (const QString &migration : serverMigrations().mid(run))
                database.script(migration);
            for (const Table &table : schema.tables()) {
                if (table.isSynced())
                    defineTable(database, table);
            }
            database.query("UPDATE server_format SET migrations = $1, schema_version = $2, schema_hash = $3",
                           {serverMigrations().size(), schema.version(), schema.hash()});
        }
        TlsIdentity::ensureOwn(database);
        ensureRowSecurity(database, schema);
    });
}

} // namespace evertill
