#pragma once

#include "app/cli/OpenTill.h"
#include "models/shop/catalogue/PriceRows.h"

#include <QCommandLineOption>

namespace evertill {

/// Those that say where, for whom and when a price holds.
QList<QCommandLineOption> priceTermOptions();
PriceTerms priceTermsOf(const Invocation &call, OpenTill &till);

} // namespace evertill
