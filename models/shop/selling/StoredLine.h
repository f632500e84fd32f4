#pragma once

#include "models/retail/Basket.h"

#include <QJsonObject>

namespace evertill {

// A line of a basket, as it is saved until the sale is made.

QJsonObject lineToJson(const BasketLine &line, const Currency &currency);
BasketLine lineFromJson(const QJsonObject &json, const Currency &currency);

} // namespace evertill
