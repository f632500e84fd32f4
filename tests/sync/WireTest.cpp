#include "models/shop/customers/Customers.h"
#include "models/shop/setup/Joining.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "tests/support/TestTill.h"

#include <QSslConfiguration>
#include <QSslSocket>
#include <QTcpSocket>

namespace evertill {

/// TLS, the limits on a request, and the log.
class WireTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static Result<Staff> join(TestTill &till, const QString &url, const QString &code)
    {
        return joinServer(*till.replica, till.network, {url, code, ownerEmail, ownerPassword});
    }

    std::unique_ptr<QTcpSocket> send(const QByteArray &bytes) const
    {
        auto socket = std::make_unique<QTcpSocket>();
        socket->connectToHost(QHostAddress::LocalHost, quint16(QUrl(m_server.url()).port()));
        socket->write(bytes);
        while (socket->bytesToWrite() > 0 && socket->waitForBytesWritten(patienceMs)) {
        }
        return socket;
    }

    static QByteArray answerOn(QTcpSocket &socket)
    {
        QByteArray reply;
        while (!reply.endsWith('}') && (socket.bytesAvailable() > 0 || socket.waitForReadyRead(patienceMs)))
            reply += socket.readAll();
        return reply.mid(9, 4)
               + fromJsonText(reply.mid(reply.indexOf('{'))).toObject().value("message").toString().toUtf8();
    }

    static QByteArray pushHeader(const QString &token, qsizetype size, const QByteArray &more = {})
    {
        return "POST /sync/push HTTP/1.1\r\nAuthorization: Bearer " + token.toLatin1()
               + "\r\nContent-Length: " + QByteArray::number(size) + "\r\n" + more + "\r\n";
    }

    QByteArray push(const QString &token, const QByteArray &body, const QByteArray &headers = {}) const
    {
        return answerOn(*send(pushHeader(token, body.size(), headers) + body));
    }

private slots:
    void theCodePinsTheServersOwnCertificate()
    {
        const TestServer::Tenant tenant = m_server.newTenant();
        const TestServer impostor;
        TestTill till;
        till.found();
        QVERIFY_REFUSED(join(till, impostor.tlsUrl(), tenant.code), ErrorCode::BadReply, "certificate");
        QVERIFY_REFUSED(join(till, m_server.tlsUrl(), tenant.code.left(19)), ErrorCode::BadReply, "certificate");
        must(join(till, m_server.tlsUrl(), tenant.code));

        // It outlives a restart, and every process on the database has it.
        QCOMPARE(m_server.stop(), 0);
        m_server.start();
        const TestServer another(m_server.databaseUrl());
        TestTill second;
        must(join(second, another.tlsUrl(), m_server.invite(tenant)));
        const Sale sale = till.sell({"TEA", "JAM"});
        must(till.sync());
        must(second.sync());
        QCOMPARE(second.receipts(), QStringList{sale.receipt});

        must(till.replica->write(
            [&](Transaction &transaction) { transaction.meta.set(LocalMeta::ServerUrl, impostor.tlsUrl()); }));
        QVERIFY_REFUSED(till.sync(), ErrorCode::BadReply, "Nothing was sent");
    }

    void anOperatorsCertificateNeedsAnAuthority()
    {
        const QTemporaryDir folder;
        const auto certify = [&](const QString &name) {
            return runProgram({"openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256",
                               "-nodes", "-subj", "/CN=" + name, "-addext", "subjectAltName=IP:127.0.0.1", "-keyout",
                               folder.filePath(name + ".key"), "-out", folder.filePath(name + ".pem")})
                .status;
        };
        QCOMPARE(certify("ours") + certify("other"), 0);
        const Finished mismatched =
            m_server.run({"serve", "--listen=127.0.0.1:0", "--tls-cert", folder.filePath("ours.pem"), "--tls-key",
                          folder.filePath("other.key")});
        QVERIFY2(mismatched.status == 1 && mismatched.messages.contains("belong together"),
                 qPrintable(mismatched.messages));

        // The key that the code pins is gone, so only an authority can vouch for this server.
        TestServer server({}, {"--tls-cert", folder.filePath("ours.pem"), "--tls-key", folder.filePath("ours.key")});
        const QString code = server.newTenant().code;
        server.sql({}, "DELETE FROM server_identity");
        server.stop();
        server.start();
        for (const bool isTrusted : {false, true}) {
            QSslConfiguration trust = QSslConfiguration::defaultConfiguration();
            QVERIFY(trust.addCaCertificates(folder.filePath(isTrusted ? "ours.pem" : "other.pem")));
            QSslConfiguration::setDefaultConfiguration(trust);
            TestTill till;
            till.found();
            QCOMPARE(join(till, server.tlsUrl(), code).has_value(), isTrusted);
        }
    }

