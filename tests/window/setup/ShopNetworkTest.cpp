#include "tests/window/RemoteWindow.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

class ShopNetworkTest : public QObject
{
    Q_OBJECT

    /// On a computer of the shop's network. The database is reached through a file, so from any namespace.
    class RunningServer
    {
    public:
        RunningServer(const ShopNetwork::Computer &computer, const TestServer &database)
            : m_process(
                startProgram(computer.command({programPath("evertill-server"), "--database", database.databaseUrl(),
                                               "serve", "--listen", "0.0.0.0:8470", "--announce", "Corner Shop"})))
        {
            if (!m_process->waitForReadyRead(patienceMs))
                refuse(ErrorCode::Unavailable, "The server did not start: " + m_process->readAllStandardError());
        }
        ~RunningServer()
        {
            m_process->terminate();
            m_process->waitForFinished(patienceMs);
        }
        Q_DISABLE_COPY_MOVE(RunningServer)

    private:
        std::unique_ptr<QProcess> m_process;
    };

    static void signIn(RemoteWindow &window)
    {
        window.fill("email", ownerEmail);
        window.fill("password", ownerPassword);
        window.click("signIn");
        window.await("search");
    }

    static void joinNearby(RemoteWindow &window, const QString &code)
    {
        window.click("joinServer");
        window.click("nearbyServers");
        window.click("pick Corner Shop (192.168.77.1)");
        window.fill("code", code);
        window.fill("email", ownerEmail);
        window.photograph("join-nearby");
        window.fill("password", ownerPassword);
        for (const char *button : {"join", "writtenDown", "startSelling"})
            window.click(button);
    }

    static void sell(RemoteWindow &window, const QString &code)
    {
        window.scan(code);
        window.click("pay");
        window.click("card");
    }

private slots:
    void init()
    {
        if (!ShopNetwork::isAllowed())
            QSKIP("This user may not make network namespaces here.");
    }

    void threeWindowsTradeAsOneWithNoServerAndOneIsDestroyed()
    {
        const TestServer database;
        const TestServer::Tenant tenant = database.newTenant();
        ShopNetwork network;
        const ShopNetwork::Computer &office = network.plugIn("192.168.77.1");
        const std::array counters{&network.plugIn("192.168.77.11"), &network.plugIn("192.168.77.12"),
                                  &network.plugIn("192.168.77.13")};
        std::optional<RunningServer> server(std::in_place, office, database);
        const std::array<CliTill, 3> tills;
        tills[0].open(threeProducts);
        tills[0].run({"settings", "share_in_store=yes"}).field("share_in_store");
        for (const int place : {0, 1})
            runProgram(counters.at(place)->command(
                           tills.at(place).command({"join", "--server", "192.168.77.1:8470", "--code",
                                                    place == 0 ? tenant.code : database.invite(tenant)})))
                .field("till");
        RemoteWindow first(*counters[0], tills[0]);
        signIn(first);
        RemoteWindow second(*counters[1], tills[1]);
        signIn(second);

        for (const char *button : {"menu", "showOffice", "section Tills", "inviteTill", "submit"})
            second.click(button);
        QTRY_SHOWS(second, "invitationServer", "https://192.168.77.1:8470");
        second.photograph("invitation");
        const QString code = second.text("invitationCode").replace(u'\n', u'-');
        second.click("submit");

        RemoteWindow third(*counters[2], tills[2]);
        joinNearby(third, code);
        QTRY_COMPARE_WITH_TIMEOUT(
            database.sql(tenant, "SELECT count(*) FROM sync_tills WHERE addresses LIKE '192.168.77.%'"), "3",
            patienceMs);
        second.await("till 2");
        second.click("showSell");
        // Whoever has this sale has heard of the third till.
        sell(third, "BUN");
        for (RemoteWindow *window : {&first, &second})
            QTRY_HAS(*window, "tile Crème bun", "stock", "99 in stock");

        // A new router: every address that the server has passed on is wrong from here on.
        server.reset();
        for (int place = 0; place < 3; ++place)
            counters.at(place)->setAddress(QString("10.7.7.%1").arg(20 + place));
        sell(first, teaCode);
        sell(third, jamCode);
        sell(third, teaCode);
        for (RemoteWindow *window : {&first, &second, &third}) {
            QTRY_HAS(*window, "tile Earl Grey tea", "stock", "98 in stock");
            QTRY_SHOWS(*window, "syncChip", "No internet. Sharing with 2 tills");
        }
        second.photograph("three-tills");

        third.kill();
        QString receipt;
        for (const QJsonObject &sale : tills[2].run({"sales"}).objects())
            receipt = sale.value(u"total") == "2.50" ? sale.value(u"receipt").toString() : receipt;
        QVERIFY(QDir(tills[2].folder()).removeRecursively());
        second.scan(receipt);
        for (const char *button : {"refund", "returnAll", "confirmRefund"})
            second.click(button);
        second.await("refundOutcome");
        QTRY_HAS(first, "tile Damson jam", "stock", "100 in stock");
        first.scan(receipt);
        first.click("refund");
        first.click("returnAll");
        QTRY_HAS(first, "confirmRefund", "enabled", false);

        second.click("syncChip");
        QTRY_MENTIONS(second, "syncWaiting", "holds unsent work of MAIN01 and MAIN03");
        second.photograph("sharing");

        office.setAddress("10.7.7.1");
        server.emplace(office, database);
        QTRY_COMPARE_WITH_TIMEOUT(
            database.sql(
                tenant,
                "SELECT string_agg(left(receipt, 6) || ' ' || trim_scale(total), ', ' ORDER BY receipt) FROM sales"),
            "MAIN01 3.1, MAIN02 -2.5, MAIN03 0.95, MAIN03 2.5, MAIN03 3.1", patienceMs);
        for (RemoteWindow *window : {&first, &second})
            QTRY_SHOWS(*window, "syncChip", "All synced");
        QCOMPARE(database.sql(tenant, "SELECT string_agg(trim_scale(qty)::text, ' ' ORDER BY qty) FROM stock_level"),
                 "98 99 100");
        QCOMPARE(database.sql(tenant, "SELECT count(*) FROM sync_flags"), "0");
    }

    void anInvitationFromTheServersOwnComputerHasAnAddressThatOthersReach()
    {
        const TestServer database;
        ShopNetwork network;
        const ShopNetwork::Computer &office = network.plugIn("192.168.77.1");
        const ShopNetwork::Computer &counter = network.plugIn("192.168.77.2");
        const RunningServer server(office, database);
        const CliTill first;
        const CliTill second;
        const auto run = [](const ShopNetwork::Computer &computer, const CliTill &till, const QStringList &arguments) {
            return runProgram(computer.command(till.command(arguments)), {}, {"EVERTILL_SHARE_ON=0.0.0.0"});
        };
        first.open(threeProducts);
        run(office, first, {"join", "--server", "http://127.0.0.1:8470", "--code", database.newTenant().code})
            .field("till");
        const Finished invited = run(office, first, {"till", "invite"});
        QCOMPARE(invited.field("server"), "https://192.168.77.1:8470");
        QCOMPARE(run(counter, second, {"join", "--server", invited.field("server"), "--code", invited.field("code")})
                     .field("till"),
                 "MAIN02");
    }
};

EVERTILL_TEST(ShopNetworkTest)

} // namespace evertill

#include "ShopNetworkTest.moc"
