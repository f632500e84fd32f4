#pragma once

#include "app/console/CommandLine.h"

namespace evertill {

QList<Command> serveCommands();
QList<Command> serviceCommands();
QList<Command> tenantCommands();
QList<Command> backupCommands();
QList<Command> certificateCommands();
QList<Command> postgresCommands();

} // namespace evertill
