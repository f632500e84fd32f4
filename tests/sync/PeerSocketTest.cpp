#include "sync/peers/PeerHub.h"
#include "sync/peers/PeerTls.h"
#include "tests/support/Peers.h"
#include "tests/support/Programs.h"
#include "tests/support/Testing.h"

#include <QProcess>
#include <QtEndian>

namespace evertill {

class PeerSocketTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static QSslConfiguration tlsOf(TestTill &till)
    {
        return peerTls(deviceIdOf(*till.replica), till.read(ownSigningKey));
    }

    static QByteArray framed(const QByteArray &message)
    {
        QByteArray length(4, 0);
        qToBigEndian(quint32(message.size()), length.data());
        return length + message;
    }

private slots:
    void tillsFindEachOtherByWhatTheServerPassedOn()
    {
        ThreeTills shop(m_server);
        std::list<PeerHub> hubs;
        for (TestTill *till : {&shop.first, &shop.second, &shop.third})
            hubs.emplace_back(*till->replica, PeerService()).listenOn({"127.0.0.1", 0});
        shop.syncAll();
        for (PeerHub &hub : hubs)
            hub.keepDialling();
        for (const PeerHub &hub : hubs) {
            QTRY_COMPARE_WITH_TIMEOUT(hub.peerIds().size(), 2, patienceMs);
            QTRY_COMPARE_WITH_TIMEOUT(hub.findChildren<PeerConnection *>().size(), 2, patienceMs);
        }
        shop.second.sell({"TEA"});
        QTRY_COMPARE_WITH_TIMEOUT(shop.first.stock("TEA") + shop.third.stock("TEA"), "9999", patienceMs);
        hubs.pop_back();
        QTRY_COMPARE_WITH_TIMEOUT(hubs.front().peerIds().size(), 1, patienceMs);
    }

    void aStrangerIsToldNothing_data()
    {
        QTest::addColumn<QString>("stranger");
        for (const char *name :
             {"no certificate", "a till's id with another key", "another store", "another tenant", "plain text"})
            QTest::newRow(name) << name;
    }

    void aStrangerIsToldNothing()
    {
        QFETCH(const QString, stranger);
        ThreeTills shop(m_server);
        shop.first.sell({"TEA"});
        PeerHub hub(*shop.first.replica, {});
        const quint16 port = hub.listenOn({"127.0.0.1", 0}).port;

        QSslSocket socket;
        socket.setPeerVerifyMode(QSslSocket::VerifyNone);
        if (stranger == u"another store") {
            TestTill north;
            must(north.join(m_server, m_server.invite(shop.tenant, "NORTH")));
            must(shop.first.sync());
            socket.setSslConfiguration(tlsOf(north));
        } else if (stranger == u"another tenant") {
            TwoTills other(m_server);
            socket.setSslConfiguration(tlsOf(other.first));
        } else if (stranger.endsWith(u"key")) {
            socket.setSslConfiguration(peerTls(deviceIdOf(*shop.second.replica), SigningKey("guessed")));
        }
        if (stranger == u"plain text")
            socket.connectToHost("127.0.0.1", port);
        else
            socket.connectToHostEncrypted("127.0.0.1", port);
        socket.write(framed(R"({"is":"state","cursor":0})"));
        QTRY_COMPARE_WITH_TIMEOUT(socket.state(), QAbstractSocket::UnconnectedState, patienceMs);
        QVERIFY(!socket.readAll().contains("state"));
        QCOMPARE(shop.first.count("sync_peers"), 0);
    }

    void silentStrangersDoNotKeepATillOut()
    {
        ThreeTills shop(m_server);
        PeerHub hub(*shop.first.replica, {});
        const PeerAddress address = hub.listenOn({"127.0.0.1", 0});
        std::list<QTcpSocket> silent(2 * qsizetype(limits::peerHandshakes));
        for (QTcpSocket &socket : silent)
            socket.connectToHost(address.host, address.port);
        PeerHub other(*shop.second.replica, {});
        other.noteAddress(address);
        QTRY_COMPARE_WITH_TIMEOUT(hub.peerIds().size(), 1, patienceMs);
        QVERIFY(hub.findChildren<PeerConnection *>().size() <= limits::peerHandshakes + 1);
    }

    void aTillThatTalksNonsenseIsDropped_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("too long") << QByteArray("\x7f\xff\xff\xff");
        QTest::newRow("no JSON") << framed("hello");
        QTest::newRow("nested") << framed(QByteArray(100, '[') + QByteArray(100, ']'));
        QTest::newRow("out of turn") << framed(R"({"is":"done","entries":[]})");
        QTest::newRow("no id") << framed(R"({"is":"offer","entries":[[1,2]]})");
    }

    void aTillThatTalksNonsenseIsDropped()
    {
        QFETCH(const QByteArray, bytes);
        ThreeTills shop(m_server);
        PeerHub hub(*shop.first.replica, {});
        QSslSocket socket;
        socket.setSslConfiguration(tlsOf(shop.second));
        socket.connectToHostEncrypted("127.0.0.1", hub.listenOn({"127.0.0.1", 0}).port);
        QTRY_VERIFY_WITH_TIMEOUT(socket.peek(200).contains("state"), patienceMs);
        std::optional<ErrorCode> cause;
        connect(hub.findChild<PeerConnection *>(), &PeerConnection::closed, this,
                [&](const Error &error) { cause = error.code; });
        socket.write(bytes);
        QTRY_VERIFY_WITH_TIMEOUT(cause.has_value(), patienceMs);
        QVERIFY(cause != ErrorCode::Unreachable);
    }

    void theCommandLineSwapsBothWays()
    {
        ThreeTills shop(m_server);
        shop.first.sell({"TEA"});
        shop.second.sell({"JAM"});
        shop.first.close();
        shop.second.close();
        const auto command = [](const TestTill &till, const QStringList &words) {
            return QStringList{
                       programPath("evertill-cli"), "--data", till.folderPath(), "--key-file", till.keyFile(), "--json"}
                   + words;
        };
        const auto process = startProgram(command(shop.first, {"peers", "serve", "--listen", "127.0.0.1:0"}));
        QProcess &serving = *process;
        QVERIFY(serving.waitForReadyRead(patienceMs));
        const QString address = fromJsonText(serving.readLine())[u"listening"].toString();
        const auto swap = [&] { return runProgram(command(shop.second, {"peers", "sync", "--with", address})); };
        const QJsonValue moved = fromJsonText(swap().output);
        QVERIFY(moved[u"sent"].toInt() > 0 && moved[u"received"].toInt() > 0);
        QCOMPARE(swap().output.trimmed(), R"({"received":0,"refused":0,"sent":0})");
        serving.terminate();
        QVERIFY(serving.waitForFinished(patienceMs));
        QCOMPARE(serving.exitCode(), 0);
        QCOMPARE(swap().status, 3);
        for (TestTill *till : {&shop.first, &shop.second}) {
            till->reopen();
            QCOMPARE(till->count("sales"), 2);
        }
    }
};

EVERTILL_TEST(PeerSocketTest)

} // namespace evertill

#include "PeerSocketTest.moc"
