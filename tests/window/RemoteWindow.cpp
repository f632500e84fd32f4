#include "tests/window/RemoteWindow.h"

#include "tests/window/WindowDriver.h"

#include <QSocketNotifier>

#include <iostream>

namespace evertill {

namespace {

/// Qt Test writes to the same output.
constexpr auto remoteReplyMark = "reply: ";

} // namespace

/// The other process. It is a test class so that a QML warning or a fault on the screen is told of as in any other.
class RemoteWindowHost : public QObject
{
    Q_OBJECT

    static QVariant obey(WindowDriver &window, const QStringList &words)
    {
        const QString &verb = words.first();
        if (verb == u"property")
            return window.property(words.at(1), qPrintable(words.at(2)));
        if (verb == u"click")
            window.click(words.at(1));
        else if (verb == u"fill")
            window.fill(words.at(1), words.at(2));
        else if (verb == u"scan")
            window.scan(words.at(1));
        else if (verb == u"photograph")
            window.photograph(words.at(1));
        else
            window.await(words.at(1));
        return {};
    }

private slots:
    static void serve()
    {
        WindowDriver window(qEnvironmentVariable("EVERTILL_FOLDER"), qEnvironmentVariable("EVERTILL_KEY_FILE"));
        QEventLoop loop;
        QSocketNotifier requests(0, QSocketNotifier::Read);
        connect(&requests, &QSocketNotifier::activated, &loop, &QEventLoop::quit);
        for (std::string line; loop.exec() == 0 && std::getline(std::cin, line);) {
            const QStringList words = fromJsonText(QByteArray::fromStdString(line)).toVariant().toStringList();
            const Result<QVariant> value = attempt([&] { return obey(window, words); });
            QJsonObject reply{{"value", QJsonValue::fromVariant(value.value_or(QVariant()))}};
            if (!value || QTest::currentTestFailed())
                reply.insert(u"problem", value ? "It has failed." : value.error().message);
            std::cout << remoteReplyMark << toJsonText(reply).toStdString() << std::endl;
        }
    }
};

EVERTILL_TEST(RemoteWindowHost)

RemoteWindow::RemoteWindow(const ShopNetwork::Computer &computer, const CliTill &till)
    : m_process(startProgram(computer.command({QCoreApplication::applicationFilePath(), "RemoteWindowHost"}),
                             {"EVERTILL_FOLDER=" + till.folder(), "EVERTILL_KEY_FILE=" + till.keyFile(),
                              "EVERTILL_OWN_NETWORK=1", "TMPDIR=" + till.path({})}))
{
    // So that the next window does not take the keyboard while this one waits for it.
    text("error");
}

void RemoteWindow::kill()
{
    m_process->kill();
    m_process->waitForFinished(patienceMs);
}

QVariant RemoteWindow::ask(const QJsonArray &request)
{
    m_process->write(toJsonText(request) + '\n');
    for (QByteArray said;;) {
        if (!m_process->canReadLine() && !m_process->waitForReadyRead(2 * patienceMs))
            refuse(ErrorCode::Unreachable, "The window does not answer. " + said + m_process->readAllStandardError());
        const QByteArray line = m_process->canReadLine() ? m_process->readLine() : QByteArray();
        if (!line.startsWith(remoteReplyMark)) {
            said += line;
            continue;
        }
        const QJsonValue reply = fromJsonText(line.mid(qstrlen(remoteReplyMark)));
        if (reply[u"problem"].isString())
            refuse(ErrorCode::Invalid, reply[u"problem"].toString() + u' ' + said);
        return reply[u"value"].toVariant();
    }
}

} // namespace evertill

#include "RemoteWindow.moc"