    void tlsCarriesLargeAndQueuedRequestsAndOutlivesBrokenOnes()
    {
        TwoTills shop(m_server);
        const auto secured = [&] {
            auto socket = std::make_unique<QSslSocket>();
            socket->setPeerVerifyMode(QSslSocket::VerifyNone);
            socket->connectToHostEncrypted("127.0.0.1", quint16(QUrl(m_server.url()).port()));
            socket->waitForEncrypted(patienceMs);
            return socket;
        };
        const auto slowHello = send("\x16\x03");
        const auto slowHeader = secured();
        slowHeader->write("GET /health HTTP/1.1\r\nHost: ");
        slowHeader->flush();
        QVERIFY(send("\x16 is no handshake")->waitForDisconnected(patienceMs));

        // More than the sockets hold, each way, with the next request right behind it.
        const QByteArray content(limits::fileBytes, 'x');
        const QByteArray file = "{\"content\":\"" + content.toBase64() + "\"}";
        const QByteArray token = " HTTP/1.1\r\nAuthorization: Bearer " + shop.first.token().toLatin1() + "\r\n";
        const QByteArray download = "GET /files?hash=" + fileHash(content).toLatin1() + token + "\r\n";
        const auto socket = secured();
        socket->write("POST /files" + token + "Content-Length: " + QByteArray::number(file.size()) + "\r\n\r\n" + file
                      + download + "GET /health HTTP/1.1\r\nConnection: close\r\n\r\n");
        QByteArray replies;
        while (socket->waitForReadyRead(patienceMs))
            replies += socket->readAll();
        QCOMPARE(replies.count("HTTP/1.1 200"), 3);
        QVERIFY(replies.contains(content.toBase64()));

        const auto impatient = secured();
        impatient->write(download);
        QVERIFY(impatient->waitForReadyRead(patienceMs));
        impatient->abort();
        QVERIFY(answerOn(*slowHeader).startsWith("408"));
        QVERIFY(slowHello->waitForDisconnected(patienceMs));
        QVERIFY(secured()->isEncrypted());
    }

    void plainHttpIsOnlyForThisComputer()
    {
        QVERIFY_REFUSED(ServerLink::parseAddress("http://till.invalid"), ErrorCode::Invalid, "Plain http");
        QVERIFY_REFUSED(HttpTransport().exchange({QUrl("http://till.invalid/health"), {}, {}, 1s}), ErrorCode::Invalid,
                        "plain http");
    }

    void onlyTheProxysOwnWordForTheCallerIsBelieved()
    {
        const TestServer server(m_server.databaseUrl(), {"--behind-proxy"});
        int guesses = 0;
        const auto guess = [&](const QByteArray &added) {
            const QByteArray claimed = "198.51.100." + QByteArray::number(++guesses);
            const QByteArray body = toJsonText(QJsonObject{{"code", QString::number(guesses * 100).repeated(8)},
                                                           {"device_id", Environment::system().newId()},
                                                           {"secret", QString(32, u'x')}});
            QTcpSocket socket;
            socket.connectToHost(QHostAddress::LocalHost, quint16(QUrl(server.url()).port()));
            socket.write("POST /devices/enrol HTTP/1.1\r\nX-Forwarded-For: " + claimed
                         + "\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\nx-forwarded-for: " + claimed
                         + ", " + added + "\r\n\r\n" + body);
            return answerOn(socket).left(3);
        };
        while (guesses < limits::enrolmentsPerAddress)
            QCOMPARE(guess("192.0.2.1"), "403");
        QCOMPARE(guess("192.0.2.1"), "429");
        QCOMPARE(guess("192.0.2.2"), "403");
    }

