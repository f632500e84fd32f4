#include "tests/support/TestTill.h"

namespace evertill {

/// Against a real GNOME Keyring, on a session bus and in a home folder of its own.
class KeychainTest : public QObject
{
    Q_OBJECT

    enum Keyring { Unlocked, Locked };

    std::unique_ptr<QTemporaryDir> m_home;

    QStringList cli(const QStringList &arguments) const
    {
        return QStringList{
                   programPath("evertill-cli"), "--data", m_home->filePath("till"), "--user", ownerEmail, "--json"}
               + arguments;
    }

    Finished withKeyring(Keyring keyring, const QStringList &arguments) const
    {
        // With no display the keyring cannot ask for its password, just as when someone dismisses its prompt.
        const QString script = R"sh(
            printf 'keyring password' | gnome-keyring-daemon --foreground --components=secrets $UNLOCK >/dev/null 2>&1 &
            keyring=$!
            for attempt in $(seq 600); do
                dbus-send --session --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.NameHasOwner \
                    string:org.freedesktop.secrets | grep -q true && break
                sleep 0.1
            done
            "$@"
            status=$?
            kill $keyring
            wait
            exit $status)sh";
        QStringList variables{keyring == Unlocked ? "UNLOCK=--unlock" : "UNLOCK=", "DISPLAY=", "WAYLAND_DISPLAY=",
                              "XDG_CURRENT_DESKTOP=GNOME"};
        for (const char *name : {"HOME=", "XDG_DATA_HOME=", "XDG_RUNTIME_DIR="})
            variables << name + m_home->path();
        return runProgram(QStringList{"dbus-run-session", "--", "sh", "-c", script, "sh"} + cli(arguments), {},
                          variables);
    }

private slots:
    void init() { m_home = std::make_unique<QTemporaryDir>(); }

    void keepsTheKeyAndSurvivesBeingLocked()
    {
        const Finished made = withKeyring(Unlocked, initArguments());
        QVERIFY(isId(made.field("device_id")));
        QCOMPARE(withKeyring(Unlocked, {"status"}).field("pending"), "1");

        const QString code = made.messages.section("ever lost.", 1).simplified().section(u' ', 0, 0);
        const QByteArray key = must(DatabaseKey::fromRecoveryCode(code)).toHex();
        QCOMPARE(runProgram({"grep", "-rla", key, m_home->path()}).status, 1);

        const QByteArray database = readFile(m_home->filePath("till/till.db"));
        const QByteArray note = readFile(m_home->filePath("till/key.json"));
        for (const QStringList &arguments : {QStringList{"status"}, initArguments()}) {
            const Finished locked = withKeyring(Locked, arguments);
            QCOMPARE(locked.status, 1);
            QVERIFY2(locked.messages.contains("It may be locked"), qPrintable(locked.messages));
        }
        QCOMPARE(readFile(m_home->filePath("till/till.db")), database);
        QCOMPARE(readFile(m_home->filePath("till/key.json")), note);
        QCOMPARE(withKeyring(Unlocked, {"status"}).field("pending"), "1");
    }

    void neverFallsBackSilently()
    {
        for (const Finished &refused : {runProgram(cli(initArguments())), withKeyring(Locked, initArguments())}) {
            QCOMPARE(refused.status, 1);
            QVERIFY2(refused.messages.contains("no unlocked system keychain")
                         && refused.messages.contains("--passphrase or --key-file"),
                     qPrintable(refused.messages));
        }
        QVERIFY(!QFile::exists(m_home->filePath("till/till.db")));
    }
};

EVERTILL_TEST(KeychainTest)

} // namespace evertill

#include "KeychainTest.moc"
