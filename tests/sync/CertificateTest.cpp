#include "models/shop/setup/Joining.h"
#include "sync/protocol/Codes.h"
#include "sync/replica/recovery/IdentityFile.h"
#include "tests/support/TestTill.h"

#include <QSslConfiguration>
#include <QSslSocket>

namespace evertill {

/// Whom a till takes for its server: across reconnections, renewals of the certificate, and moves.
class CertificateTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_files;
    std::unique_ptr<TestServer> m_server;
    TestServer::Tenant m_tenant;
    std::unique_ptr<TestTill> m_till;

    Result<Staff> join(TestTill &till, const QString &code, const QString &name = "owner",
                       const QString &password = ownerPassword) const
    {
        return joinServer(*till.replica, till.network, {m_server->tlsUrl(), code, name + "@shop.example", password});
    }

    static QByteArray pinOf(TestTill &till)
    {
        return QByteArray::fromHex(
            till.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::ServerPin); }).toLatin1());
    }

    QList<QSslCertificate> servedChain() const
    {
        QSslSocket socket;
        socket.setPeerVerifyMode(QSslSocket::QueryPeer);
        socket.connectToHostEncrypted("127.0.0.1", quint16(QUrl(m_server->url()).port()));
        socket.waitForEncrypted(patienceMs);
        return socket.peerCertificateChain();
    }

    /// Gives the new pin, once the running server has taken it up.
    QByteArray renew() const
    {
        const QByteArray pin = QByteArray::fromHex(m_server->run({"certificate", "renew"}).field("pin").toLatin1());
        if (!QTest::qWaitFor([&] { return certificatePin(servedChain().value(0).toDer()) == pin; }, patienceMs))
            refuse(ErrorCode::Unavailable, "The server kept its old certificate.");
        return pin;
    }

    /// For 127.0.0.1, and signed by itself unless there is an `issuer`.
    void certify(const QString &name, const QString &issuer = {}) const
    {
        QStringList command = QString("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -addext "
                                      "subjectAltName=IP:127.0.0.1 -subj /CN="
                                      + name)
                                  .split(u' ');
        command << "-keyout" << m_files.filePath(name + ".key") << "-out" << m_files.filePath(name + ".pem");
        if (!issuer.isEmpty())
            command << "-CA" << m_files.filePath(issuer + ".pem") << "-CAkey" << m_files.filePath(issuer + ".key");
        if (const Finished made = runProgram(command); made.status != 0)
            refuse(ErrorCode::Invalid, made.messages);
    }

    QByteArray pem(const QString &name) const
    {
        return QSslCertificate::fromPath(m_files.filePath(name + ".pem")).value(0).toPem();
    }

    QStringList serving(const QString &name) const
    {
        return {"--tls-cert", m_files.filePath(name + ".pem"), "--tls-key", m_files.filePath(name + ".key")};
    }

    QStringList samePort() const { return {"--listen", m_server->url().mid(7)}; }

    /// Puts a stranger with these options on the server's port, while the till's transport lives on.
    void checkThatNothingReaches(const QStringList &options)
    {
        QCOMPARE(m_server->stop(), 0);
        {
            TestServer stranger({}, samePort() + options);
            m_till->sell({"TEA"});
            QVERIFY_REFUSED(m_till->sync(), ErrorCode::BadReply, "Nothing was sent");
            QVERIFY_REFUSED(m_till->sync(), ErrorCode::BadReply, "The server has moved");
            QVERIFY(must(m_till->signInAs("owner")).token.isEmpty());
            must(HttpTransport().exchange({QUrl(stranger.url() + "/devices"), {}, {}, 9s}));
            QTRY_VERIFY_WITH_TIMEOUT(stranger.log().contains("GET /devices"), patienceMs);
            QCOMPARE(stranger.log().count("status="), 1);
        }
        m_server->start();
        must(m_till->sync());
    }

    /// The server comes back at its address with the same data, and a key that the old one never signed.
    void loseTheKey()
    {
        m_server->sql(m_tenant, "DELETE FROM server_identity");
        m_server->stop();
        m_server->start();
    }

