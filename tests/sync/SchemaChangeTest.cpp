#include "sync/client/Enrolment.h"
#include "sync/client/SyncCycle.h"
#include "sync/client/Verifier.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/database/DataFolder.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "sync/server/api/Api.h"
#include "sync/server/postgres/PrivatePostgres.h"
#include "sync/server/postgres/ServerMigrations.h"
#include "sync/server/postgres/TenantSchemas.h"
#include "tests/support/Testing.h"

#include <QTemporaryDir>

namespace evertill {

inline namespace survey {

/// A survey of birds, which uses nothing but sync/. Its second version renames a table and a column, spells wardens in
/// capitals, allows no remarks, and adds a column and a table.
Schema surveySchema(int version)
{
    const bool isFirst = version == 1;
    const QString sites = isFirst ? "sites" : "reserves";
    Table places{.name = sites,
                 .columns = {isFirst ? Column{"name"}.required().searchable()
                                     : Column{"title"}.required().searchable().formerly("name"),
                             {"warden"}}};
    Table sightings{.name = "sightings",
                    .kind = TableKind::Fact,
                    .columns = {reference("site_id", sites).required(), decimal("number", 0).required(), {"remark"}}};
    Table totals{.name = "totals",
                 .kind = TableKind::Derived,
                 .columns = {reference("site_id", sites).required(), decimal("number", 0).required()},
                 .derivation = {"sightings", "number", {"site_id"}, "number"}};
    if (isFirst)
        return {1, {places, sightings, totals}};
    places.formerNames << "sites";
    places.columns.push_back({"habitat"});
    const auto carryOver = [](Change &change) {
        if (change.row.contains(u"remark"))
            refuse(ErrorCode::Invalid, "Remarks are no longer kept.");
        if (change.table == u"reserves" && change.sets(u"warden") && change.row.contains(u"warden"))
            change.row.insert(u"warden", change.row.value(u"warden").toString().toUpper());
    };
    return {2,
            {places, sightings, totals, {.name = "species", .columns = {Column{"latin"}.required()}}},
            {},
            {{2, carryOver}}};
}

class SurveyServer : public Transport
{
public:
    void upgrade(const Schema &schema)
    {
        must(migrateServer(admin, schema));
        m_api.emplace(schema, Environment::system(), NewStoreRecord());
    }

    Result<HttpReply> exchange(const HttpRequest &request) override
    {
        const ApiReply reply =
            m_api->handle({request.body.isEmpty() ? "GET" : "POST",
                           request.url.toString(QUrl::RemoveScheme | QUrl::RemoveAuthority | QUrl::FullyEncoded),
                           request.token, "here", request.body},
                          m_serving);
        return HttpReply{reply.status, reply.body};
    }

private:
    QTemporaryDir m_home;
    std::unique_ptr<PrivatePostgres> m_postgres =
        must(PrivatePostgres::start(m_home.path(), PrivatePostgres::Lifetime::TiedToProcess));
    Postgres m_serving{m_postgres->url(), Postgres::Reach::OneTenant};
    std::optional<Api> m_api;

public:
    Postgres admin{m_postgres->url()};
};

class Notebook
{
public:
    Notebook(const Schema &schema, SurveyServer &server, QString personId)
        : m_server(server), m_personId(std::move(personId))
    {
        install(schema);
    }

    void install(const Schema &schema)
    {
        replica.reset();
        m_folder.reset();
        m_folder = must(DataFolder::hold(m_home.path(), schema, Environment::system()));
        const QString key = m_home.filePath("key");
        replica =
            must(m_folder->hasDatabase() ? m_folder->open(key, {}) : m_folder->create({KeyKeeper::Kind::File, key}));
    }

    void write(const std::function<void(EntryWriter &)> &work) const
    {
        must(replica->write(
            [&](Transaction &transaction) { EntryWriter::record(transaction, m_personId, "note", work); }));
    }

    ServerLink link() const { return must(ServerLink::of(*replica, m_server)); }
    Result<> sync() const { return SyncCycle(*replica, link()).run(); }
    Verification verify() const { return must(Verifier(*replica, link(), Verifier::Mode::Compare).run()); }
    QString ask(const QString &query) const
    {
        return must(replica->read([&](Transaction &transaction) { return transaction.sql.value(query).toString(); }));
    }

private:
    SurveyServer &m_server;
    QString m_personId;
    QTemporaryDir m_home;
    std::unique_ptr<DataFolder> m_folder;

public:
    std::unique_ptr<Replica> replica;
};

} // namespace survey

class SchemaChangeTest : public QObject
{
    Q_OBJECT

