#include "app/server/Commands.h"
#include "models/system/Language.h"
#include "sync/server/postgres/Interruption.h"

#include <QCoreApplication>

#ifdef EVERTILL_MIMALLOC
#include <mimalloc.h>
#endif

int main(int argc, char **argv)
{
    using namespace evertill;
#if defined(MI_MALLOC_VERSION) && MI_MALLOC_VERSION >= 209 && MI_MALLOC_VERSION < 212
    // Otherwise each push of a backlog gives its memory back to the system, and the next has to fault it in again.
    for (const mi_option_t delay : {mi_option_decommit_delay, mi_option_segment_decommit_delay})
        mi_option_set(delay, 3000);
#endif
    const QCoreApplication application(argc, argv);
    useLanguage();
    const CommandLine commandLine{
        "evertill-server",
        QObject::tr("The server that Evertill's tills sync through."),
        {{"data", QObject::tr("Keep a private PostgreSQL in this folder (default: ~/.local/share/evertill-server)."),
          "DIR"},
         {"database", QObject::tr("Use this PostgreSQL instead, such as postgresql://user@host/evertill."), "URL"}},
        serveCommands() + serviceCommands() + tenantCommands() + backupCommands() + certificateCommands()
            + postgresCommands()};
    const ExitStatus status = commandLine.run(QCoreApplication::arguments());
    if (status != Done)
        passOnInterruption();
    return status;
}
