#include "sync/replica/database/KWallet.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>
#include <QEventLoop>

namespace evertill {

bool KWallet::holds(const QString &entry, Daemon daemon) const
{
    const Result<bool> found = attempt([&] {
        const Address address = find(daemon);
        if (!call(address.daemon, "keyDoesNotExist", {address.wallet, m_folder, entry}).toBool())
            return true;
        // That works on a closed wallet, but misses a folder that was made since the wallet was opened.
        return call(address.daemon, "isOpen", {address.wallet}).toBool() && !must(read(entry)).isEmpty();
    });
    return found.value_or(false);
}

Result<QString> KWallet::read(const QString &entry) const
{
    return attempt([&] {
        const Address address = find(Daemon::StartIfNeeded);
        const qlonglong noWindow = 0;
        const int handle = call(address.daemon, "open", {address.wallet, noWindow, m_folder}).toInt();
        if (handle < 0)
            refuse(ErrorCode::KeyUnavailable, QObject::tr("the wallet was not opened"));
        return call(address.daemon, "readPassword", {handle, m_folder, entry, m_folder}).toString();
    });
}

KWallet::Address KWallet::find(Daemon daemon) const
{
    if (const QDBusConnectionInterface *bus = QDBusConnection::sessionBus().interface()) {
        QStringList names = bus->registeredServiceNames();
        if (daemon == Daemon::StartIfNeeded)
            names << bus->activatableServiceNames();
        for (const QString &name : std::as_const(names)) {
            if (name == u"org.kde.kwalletd6" || name == u"org.kde.kwalletd5")
                return {name, call(name, "networkWallet").toString()};
        }
    }
    refuse(ErrorCode::KeyUnavailable, QObject::tr("KWallet is not running"));
}

QVariant KWallet::call(const QString &daemon, const QString &method, const QVariantList &arguments) const
{
    QDBusMessage message =
        QDBusMessage::createMethodCall(daemon, "/modules/" + daemon.section(u'.', -1), "org.kde.KWallet", method);
    message.setArguments(arguments);
    QDBusPendingCallWatcher pending(QDBusConnection::sessionBus().asyncCall(message, int(m_patience.count())));
    QEventLoop loop;
    QObject::connect(&pending, &QDBusPendingCallWatcher::finished, &loop, &QEventLoop::quit);
    if (!pending.isFinished())
        loop.exec();
    // The loop also ends when the program is asked to quit.
    if (!pending.isFinished() || pending.isError())
        refuse(ErrorCode::KeyUnavailable,
               pending.isError() ? pending.error().message() : QObject::tr("it did not answer"));
    return pending.reply().arguments().value(0);
}

} // namespace evertill