    const Schema m_old = surveySchema(1);
    const Schema m_new = surveySchema(2);
    std::unique_ptr<SurveyServer> m_server;
    std::unique_ptr<Notebook> m_first;
    std::unique_ptr<Notebook> m_second;
    QString m_tenantId;
    QString m_marsh;

    /// With single quotes for double ones.
    Result<> extend(QByteArray json)
    {
        return m_server->admin.transact([&] {
            addToSchema({m_server->admin, m_old, Environment::system()}, m_tenantId,
                        fromJsonText(json.replace('\'', '"')).toArray());
        });
    }

private slots:
    void init()
    {
        m_server = std::make_unique<SurveyServer>();
        m_server->upgrade(m_old);
        const ServerContext context{m_server->admin, m_old, Environment::system()};
        const QString person = context.environment.newId();
        m_tenantId = must(context.database.transact([&] { return createTenant(context, "Bird club"); }));
        const auto join = [&](const QString &group, const QJsonObject &claim) {
            auto notebook = std::make_unique<Notebook>(m_old, *m_server, person);
            const QString code =
                must(context.database.transact([&] { return createEnrolmentCode(context, m_tenantId, group); }));
            must(enrol(*notebook->replica, *m_server, QUrl("http://127.0.0.1:1"), code, claim));
            return notebook;
        };
        const QJsonObject account{{"staff_id", person},
                                  {"role", "owner"},
                                  {"email", "owner@club.example"},
                                  {"verifier", must(makeVerifier("a long secret"))}};
        const QJsonObject password{{"email", "owner@club.example"}, {"password", "a long secret"}};
        m_first = join({}, {{"founding", QJsonObject{{"store_id", context.environment.newId()},
                                                     {"store_code", "EAST"},
                                                     {"accounts", QJsonArray{account}}}}});
        m_second = join("EAST", password);
        m_first->write([&](EntryWriter &entry) {
            m_marsh = entry.insert(u"sites", {{"name", "Marsh"}});
            entry.insert(u"sightings", {{"site_id", m_marsh}, {"number", "3"}});
        });
        must(m_first->sync());
        must(m_second->sync());
    }

    void cleanup()
    {
        m_first.reset();
        m_second.reset();
        m_server.reset();
    }

    void queuedEditsCrossAnUpgradeOfTheServer()
    {
        QCOMPARE(m_second->ask("SELECT name || number FROM sites, totals"), "Marsh3");
        for (Notebook *each : {m_first.get(), m_second.get()})
            each->write([&](EntryWriter &entry) {
                entry.insert(u"sightings", {{"site_id", m_marsh}, {"number", "2"}});
            });
        m_first->write([&](EntryWriter &entry) { entry.update(u"sites", m_marsh, {{"name", "Salt marsh"}}); });
        m_second->write([&](EntryWriter &entry) { entry.update(u"sites", m_marsh, {{"warden", "trust"}}); });
        m_server->upgrade(m_new);

        // One device is upgraded with its edits still queued, and the other stays on the first version.
        m_first->install(m_new);
        QCOMPARE(m_first->ask(
                     "SELECT title || (SELECT count(*) FROM reserves_search WHERE words MATCH 'salt') FROM reserves"),
                 "Salt marsh1");
        m_first->write([&](EntryWriter &entry) {
            entry.update(u"reserves", m_marsh, {{"habitat", "coast"}});
            entry.insert(u"species", {{"latin", "Tringa totanus"}});
        });
        for (const Notebook *each : {m_second.get(), m_first.get(), m_second.get()})
            must(each->sync());
        QCOMPARE(m_first->ask("SELECT title || warden || habitat || (number + unconfirmed) FROM reserves, totals"),
                 "Salt marshTRUSTcoast7");
        QCOMPARE(m_second->ask("SELECT name || warden || habitat || latin FROM sites, species"),
                 "Salt marshTRUSTcoastTringa totanus");
        QVERIFY2(m_first->verify().matches() && m_second->verify().matches(),
                 qPrintable(m_second->verify().describe()));

        m_second->write([&](EntryWriter &entry) {
            entry.update(u"sites", m_marsh, {{"name", "The marsh"}, {"habitat", "estuary"}});
        });
        m_second->install(m_old);
        must(m_second->sync());
        m_second->install(m_new);
        must(m_second->sync());
        QCOMPARE(m_second->ask("SELECT title || habitat || (SELECT count(*) FROM sync_conflicts) FROM reserves"),
                 "The marshestuary0");
        QVERIFY(m_second->verify().matches());
    }

