#include "tests/support/ServiceGuard.h"
#include "tests/support/TestTill.h"

#include <QTcpServer>

namespace evertill {

class ServiceTest : public QObject
{
    Q_OBJECT

    static QString freePort()
    {
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        return QString::number(probe.serverPort());
    }

private slots:
    void itServesUntilItIsStoppedAndKeepsItsPort()
    {
        const QTemporaryDir home;
        const ServiceGuard service(home.filePath("50% \"server\""));
        QVERIFY(service.run({"service", "status"}).messages.contains("No service has been set up"));
        const Finished started = service.run({"service", "start", "--listen", "127.0.0.1:" + freePort()});
        QCOMPARE(started.field("running"), "true");
        QCOMPARE(started.field("starts"), "when_asked");
        const QString url = "http://127.0.0.1:" + started.field("port");
        QCOMPARE(curl(url, {}, "GET /health").status, 200);
        QVERIFY(service.run({"service", "run"}).messages.contains("running already"));

        service.kill();
        QCOMPARE(service.run({"service", "start"}).field("running"), "true");
        QCOMPARE(curl(url, {}, "GET /health").status, 200);
        QCOMPARE(service.run({"service", "stop"}).field("starts"), "never");
        QCOMPARE(curl(url, {}, "GET /health").status, 0);

        QTcpServer squatter;
        QVERIFY(squatter.listen(QHostAddress::LocalHost, started.field("port").toUShort()));
        const Finished refused = service.run({"service", "start"});
        QVERIFY2(refused.status == 1 && refused.messages.contains("in use"), qPrintable(refused.messages));
        QVERIFY(service.run({"service", "start", "--backups", home.filePath("no/disk")})
                    .messages.contains("cannot be used"));
    }

    void itIsBackedUpOnceItHasATillAndThenDaily()
    {
        const QTemporaryDir home;
        const ServiceGuard service(home.filePath("server"));
        const QString port = service.run({"service", "start", "--listen", "127.0.0.1:" + freePort()}).field("port");
        const CliTill till;
        till.open(threeProducts);
        till.run({"join", "--server", "127.0.0.1:" + port, "--code",
                  service.run({"tenant", "create", "Shop"}).field("code")})
            .field("till");
        QCOMPARE(service.backups(), QStringList());
        const auto restart = [&] {
            service.run({"service", "stop"});
            service.run({"service", "start"}).field("port");
        };
        restart();
        QTRY_COMPARE_WITH_TIMEOUT(service.backups().size(), 1, patienceMs);

        QFile first(service.status("backups") + u'/' + service.backups().first());
        QVERIFY(
            first.open(QIODevice::Append)
            && first.setFileTime(QDateTime::currentDateTimeUtc().addSecs(-25LL * 3600), QFile::FileModificationTime));
        restart();
        QTRY_COMPARE_WITH_TIMEOUT(service.backups().size(), 2, patienceMs);
        QVERIFY(service.run({"restore", "--dry-run", service.status("backups") + u'/' + service.backups().last()})
                    .messages.contains("Products: 3"));
    }
};

EVERTILL_TEST(ServiceTest)

} // namespace evertill

#include "ServiceTest.moc"
