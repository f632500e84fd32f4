#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "sync/client/SyncCycle.h"

namespace evertill {

namespace {

ExitStatus syncCommand(const Invocation &call)
{
    OpenTill till(call);
    SyncCycle cycle(till.replica(), must(ServerLink::of(till.replica(), till.transport())));
    const Result<> outcome = cycle.run([](const SyncProgress &progress) { Terminal::progress(progress.describe()); });
    Terminal::progress({});

    const SyncProgress &moved = cycle.progress();
    const SyncStatus status = must(till.replica().read(SyncStatus::read));
    call.terminal.result(
        {{"pushed", moved.pushed}, {"pulled", moved.pulled}, {"pending", status.pending}, {"parked", status.parked}},
        QObject::tr("%1; %L2 waiting.").arg(moved.describe()).arg(status.pending));
    if (status.parked > 0)
        Terminal::tell(QObject::tr("Changes that the server has parked instead of applying: %1.").arg(status.parked));
    must(outcome);
    return Done;
}

ExitStatus statusCommand(const Invocation &call)
{
    OpenTill till(call);
    const SyncStatus status = must(till.replica().read(SyncStatus::read));
    const QString lastSuccess = status.lastSuccess ? formatInstant(*status.lastSuccess) : QString();
    call.terminal.result(
        {{"state", stateName(status.state)},
         {"pending", status.pending},
         {"parked", status.parked},
         {"conflicts", status.conflicts},
         {"server", textOrNull(status.server)},
         {"last_success", textOrNull(lastSuccess)},
         {"last_error", textOrNull(status.error)}},
        QObject::tr("State:      %1\nServer:     %2\nLast sync:  %3\nWaiting:    %4\nParked:     %5\nConflicts:  %6")
            .arg(status.error.isEmpty() ? stateName(status.state) : stateName(status.state) + ". " + status.error,
                 status.joined ? status.server : QObject::tr("none; this till works alone"),
                 status.lastSuccess ? lastSuccess : QObject::tr("never"), QString::number(status.pending),
                 QString::number(status.parked), QString::number(status.conflicts)));
    return Done;
}

} // namespace

QList<Command> syncCommands()
{
    return {{"sync", {}, QObject::tr("Push and pull until level with the server, without retrying."), {}, syncCommand},
            {"status", {}, QObject::tr("Show how syncing stands, without using the network."), {}, statusCommand}};
}

} // namespace evertill
