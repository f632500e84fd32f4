#include "app/server/Commands.h"
#include "models/system/Language.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    using namespace evertill;
    const QCoreApplication application(argc, argv);
    useLanguage();
    const CommandLine commandLine{
        "evertill-server",
        QObject::tr("The server that Evertill's tills sync through."),
        {{"data", QObject::tr("Keep a private PostgreSQL in this folder (default: ~/.local/share/evertill-server)."),
          "DIR"},
         {"database", QObject::tr("Use this PostgreSQL instead, such as postgresql://user@host/evertill."), "URL"}},
        serveCommands() + tenantCommands() + backupCommands()};
    return commandLine.run(QCoreApplication::arguments());
}
