#include "sync/server/postgres/RowSecurity.h"

namespace evertill {

namespace {

/// Once a connection has had a setting, resetting it leaves '' and not NULL. A pooler hands such connections on.
constexpr auto namesNoTenant = "(SELECT coalesce(current_setting('evertill.tenant', true), '') = '')";

} // namespace

void renewOperatorPolicies(Postgres &database)
{
    const PgRows outdated = database.query(
        "SELECT polrelid::regclass FROM pg_policy JOIN pg_class ON pg_class.oid = polrelid WHERE polname = 'operator'"
        " AND pg_table_is_visible(polrelid) AND pg_has_role(relowner, 'USAGE')"
        " AND pg_get_expr(polqual, polrelid) LIKE '%evertill.tenant%IS NULL%'");
    for (int row = 0; row < outdated.size(); ++row)
        database.script(QString("ALTER POLICY operator ON %1 USING (%2)").arg(outdated.text(row, 0), namesNoTenant));
}

void ensureRowSecurity(Postgres &database, const Schema &schema)
{
    const QStringList tables =
        schema.syncedNames() + QStringList{"tenants",       "store_codes",     "devices",         "enrolment_codes",
                                           "accounts",      "device_sign_ins", "guesses",         "sync_cursors",
                                           "sync_verdicts", "sync_parked",     "sync_change_log", "sync_field_edits",
                                           "files",         "api_keys",        "sync_row_notes",  "sync_waiting_values",
                                           "sync_renames"};
    database.script(QString(R"sql(
        DO $$ DECLARE serving name := %1; each text; has_role boolean := true; BEGIN
            BEGIN
                IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = serving) THEN
                    EXECUTE format('CREATE ROLE %I NOLOGIN NOBYPASSRLS', serving);
                    EXECUTE format('GRANT %I TO CURRENT_USER', serving);
                ELSIF NOT pg_has_role(serving, 'MEMBER') THEN
                    EXECUTE format('GRANT %I TO CURRENT_USER', serving);
                END IF;
            EXCEPTION WHEN insufficient_privilege THEN has_role := false;
            END;

            FOREACH each IN ARRAY '{%2}'::text[] LOOP
                IF NOT EXISTS (SELECT FROM pg_policy WHERE polrelid = quote_ident(each)::regclass) THEN
                    EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY', each);
                    EXECUTE format('CREATE POLICY one_tenant ON %I USING (tenant_id ='
                        ' (SELECT nullif(current_setting(%L, true), %L)::uuid))', each, 'evertill.tenant', '');
                    -- An enrolment has no token, and finds its tenant by its code.
                    IF each = 'enrolment_codes' THEN
                        CREATE POLICY one_code ON enrolment_codes FOR SELECT
                            USING (code_hash = current_setting('evertill.code', true));
                    END IF;
                END IF;
                IF has_role THEN
                    IF NOT has_table_privilege(serving, quote_ident(each), 'INSERT') THEN
                        EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %I TO %I', each, serving);
                    END IF;
                ELSIF NOT (SELECT relforcerowsecurity FROM pg_class WHERE oid = quote_ident(each)::regclass) THEN
                    -- Requests are then served as the owner, whose other connections name no tenant.
                    EXECUTE format('ALTER TABLE %I FORCE ROW LEVEL SECURITY', each);
                    EXECUTE format('CREATE POLICY operator ON %I TO CURRENT_USER USING (%s)', each, $rule$%3$rule$);
                END IF;
            END LOOP;

            IF has_role THEN
                IF NOT has_column_privilege(serving, 'server_identity', 'pin', 'SELECT') THEN
                    EXECUTE format('GRANT SELECT (pin) ON server_identity TO %I', serving);
                END IF;
                IF NOT has_schema_privilege(serving, current_schema(), 'USAGE') THEN
                    EXECUTE format('GRANT USAGE ON SCHEMA %I TO %I', current_schema(), serving);
                END IF;
            END IF;
        END $$)sql")
                        .arg(servingRole, tables.join(u','), namesNoTenant));
}

} // namespace evertill
