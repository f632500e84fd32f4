#pragma once

#include "tests/simulator/SimServer.h"
#include "tests/simulator/SimTill.h"

namespace evertill {

/// Each way in which a till is not the server's equal, row by row, as far as it is meant to hold the rows.
/// A till may keep the stock movements of the `excused` sales, which their own till has lost to damage. If the
/// server `wasRestored`, it may also keep other tills' audit events, which only those could have given back.
QStringList disagreements(SimTill &till, SimServer &server, const QSet<QString> &excused, bool wasRestored = false);

} // namespace evertill
