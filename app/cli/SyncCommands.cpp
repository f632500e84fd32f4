#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/shop/reports/WeeklySums.h"
#include "models/shop/review/Flags.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/shifts/EndOfDay.h"
#include "models/shop/shifts/Shifts.h"
#include "sync/client/FileTransfer.h"
#include "sync/client/SyncCycle.h"
#include "sync/replica/database/FileStore.h"
#include "sync/replica/recovery/Backups.h"

namespace evertill {

namespace {

Result<> runCycle(SyncCycle &cycle, const QStringList &tables = {})
{
    Result<> outcome =
        cycle.run([](const SyncProgress &progress) { Terminal::progress(progress.describe()); }, {.tables = tables});
    Terminal::progress({});
    if (const auto ahead = cycle.link().clockAhead(); ahead && clockIsWrong(*ahead))
        Terminal::tell(
            QObject::tr(
                "This computer's clock is %1 the server's. Set whichever is wrong: sales take their date from this one.")
                .arg(clockErrorInWords(*ahead)));
    return outcome;
}

ExitStatus syncCommand(const Invocation &call)
{
    OpenTill till(call);
    if (call.options.isSet("keep-days")) {
        till.signInManager(QObject::tr("change what this till keeps"));
        must(till.replica().write([&](Transaction &transaction) {
            KeptData{.days = call.options.value("keep-days").toInt()}.save(transaction);
        }));
    }
    const QStringList tables = call.options.value("tables").split(u',', Qt::SkipEmptyParts);
    KeptData{tables}.check(till.replica().schema());
    releaseAbandonedHolds(till.replica());
    SyncCycle cycle(till.replica(), must(ServerLink::of(till.replica(), till.transport())));
    const auto alone = till.replica().alone();
    Result<> outcome = runCycle(cycle, tables);
    if (outcome) {
        outcome = attempt([&] {
            while (sendNextFile(till.replica(), cycle.link())) {
            }
        });
    }
    const qint64 files =
        must(till.replica().read([](Transaction &transaction) { return FileStore(transaction).unsentCount(); }));

    const SyncProgress &moved = cycle.progress();
    const SyncStatus status = must(till.replica().read(SyncStatus::read));
    call.terminal.result(
        {{"pushed", moved.pushed},
         {"pulled", moved.pulled},
         {"pending", status.pending},
         {"parked", status.rejected},
         {"pending_files", files}},
        (outcome ? QObject::tr("%1; %L2 waiting.") : QObject::tr("The sync did not finish. %1; %L2 waiting."))
            .arg(moved.describe())
            .arg(status.pending));
    if (status.rejected > 0)
        Terminal::tell(QObject::tr("Changes that the server has rejected: %1. See \"notices\".").arg(status.rejected));
    must(outcome);
    return Done;
}

ExitStatus verifyCommand(const Invocation &call)
{
    OpenTill till(call);
    if (call.options.isSet("user"))
        till.signInUser();
    const ServerLink link = must(ServerLink::of(till.replica(), till.transport()));
    const bool repairs = call.options.isSet("repair");
    const Verification found =
        must(verifyTill(till.replica(), link, repairs ? Verifier::Mode::Repair : Verifier::Mode::Compare));
    QJsonArray tables;
    for (const TableCheck &check : found.tables)
        tables.append(QJsonObject{{"table", check.table},
                                  {"rows", check.rows},
                                  {"wrong", check.wrong},
                                  {"mended", check.mended},
                                  {"only_here", check.onlyHere}});
    call.terminal.result({{"match", found.matches()},
                          {"sound", found.isSound()},
                          {"unsent", found.unsent},
                          {"behind", found.isBehind},
                          {"tables", tables}},
                         found.describe());
    return (repairs ? found.isSound() : found.matches()) ? Done : Failed;
}

ExitStatus proveDay(const Invocation &call, OpenTill &till)
{
    const ShopProfile shop = till.shop();
    SyncCycle cycle(till.replica(), must(ServerLink::of(till.replica(), till.transport())));
    must(runCycle(cycle));
    ExitStatus status = Done;
    for (const DayCheck &check : runEndOfDay(till.replica(), cycle.link())) {
        call.terminal.result({{"business_day", check.businessDay},
                              {"match", check.problem.isEmpty()},
                              {"count", check.count},
                              {"total", shop.rules.currency.toString(check.total)},
                              {"problem", textOrNull(check.problem)}},
                             check.businessDay + ": " + check.describe(shop));
        status = check.problem.isEmpty() ? status : Failed;
    }
    return status;
}

/// First, so that it is made when the server cannot be reached too.
void backUpIfDue(Replica &replica)
{
    const Backups backups(replica.source());
    if (!backups.isDue(replica.environment().clock.now()))
        return;
    if (const auto made = backups.make(replica); !made)
        Terminal::tell(made.error().message);
}

ExitStatus endOfDayCommand(const Invocation &call)
{
    if (!call.options.isSet("if-due")) {
        OpenTill till(call);
        backUpIfDue(till.replica());
        must(till.replica().write(askForEndOfDay));
        return proveDay(call, till);
    }
    const auto till = attempt([&] { return std::make_unique<OpenTill>(call); });
    // An open window does it itself.
    if (!till && till.error().code == ErrorCode::FolderInUse)
        return Done;
    if (!till)
        throw Refusal(till.error());
    backUpIfDue((*till)->replica());
    const bool isDue = must((*till)->replica().read(
        [](Transaction &transaction) { return SyncStatus::read(transaction).joined && endOfDayIsDue(transaction); }));
    return isDue ? proveDay(call, **till) : Done;
}

ExitStatus statusCommand(const Invocation &call)
{
    OpenTill till(call);
    const SyncStatus status = must(till.replica().read(SyncStatus::read));
    const QString lastSuccess = status.lastSuccess ? formatInstant(*status.lastSuccess) : QString();
    call.terminal.resultInLines(
        {{"state", stateName(status.state)},
         {"pending", status.pending},
         {"parked", status.rejected},
         {"conflicts", status.conflicts},
         {"server", textOrNull(status.server)},
         {"last_success", textOrNull(lastSuccess)},
         {"last_error", textOrNull(status.error)}},
        QObject::tr("State:      %1\nServer:     %2\nLast sync:  %3\nWaiting:    %4\nRejected:   %5\nConflicts:  %6")
            .arg(status.error.isEmpty() ? stateName(status.state) : stateName(status.state) + ". " + status.error,
                 status.joined ? status.server : QObject::tr("none; this till works alone"),
                 status.lastSuccess ? lastSuccess : QObject::tr("never"), QString::number(status.pending),
                 QString::number(status.rejected), QString::number(status.conflicts))
            .split(u'\n'));
    return Done;
}

} // namespace

QList<Command> syncCommands()
{
    return {
        {"sync",
         {},
         QObject::tr("Push and pull until level with the server, without retrying."),
         {{"tables", QObject::tr("Pull only these, this time. The next sync fetches what was skipped."), "A,B"},
          {"keep-days", QObject::tr("From now on, hold the store's sales of this many days (at first: 90)."), "N"}},
         syncCommand},
        {"verify",
         {},
         QObject::tr("Compare this till's data with the server's, table by table. It does not sync."),
         {{"repair", QObject::tr("Mend what differs from the server's copy. Unsent work is left alone.")}},
         verifyCommand},
        {"end-of-day",
         {},
         QObject::tr("Sync, and prove that the server has exactly this till's sales."),
         {{"if-due",
           QObject::tr(
               "Only if the day has ended or a shift has closed since the last time, and the window is not open.")}},
         endOfDayCommand},
        {"status", {}, QObject::tr("Show how syncing stands, without using the network."), {}, statusCommand}};
}

} // namespace evertill
