#pragma once

#include "app/console/CommandLine.h"

namespace evertill {

QList<Command> setupCommands();
QList<Command> catalogueCommands();
QList<Command> priceCommands();
QList<Command> promotionCommands();
QList<Command> listCommands();
QList<Command> spreadsheetCommands();
QList<Command> stockCommands();
QList<Command> stocktakeCommands();
QList<Command> orderCommands();
QList<Command> bookCommands();
QList<Command> apiKeyCommands();
QList<Command> saleCommands();
QList<Command> terminalCommands();
QList<Command> shiftCommands();
QList<Command> customerCommands();
QList<Command> balanceCommands();
QList<Command> settingsCommands();
QList<Command> syncCommands();
QList<Command> peerCommands();
QList<Command> reviewCommands();
QList<Command> peopleCommands();
QList<Command> permissionCommands();
QList<Command> tillCommands();
QList<Command> auditCommands();
QList<Command> supportCommands();

} // namespace evertill
