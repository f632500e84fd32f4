#include "app/devices/terminal/TerminalDrivers.h"
#include "app/devices/terminal/ZvtFrames.h"
#include "tests/support/Testing.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace evertill {

/// What the specification allows and the simulator never does, from a terminal that answers by rote.
class ZvtOdditiesTest : public QObject
{
    Q_OBJECT

    /// A result for 3.10 with the trace number 7, then more of it.
    static QByteArray result(const QByteArray &more)
    {
        return zvt::Frame{zvt::Status, QByteArray::fromHex("04000000000310 0b000007" + more)}.encoded().toHex();
    }

private slots:
    void onlyWhatIsCertainIsDecided_data()
    {
        // To the first 06 20, the payment, and each later 06 20. "drop" ends the connection.
        QTest::addColumn<QByteArrayList>("answers");
        QTest::addColumn<int>("verdict");
        const auto row = [](const char *name, const QByteArrayList &answers, TerminalResult::Verdict verdict) {
            QTest::addRow("%s", name) << answers << int(verdict);
        };
        const QByteArray done = "060f00";
        const QByteArray aborted = "061e016c";
        const QByteArray old = "040f0d 2700 04000000000310 0b000006" + done;
        const QByteArray unreadable = "040f02 c700" + done;
        row("no code, then a completion", {old, result("") + done}, TerminalResult::Paid);
        row("no code, then an abort", {old, result("") + aborted}, TerminalResult::NotPaid);
        row("no code, then a break", {old, "drop", result("") + done}, TerminalResult::Unknown);
        row("a decline that is completed", {old, result("2705") + done, aborted}, TerminalResult::NotPaid);
        row("an abort of a success that is still repeated", {old, result("2700") + aborted, result("2700") + done},
            TerminalResult::Unknown);
        row("another currency", {old, result("2700 490840") + done, result("2700 490840") + done},
            TerminalResult::Unknown);
        row("a nameless failure after a success", {old, result("2700") + "drop", "040f02 276c" + done},
            TerminalResult::Unknown);
        row("its own automatic reversal", {old, result("2700") + "drop", "040f0a 2700 0b000008 37000007" + done},
            TerminalResult::NotPaid);
        row("an unreadable last result", {unreadable, result("2700") + done}, TerminalResult::Paid);
        row("an unreadable last result, then a break", {unreadable, "drop", old}, TerminalResult::Unknown);
        row("an end of day of the same amount", {old, "drop", result("2700 60f0f0f0") + done}, TerminalResult::Unknown);
    }
    void onlyWhatIsCertainIsDecided()
    {
        QFETCH(QByteArrayList, answers);
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        QByteArray heard;
        connect(&server, &QTcpServer::newConnection, &server, [&] {
            QTcpSocket *socket = server.nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, socket, [&, socket, received = QByteArray()]() mutable {
                received += socket->readAll();
                while (const auto frame = zvt::Frame::takeFrom(received)) {
                    heard += frame->encoded();
                    if (frame->answer())
                        continue;
                    QByteArray answer =
                        frame->control == zvt::Register || answers.isEmpty() ? "060f00" : answers.takeFirst();
                    const bool drops = answer.endsWith("drop");
                    socket->write(QByteArray::fromHex("800000" + answer.replace("drop", "")));
                    if (drops)
                        socket->disconnectFromHost();
                }
            });
        });
        const auto terminal = makeTerminal({{"zvt", "127.0.0.1:" + QString::number(server.serverPort()), "000000"},
                                            {"EUR"},
                                            "MAIN01",
                                            Environment::system()});
        const TerminalOrder order{.amount = {310}};
        QJsonObject note;
        const auto first =
            attempt([&] { return terminal->perform(order, [&](const QJsonObject &each) { note = each; }); });
        QTEST(int((first ? *first : terminal->recover(order, note)).verdict), "verdict");
        QCOMPARE(heard.count(QByteArray::fromHex("06010a 04000000000310 490978")), 1);
    }
};

EVERTILL_TEST(ZvtOdditiesTest)

} // namespace evertill

#include "ZvtOdditiesTest.moc"
