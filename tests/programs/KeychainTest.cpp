#include "tests/support/TestTill.h"

#include <QStandardPaths>

namespace evertill {

/// Against a real GNOME Keyring and a real KWallet, on a session bus and in a home folder of its own.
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

    Finished withKeyring(Keyring keyring, const QStringList &arguments, const QStringList &desktop = {}) const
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
                          variables + desktop);
    }

    /// `desktop` is the environment of a login to KDE, or none of it.
    Finished withWallet(const QStringList &desktop, const QStringList &arguments) const
    {
        // The wallet is opened as a login opens it, with a hash of 56 bytes.
        const QString script = R"sh(
            QT_QPA_PLATFORM=offscreen $DAEMON >/dev/null 2>&1 &
            wallet=$!
            for attempt in $(seq 600); do
                dbus-send --session --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.NameHasOwner \
                    string:org.kde.$DAEMON | grep -q true && break
                sleep 0.1
            done
            dbus-send --session --print-reply --dest=org.kde.$DAEMON /modules/$DAEMON org.kde.KWallet.pamOpen \
                string:kdewallet "array:byte:$(seq -s, 56)" int32:0 >/dev/null
            "$@"
            status=$?
            dbus-send --session --print-reply --dest=org.kde.$DAEMON /modules/$DAEMON \
                org.kde.KWallet.closeAllWallets >/dev/null
            kill $wallet
            wait
            exit $status)sh";
        QStringList variables{"DISPLAY=",         "WAYLAND_DISPLAY=",     "XDG_CURRENT_DESKTOP=",
                              "DESKTOP_SESSION=", "KDE_SESSION_VERSION=", "KDE_FULL_SESSION="};
        variables << "DAEMON=kwalletd" + kdeVersion();
        for (const char *name : {"HOME=", "XDG_DATA_HOME=", "XDG_CONFIG_HOME=", "XDG_RUNTIME_DIR="})
            variables << name + m_home->path();
        return runProgram(QStringList{"dbus-run-session", "--", "sh", "-c", script, "sh"} + cli(arguments), {},
                          variables + desktop);
    }

    static QString kdeVersion() { return QStandardPaths::findExecutable("kwalletd6").isEmpty() ? "5" : "6"; }
    static QStringList kde() { return {"XDG_CURRENT_DESKTOP=KDE", "KDE_SESSION_VERSION=" + kdeVersion()}; }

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

    void findsAKeyInKWalletWithNoDesktop()
    {
        QVERIFY(isId(withWallet(kde(), initArguments()).field("device_id")));
        QCOMPARE(withWallet({}, {"status"}).field("pending"), "1");

        // As release 0.1.0 wrote it.
        const QString path = m_home->filePath("till/key.json");
        QJsonObject note = fromJsonText(readFile(path)).toObject();
        QCOMPARE(note.take(u"backend"), "kwallet");
        writeFile(path, toJsonText(note));
        QCOMPARE(withWallet({}, {"status"}).field("pending"), "1");
        QCOMPARE(withWallet(kde(), {"status"}).field("pending"), "1");
    }

    void findsAKeyInGnomeKeyringUnderKde()
    {
        QVERIFY(isId(withKeyring(Unlocked, initArguments()).field("device_id")));
        QCOMPARE(withKeyring(Unlocked, {"status"}, kde() << "QT_QPA_PLATFORM=offscreen").field("pending"), "1");
    }
};

EVERTILL_TEST(KeychainTest)

} // namespace evertill

#include "KeychainTest.moc"