    void bodiesPastALimitAreRefused()
    {
        TwoTills shop(m_server);
        const QString token = shop.first.token();
        const auto padded = [](const QByteArray &value) {
            return QByteArray("{\"entries\":[],\"pad\":" + value + '}');
        };
        const auto ofSize = [&](qsizetype size) { return padded('"' + QByteArray(size - 23, 'x') + '"'); };
        const auto nested = [&](int depth) {
            return padded(QByteArray(depth - 1, '[') + "\"[\\\"[\"" + QByteArray(depth - 1, ']'));
        };
        const QByteArray deflate = "Content-Encoding: deflate\r\n";
        QCOMPARE(push(token, ofSize(limits::pushBytes)), "200 ");
        QCOMPARE(push(token, ofSize(limits::pushBytes + 1)), "413 The body is larger than 12582912 bytes.");
        QCOMPARE(push(token, qCompress(ofSize(limits::pushBytes)).mid(4), deflate), "200 ");
        QCOMPARE(push(token, qCompress(ofSize(limits::pushBytes + 1)).mid(4), deflate),
                 "413 The body unpacks to more than 12582912 bytes.");
        for (const QByteArray &broken : {qCompress(ofSize(99)).mid(4).chopped(1), ofSize(99), QByteArray()})
            QVERIFY(push(token, broken, deflate).startsWith("400 The body is not packed"));
        QCOMPARE(push(token, nested(32)), "200 ");
        QCOMPARE(push(token, nested(33)), "400 The JSON is nested more than 32 deep.");
        QCOMPARE(push(token, padded('[' + QByteArray("0,").repeated(600'000) + "0]")),
                 "413 The JSON has more than 600000 values.");
        QVERIFY(push(token, "{\"entries\":[" + QByteArray("{},").repeated(500) + "{}]}").endsWith("at most 500."));
    }

    void slowAndLargeRequestsHoldNothingUp()
    {
        TwoTills shop(m_server);
        TwoTills other(m_server);
        const auto slowHeader = send("GET /health HTTP/1.1\r\nHost: ");
        const auto slowBody = send(pushHeader(shop.first.token(), 100) + '{');
        QVERIFY(answerOn(*send(pushHeader("no token", limits::pushBytes))).startsWith("401"));

        const QByteArray large = pushHeader(shop.first.token(), limits::pushBytes, "Expect: 100-continue\r\n");
        std::vector<std::unique_ptr<QTcpSocket>> held;
        while (held.size() < 2) {
            held.push_back(send(large));
            QVERIFY(held.back()->waitForReadyRead(patienceMs) && held.back()->readAll().contains(" 100 "));
        }
        QVERIFY(answerOn(*send(large)).startsWith("503"));
        const QByteArray body = "{\"entries\":[]}" + QByteArray(9 * limits::mebibyte, ' ');
        QCOMPARE(push(other.first.token(), body), "200 ");
        held.clear();
        QTRY_COMPARE(push(shop.first.token(), body), "200 ");
        QCOMPARE(answerOn(*slowHeader), "408 The request took too long to reach the server.");
        QVERIFY(answerOn(*slowBody).startsWith("408"));
    }

    void aTillQueuesNothingThatCouldNeverBeSent()
    {
        TwoTills shop(m_server, TwoTills::Clocks::Right);
        const auto setTaxes = [&](const QByteArray &json) {
            return shop.first.replica->write([&, id = shop.second.product("TEA").id](Transaction &transaction) {
                EntryWriter::record(transaction, shop.first.owner.id, "catalogue", [&](EntryWriter &entry) {
                    entry.update(u"products", id, {{"tax_ids", fromJsonText(json)}});
                });
            });
        };
        QVERIFY_REFUSED(setTaxes(QByteArray(27, '[') + QByteArray(27, ']')), ErrorCode::Invalid, "nested");
        QVERIFY_REFUSED(setTaxes('[' + QByteArray("0,").repeated(600'000) + "0]"), ErrorCode::TooLarge, "values");
        must(setTaxes(QByteArray(26, '[') + QByteArray(26, ']')));
        // Each of these fits a push, and the two together do not.
        must(setTaxes('[' + QByteArray("0,").repeated(250'000) + "0]"));
        must(setTaxes('[' + QByteArray("1,").repeated(250'000) + "0]"));
        QCOMPARE(must(shop.first.sync()).pushed, 3);
        QCOMPARE(shop.first.status().rejected, 0);
    }

    void theLogHasALineForEachRequestAndNoSecrets()
    {
        TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        const auto logsSoon = [&](const QByteArray &words) {
            return QTest::qWaitFor([&] { return server.log().contains(words); }, patienceMs);
        };
        const auto marker = [&](int status) {
            std::ignore = shop.first.network.exchange(
                {QUrl(server.url() + (status == 404 ? "/Corner-Cafe" : "/devices?Corner-Cafe")), {}, {}, 9s});
            return logsSoon("status=" + QByteArray::number(status));
        };
        QVERIFY(marker(404));
        const qsizetype before = server.log().count('\n');
        int requests = 0;
        shop.first.network.fault = [&](const auto &, const auto &pass) {
            ++requests;
            return pass();
        };
        must(saveCustomer(*shop.first.replica, shop.first.owner, {}, {{}, "Corner-Cafe"}));
        shop.first.sell({"TEA"});
        must(shop.first.sync());
        QVERIFY(!shop.first.signInAs("owner", "wrong horse") && marker(401));
        QCOMPARE(server.log().count('\n') - before, requests);
        QVERIFY(logsSoon("tenant=" + shop.tenant.id.toLatin1() + " till=MAIN01 applied=3\n"));
        for (const QString &secret : QStringList{"Cafe", "horse", "shop.example", shop.tenant.code,
                                                 shop.first.token().right(64), shop.first.owner.token})
            QVERIFY2(!server.log().contains(secret.toUtf8()), qPrintable(secret));
    }
};

EVERTILL_TEST(WireTest)

} // namespace evertill

#include "WireTest.moc"
