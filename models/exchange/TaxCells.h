#pragma once

#include "models/exchange/ImportRow.h"
#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

/// Sets the draft's taxes from however the row gives them: rates, names, or a yes under a heading that has the rate.
void readTaxes(const ImportFile &file, const ImportRow &row, ProductDraft &draft);

} // namespace evertill
