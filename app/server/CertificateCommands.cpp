#include "app/server/Commands.h"
#include "app/server/ServerDatabase.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/http/TlsIdentity.h"

namespace evertill {

namespace {

ExitStatus renewCertificateCommand(const Invocation &call)
{
    ServerDatabase database(call, ServerDatabase::Use::Existing);
    const QByteArray pin = database.transact([](const ServerContext &context) {
        // Otherwise the wrong database would look like success, and leave the real key in use.
        if (context.database.query("SELECT FROM tenants LIMIT 1").isEmpty())
            refuse(ErrorCode::NotFound, QObject::tr("This database has no tenants, so no till knows its certificate. "
                                                    "Give the same --data or --database as to \"serve\"."));
        TlsIdentity::renewOwn(context.database);
        announceNews(context.database, {});
        return TlsIdentity::ownPin(context.database);
    });
    call.terminal.result({{"pin", QString::fromLatin1(pin.toHex())}},
                         QObject::tr("The server has a new key and certificate, and tills move to them as they sync. "
                                     "Make a backup now: earlier ones have only the old key."));
    return Done;
}

} // namespace

QList<Command> certificateCommands()
{
    return {{"certificate renew",
             {},
             QObject::tr("Replace the server's own key and certificate.\nTills follow by themselves, but for those "
                         "of release 0.1.0: upgrade them first."),
             {},
             renewCertificateCommand}};
}

} // namespace evertill
