#include "tests/support/Testing.h"

#include <QFile>
#include <QTemporaryDir>

#include <iostream>

namespace evertill {

namespace {

QMap<QString, std::function<std::unique_ptr<QObject>()>> &testClasses()
{
    static QMap<QString, std::function<std::unique_ptr<QObject>()>> classes;
    return classes;
}

} // namespace

bool registerTest(const QString &name, const std::function<std::unique_ptr<QObject>()> &make)
{
    testClasses().insert(name, make);
    return true;
}

int runTests(QStringList arguments)
{
    if (!testClasses().contains(arguments.value(1))) {
        std::cerr << "Name a test class: " << testClasses().keys().join(", ").toStdString() << '\n';
        return 2;
    }
    // No test may reach the keychain or the settings of whoever runs it.
    const QTemporaryDir home;
    for (const char *variable : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, QFile::encodeName(home.path()));
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + QFile::encodeName(home.filePath("no-bus")));
    // Nor their network. A ShopNetwork's computers have their own.
    qputenv("EVERTILL_SHARE_ON", qEnvironmentVariableIsSet("EVERTILL_OWN_NETWORK") ? "0.0.0.0" : "127.0.0.1:0");

    const std::unique_ptr<QObject> test = testClasses().value(arguments.takeAt(1))();
    return QTest::qExec(test.get(), arguments);
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        refuse(ErrorCode::Storage, path + ": " + file.errorString());
    return file.readAll();
}

QString writeFile(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        refuse(ErrorCode::Storage, path + ": " + file.errorString());
    return path;
}

} // namespace evertill
