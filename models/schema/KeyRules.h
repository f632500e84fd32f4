#pragma once

#include "sync/protocol/Schema.h"

namespace evertill {

// What another system may write with an API key. A till checks as much before it records anything.

void admitNamed(Row &row, const QString &now);
void admitCustomer(Row &row, const QString &now);
void admitProduct(Row &row, const QString &now);
void admitBarcode(Row &row, const QString &now);
void admitTax(Row &row, const QString &now);
void admitCategory(Row &row, const QString &now);
void admitPrice(Row &row, const QString &now);
void admitPromotion(Row &row, const QString &now);
void admitMovement(Row &row, const QString &now);

} // namespace evertill
