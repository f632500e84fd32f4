#pragma once

#include "models/shop/catalogue/Lists.h"
#include "tests/support/TestTill.h"

namespace evertill {

constexpr auto colaCode = "5449000000996";
constexpr auto caseCode = "5449000004840";

/// Founds a convenience store with a coffee counter, whose prices include tax and whose cash is rounded to 0.05.
void foundCornerShop(TestTill &till);

/// Gives the new record's id.
QString addListed(TestTill &till, ShopList list, const QMap<QString, QString> &fields);

} // namespace evertill