private slots:
    void init()
    {
        m_server = std::make_unique<TestServer>();
        m_tenant = m_server->newTenant();
        m_till = std::make_unique<TestTill>();
        m_till->found();
        m_till->owner = must(join(*m_till, m_tenant.code));
    }

    void aRunningTillSendsNothingToAnotherCertificate() { checkThatNothingReaches({}); }

    void everyConnectionOfATransportIsChecked()
    {
        HttpTransport transport;
        const auto answersToSixAtOnce = [&] {
            std::vector<Transport::Pending> pending;
            while (pending.size() < 6)
                pending.push_back(
                    transport.begin({QUrl(m_server->tlsUrl() + "/health"), {}, {}, 60s, nullptr, pinOf(*m_till)}));
            return std::ranges::count_if(pending, [](const auto &reply) { return reply().has_value(); });
        };
        QCOMPARE(answersToSixAtOnce(), 6);
        m_server->stop();
        const TestServer stranger({}, samePort());
        QCOMPARE(answersToSixAtOnce(), 0);
    }

    void showingTheServersCertificatesProvesNothing()
    {
        renew();
        must(m_till->sync());
        must(m_till->sync());
        QByteArray genuine;
        for (const QSslCertificate &each : servedChain())
            genuine += each.toPem();
        certify("root");
        certify("middle", "root");
        certify("stranger", "middle");
        certify("lone");
        writeFile(m_files.filePath("stranger.pem"), pem("stranger") + genuine + pem("middle"));
        writeFile(m_files.filePath("lone.pem"), pem("lone") + genuine);
        for (const char *name : {"stranger", "lone"})
            checkThatNothingReaches(serving(name));
    }

    void anEndorsementMustBeByThePinnedKeyAndOfTheServedOne()
    {
        const QByteArray pinned = servedChain().value(0).toPem();
        renew();
        certify("borrower");
        writeFile(m_files.filePath("borrower.pem"), pem("borrower") + servedChain().value(1).toPem() + pinned);

        const TestServer other;
        const TestServer::Tenant tenant = other.newTenant();
        other.run({"certificate", "renew"}).field("pin");
        const auto stored = [&](const QString &column) {
            return other.sql(tenant, "SELECT " + column + " FROM server_identity").toLatin1();
        };
        const QList<QSslCertificate> theirs = QSslCertificate::fromData(stored("certificate"));
        writeFile(m_files.filePath("forger.pem"), theirs.value(0).toPem() + theirs.value(1).toPem() + pinned);
        writeFile(m_files.filePath("forger.key"), stored("private_key"));
        for (const char *name : {"borrower", "forger"}) {
            const TestServer stranger(other.databaseUrl(), serving(name));
            QVERIFY_REFUSED(
                HttpTransport().exchange({QUrl(stranger.tlsUrl() + "/health"), {}, {}, 60s, nullptr, pinOf(*m_till)}),
                ErrorCode::BadReply, "certificate");
        }
    }

    void anEndorsementDoesNotStandInForAnUnknownAuthority()
    {
        certify("root");
        certify("ours", "root");
        const TestServer other(m_server->databaseUrl(), serving("ours"));
        QVERIFY_REFUSED(
            HttpTransport().exchange({QUrl(other.tlsUrl() + "/health"), {}, {}, 60s, nullptr, pinOf(*m_till)}),
            ErrorCode::BadReply, "certificate");
    }

    void tillsFollowARenewalAndThenRefuseTheOldKey()
    {
        TestTill asleep;
        must(join(asleep, m_server->invite(m_tenant)));
        const QString earlierCode = m_server->invite(m_tenant);
        writeFile(m_files.filePath("old.pem"), servedChain().value(0).toPem());
        const QString oldKey = m_server->sql(m_tenant, "SELECT private_key FROM server_identity");
        writeFile(m_files.filePath("old.key"), oldKey.toLatin1());

        // Its connection is open, and would stay so for as long as it kept asking.
        const QByteArray second = renew();
        must(m_till->sync());
        must(m_till->sync());
        QCOMPARE(pinOf(*m_till), second);
        QVERIFY(!m_server->sql(m_tenant, "SELECT * FROM server_identity").contains(oldKey));
        must(m_till->replica->write([&](Transaction &transaction) {
            transaction.meta.set(LocalMeta::ServerPin, QString());
            recallIdentity(m_till->replica->source(), transaction.meta);
        }));
        QCOMPARE(pinOf(*m_till), second);
        checkThatNothingReaches(serving("old"));

        const QByteArray third = renew();
        TestTill late;
        must(join(late, earlierCode));
        must(asleep.sync());
        QCOMPARE(pinOf(asleep) + pinOf(late) + pinInCode(m_server->invite(m_tenant)), third.repeated(3));
        QCOMPARE(asleep.receipts(), m_till->receipts());
    }

    void aTillMayMissTwentyRenewals()
    {
        const HttpRequest health{QUrl(m_server->tlsUrl() + "/health"), {}, {}, 60s, nullptr, pinOf(*m_till)};
        for (int count = 0; count < 20; ++count)
            renew();
        must(HttpTransport().exchange(health));
        renew();
        QVERIFY_REFUSED(HttpTransport().exchange(health), ErrorCode::BadReply, "certificate");
    }

    void theServersKeyEndorsesAnOperatorsCertificate()
    {
        certify("ours");
        const TestServer other(m_server->databaseUrl(), serving("ours"));
        must(m_till->replica->write(
            [&](Transaction &transaction) { transaction.meta.set(LocalMeta::ServerUrl, other.tlsUrl()); }));
        const QByteArray first = pinOf(*m_till);
        must(m_till->sync());
        QCOMPARE(pinOf(*m_till), first);
        const QByteArray second = renew();
        QTRY_VERIFY_WITH_TIMEOUT(m_till->sync() && pinOf(*m_till) == second, patienceMs);
        // Other programs are not put off by what follows the operator's own chain.
        QCOMPARE(runProgram({"curl", "--silent", "--fail", "--noproxy", "*", "--cacert", m_files.filePath("ours.pem"),
                             other.tlsUrl() + "/health"})
                     .status,
                 0);
    }

    void aRestoreKeepsALaterCertificateAndReplacesAnUnrelatedOne()
    {
        const QString dump = m_server->run({"backup", m_files.filePath(QTest::currentTestFunction())}).field("file");
        const QByteArray first = pinOf(*m_till);
        const QByteArray second = renew();
        m_server->run({"restore", dump, "--replace"}).field("restored");
        QCOMPARE(pinInCode(m_server->invite(m_tenant)), second);
        QTRY_VERIFY_WITH_TIMEOUT(m_till->sync() && pinOf(*m_till) == second, patienceMs);

        m_server = std::make_unique<TestServer>();
        QVERIFY(m_server->run({"certificate", "renew"}).messages.contains("no tenants"));
        m_server->run({"restore", dump}).field("restored");
        QTRY_COMPARE_WITH_TIMEOUT(certificatePin(servedChain().value(0).toDer()), first, patienceMs);
    }

    void anOwnerMovesATillHoweverLongTheKeyHasBeenGone()
    {
        const Staff cashier = m_till->hire("cashier");
        m_till->hire("manager", Role::Manager);
        QVERIFY(m_till->signInAs("cashier") && m_till->signInAs("manager"));
        loseTheKey();
        m_till->sell({"TEA"});
        const QString code = m_server->invite(m_tenant);
        QVERIFY_REFUSED(join(*m_till, code, "cashier"), ErrorCode::Denied, "recovery code");
        QVERIFY_REFUSED(join(*m_till, code, "manager"), ErrorCode::Denied, "recovery code");
        QVERIFY_REFUSED(join(*m_till, code, "owner", usualPin), ErrorCode::Denied, "do not match");
        QVERIFY(pinOf(*m_till) != pinInCode(code) && signInWithPin(*m_till->replica, cashier.id, usualPin));

        // A move that fails gives no password another day.
        m_till->clock.advance(40 * 24h);
        QVERIFY_REFUSED(join(*m_till, m_tenant.code.left(19)), ErrorCode::BadReply, "certificate");
        QVERIFY_REFUSED(m_till->signInAs("owner"), ErrorCode::Denied, "more than 24 hours");
        must(join(*m_till, code));
        QCOMPARE(m_server->sql(m_tenant, "SELECT count(*) FROM sales"), "1");
    }

    void aPasswordThatIsOutOfTriesOrChangedMovesNoTill()
    {
        TestTill changed;
        must(join(changed, m_server->invite(m_tenant)));
        m_till->change({.id = m_till->owner.id, .password = "a new one"});
        must(changed.sync());
        must(m_till->signInAs("owner", "a new one"));
        loseTheKey();
        const QString code = m_server->invite(m_tenant);
        QVERIFY_REFUSED(join(changed, code), ErrorCode::Denied, "has been changed");
        m_till->clock.advance(48h);
        for (int wrong = 0; wrong < 5; ++wrong)
            QVERIFY_REFUSED(join(*m_till, code, "owner", "guess"), ErrorCode::Denied, "do not match");
        QVERIFY_REFUSED(join(*m_till, code, "owner", "a new one"), ErrorCode::Denied, "5 wrong tries");
    }

    void theRecoveryCodeMovesATillWhereNoOwnerHasSignedIn()
    {
        m_till->hire("manager", Role::Manager);
        const CliTill till;
        const auto joinWith = [&](const QString &recoveryCode) {
            return runProgram(till.command({"join", "--server", m_server->tlsUrl(), "--code",
                                            m_server->invite(m_tenant), "--user", "manager@shop.example"}),
                              {}, {"EVERTILL_RECOVERY_CODE=" + recoveryCode});
        };
        QCOMPARE(joinWith({}).field("till"), "MAIN02");
        loseTheKey();
        QVERIFY(joinWith({}).messages.contains("recovery code"));
        QVERIFY(joinWith(m_till->replica->source().key.recoveryCode()).messages.contains("another till"));
        QCOMPARE(till.run({"sync"}).status, 3);
        QCOMPARE(joinWith(must(DatabaseKey::fromFile(till.keyFile())).recoveryCode()).field("till"), "MAIN02");
        QCOMPARE(till.run({"sync"}).status, 0);
    }

    void aManagerEnrolsAForgottenTillAfterARenewal()
    {
        m_till->hire("manager", Role::Manager);
        const QString dump = m_server->run({"backup", m_files.filePath(QTest::currentTestFunction())}).field("file");
        TestTill late;
        must(join(late, m_server->invite(m_tenant), "manager"));
        m_server->run({"restore", dump, "--replace"}).field("restored");
        const QByteArray second = renew();
        must(join(late, m_server->invite(m_tenant), "manager"));
        QCOMPARE(pinOf(late), second);
    }
};

EVERTILL_TEST(CertificateTest)

} // namespace evertill

#include "CertificateTest.moc"
