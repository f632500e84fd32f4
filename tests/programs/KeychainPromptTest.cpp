#include "sync/replica/database/Keychain.h"
#include "tests/support/Programs.h"

namespace evertill {

/// A real GNOME Keyring whose real prompt nobody answers. It is a class of its own, since a process keeps the first
/// session bus that it meets.
class KeychainPromptTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_home;
    std::vector<std::unique_ptr<QProcess>> m_daemons;

    QProcess &startDaemon(const QStringList &command, QStringList variables = {})
    {
        for (const char *name : {"HOME=", "XDG_DATA_HOME=", "XDG_CONFIG_HOME=", "XDG_RUNTIME_DIR="})
            variables << name + m_home.path();
        return *m_daemons.emplace_back(startProgram(command, variables << "WAYLAND_DISPLAY="
                                                                       << "NO_AT_BRIDGE=1"));
    }

    static QByteArray firstLine(QProcess &process)
    {
        while (!process.canReadLine() && process.waitForReadyRead(patienceMs)) {
        }
        return process.readLine().trimmed();
    }

    static QByteArray ask(const QStringList &call)
    {
        return runProgram(QStringList{"dbus-send", "--session", "--print-reply"} + call).output;
    }

    static bool isOnBus(const QString &name)
    {
        return ask({"--dest=org.freedesktop.DBus", "/", "org.freedesktop.DBus.NameHasOwner", "string:" + name})
            .contains("true");
    }

private slots:
    void cleanup()
    {
        for (; !m_daemons.empty(); m_daemons.pop_back()) {
            m_daemons.back()->terminate();
            m_daemons.back()->waitForFinished(patienceMs);
        }
    }

    void anUnansweredPromptDoesNotBlockTheNextTry()
    {
        const QString display = "DISPLAY=:" + firstLine(startDaemon({"Xvfb", "-displayfd", "1", "-nolisten", "tcp"}));
        qputenv("DBUS_SESSION_BUS_ADDRESS",
                firstLine(startDaemon({"dbus-daemon", "--session", "--nofork", "--print-address"}, {display})));
        qputenv("KDE_SESSION_VERSION", "0");
        QProcess &keyring =
            startDaemon({"gnome-keyring-daemon", "--foreground", "--components=secrets", "--unlock"}, {display});
        keyring.write("keyring password");
        keyring.closeWriteChannel();
        QTRY_VERIFY_WITH_TIMEOUT(isOnBus("org.freedesktop.secrets"), patienceMs);
        const QString backend = must(keychain::write("till", DatabaseKey::generate()));
        QCOMPARE(backend, "secret-service");
        ask({"--dest=org.freedesktop.secrets", "/org/freedesktop/secrets", "org.freedesktop.Secret.Service.Lock",
             "array:objpath:/org/freedesktop/secrets/collection/login"});

        QVERIFY_REFUSED(keychain::read("till", backend, 100ms), ErrorCode::KeyUnavailable, "did not answer");
        QTRY_VERIFY_WITH_TIMEOUT(isOnBus("org.gnome.keyring.SystemPrompter"), patienceMs);
        // An entry that is not there needs no prompt.
        QVERIFY_REFUSED(keychain::read("other", backend, std::chrono::milliseconds(patienceMs)),
                        ErrorCode::KeyUnavailable, "Entry not found");

        // Without its display the prompt ends, and the first job has its late answer.
        m_daemons.front()->terminate();
        QTRY_VERIFY_WITH_TIMEOUT(!isOnBus("org.gnome.keyring.SystemPrompter"), patienceMs);
        QVERIFY_REFUSED(keychain::read("till", backend), ErrorCode::KeyUnavailable, "Entry not found");
    }
};

EVERTILL_TEST(KeychainPromptTest)

} // namespace evertill

#include "KeychainPromptTest.moc"
