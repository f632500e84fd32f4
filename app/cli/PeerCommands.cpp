#include "app/cli/Commands.h"

#include "app/cli/OpenTill.h"
#include "models/shop/selling/BasketHandover.h"
#include "sync/peers/PeerHub.h"
#include "sync/platform/Process.h"

#include <QCoreApplication>
#include <QEventLoop>

namespace evertill {

namespace {

PeerAddress addressOption(const Invocation &call, const QString &option)
{
    const Result<PeerAddress> address = PeerAddress::parse(call.required(option));
    if (!address)
        throw UsageMistake(address.error().message);
    return *address;
}

void checkTillShares(OpenTill &till)
{
    if (!must(till.replica().read([](Transaction &transaction) { return transaction.meta.hasServer(); })))
        refuse(ErrorCode::Invalid, QObject::tr("This till has not joined a server, so it knows no other tills."));
    if (!till.shop().sharesInStore)
        refuse(ErrorCode::Denied,
               QObject::tr("Sharing between tills is off. An owner turns it on with \"settings share_in_store=yes\"."));
}

ExitStatus servePeersCommand(const Invocation &call)
{
    const PeerAddress address = addressOption(call, "listen");
    OpenTill till(call);
    checkTillShares(till);
    PeerHub hub(till.replica(), basketHandover());
    platform::quitWhenAskedTo(*QCoreApplication::instance());
    const QString listening = hub.listenOn(address).toString();
    call.terminal.result({{"listening", listening}}, QObject::tr("Sharing with other tills on %1").arg(listening));
    QCoreApplication::exec();
    return Done;
}

ExitStatus syncWithPeerCommand(const Invocation &call)
{
    const PeerAddress address = addressOption(call, "with");
    OpenTill till(call);
    checkTillShares(till);
    PeerHub hub(till.replica(), {});
    PeerConnection *connection = hub.dial(address);
    QEventLoop loop;
    std::optional<Error> ending;
    QObject::connect(connection, &PeerConnection::heard, &loop, [&] {
        if (connection->session()->isLevel())
            loop.quit();
    });
    QObject::connect(connection, &PeerConnection::closed, &loop, [&](const Error &cause) {
        ending = cause;
        // It has shown its own key, and has not accepted this till's.
        if (cause.code == ErrorCode::Unreachable && !connection->peerId().isEmpty())
            ending->message = QObject::tr(
                "The other till has ended the connection. It may not know this till yet, or one of the two has been revoked.");
        loop.quit();
    });
    loop.exec();
    if (ending)
        throw Refusal(*ending);
    const PeerSession &session = *connection->session();
    call.terminal.result({{"sent", session.sent()}, {"received", session.received()}, {"refused", session.refused()}},
                         QObject::tr("Sent %L1, received %L2").arg(session.sent()).arg(session.received()));
    if (session.refused() > 0)
        Terminal::tell(
            QObject::tr("Changes that were not taken, for lack of room or because their till is not known: %1.")
                .arg(session.refused()));
    return session.refused() > 0 ? Failed : Done;
}

} // namespace

QList<Command> peerCommands()
{
    return {{"peers serve",
             {},
             QObject::tr("Share with the store's other tills until it is stopped."),
             {{"listen", QObject::tr("Where to listen for them."), "HOST:PORT"}},
             servePeersCommand},
            {"peers sync",
             {},
             QObject::tr("Swap unsent work with another till, both ways."),
             {{"with", QObject::tr("Where that till listens."), "HOST:PORT"}},
             syncWithPeerCommand}};
}

} // namespace evertill
