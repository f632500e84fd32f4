#pragma once

#include "app/console/CommandLine.h"

namespace evertill {

QList<Command> setupCommands();
QList<Command> catalogueCommands();
QList<Command> exchangeCommands();
QList<Command> stockCommands();
QList<Command> keyCommands();
QList<Command> saleCommands();
QList<Command> shiftCommands();
QList<Command> customerCommands();
QList<Command> settingsCommands();
QList<Command> syncCommands();
QList<Command> reviewCommands();
QList<Command> peopleCommands();
QList<Command> tillCommands();
QList<Command> auditCommands();
QList<Command> supportCommands();

} // namespace evertill