    void whatCannotBeCarriedOverIsParked()
    {
        m_second->write([&](EntryWriter &entry) {
            entry.insert(u"sightings", {{"site_id", m_marsh}, {"number", "1"}, {"remark", "ringed"}});
        });
        m_second->write([&](EntryWriter &entry) {
            entry.insert(u"sightings", {{"site_id", m_marsh}, {"number", "4"}});
        });
        m_server->upgrade(m_new);
        must(m_second->sync());
        QCOMPARE(
            m_second->ask("SELECT message || (SELECT number FROM totals) FROM sync_verdicts WHERE verdict = 'parked'"),
            "Remarks are no longer kept.7");
        QVERIFY(m_server->admin.query("SELECT entry FROM sync_parked").text(0, 0).contains("ringed"));
        QCOMPARE(m_second->ask("SELECT count(*) FROM sightings"), "3");
    }

    void aDeviceThatIsAheadWaitsForItsServer()
    {
        m_second->install(m_new);
        m_second->write([&](EntryWriter &entry) { entry.update(u"reserves", m_marsh, {{"title", "Fen"}}); });
        QVERIFY_REFUSED(m_second->sync(), ErrorCode::TooNew, "Update the server");
        m_server->upgrade(m_new);
        must(m_second->sync());
        must(m_first->sync());
        QCOMPARE(m_first->ask("SELECT name FROM sites"), "Fen");
    }

    void aTenantsOwnTablesAndColumnsReachItsDevices()
    {
        must(extend("[{'name': 'sites', 'columns': [{'name': 'x_area', 'type': 'decimal', 'scale': 1}]}, "
                    "{'name': 'x_hides', 'columns': [{'name': 'x_seats', 'type': 'integer'}]}]"));
        must(m_first->sync());
        m_first->write([&](EntryWriter &entry) {
            entry.update(u"sites", m_marsh, {{"x_area", "12.5"}});
            entry.insert(u"x_hides", {{"x_seats", 6}});
        });
        must(m_first->sync());
        must(m_second->sync());
        m_second->install(m_old);
        QCOMPARE(m_second->ask("SELECT x_area || '/' || x_seats FROM sites, x_hides"), "125/6");
        QVERIFY(m_second->verify().matches());
        QCOMPARE(m_server->admin.query("SELECT relrowsecurity FROM pg_class WHERE relname = 'x_hides'").text(0, 0),
                 "t");

        const auto column = [](const QByteArray &table, const QByteArray &fields) -> QByteArray {
            return "[{'name': '" + table + "', 'columns': [{" + fields + "}]}]";
        };
        QVERIFY_REFUSED(extend(column("sites", "'name': 'area', 'type': 'text'")), ErrorCode::Invalid, "x_area");
        QVERIFY_REFUSED(extend(column("sites", "'name': 'x_a;b', 'type': 'text'")), ErrorCode::Invalid, "cannot name");
        QVERIFY_REFUSED(extend(column("sites", "'name': 'x_area', 'type': 'text'")), ErrorCode::Invalid,
                        "another type");
        QVERIFY_REFUSED(extend(column("sites", "'name': 'x_b', 'type': 'float'")), ErrorCode::Invalid,
                        "must be one of");
        QVERIFY_REFUSED(extend(column("staff", "'name': 'x_b', 'type': 'text'")), ErrorCode::Invalid, "No column");
        QVERIFY_REFUSED(extend(column("devices", "'name': 'x_b', 'type': 'text'")), ErrorCode::Invalid, "x_devices");
        m_tenantId = createTenant({m_server->admin, m_old, Environment::system()}, "Another club");
        QVERIFY_REFUSED(extend(column("sites", "'name': 'x_area', 'type': 'text'")), ErrorCode::Invalid,
                        "Another tenant");
    }
};

EVERTILL_TEST(SchemaChangeTest)

} // namespace evertill

#include "SchemaChangeTest.moc"
