#pragma once

#include "models/shop/catalogue/Scanning.h"

#include <QList>
#include <QStringList>
#include <optional>

namespace evertill {

struct StoreStock
{
    QString code;
    QString name;
    Quantity stock;
    bool isHere = false;
};

/// What a scan would ring.
struct PriceCheck
{
    QString name;
    /// As on the shelf: "£14.50/kg".
    QString price;
    /// What the customer would pay for it by itself. Nothing if the till would have to ask.
    std::optional<Money> total;
    /// Its deposits, an age and the like, in words.
    QStringList details;
    /// Empty if its stock is not counted.
    QList<StoreStock> stores;
};

/// Goods that could not be sold, such as those past their date, say why among the details.
PriceCheck checkPrice(Transaction &transaction, const ScannedItem &item);

} // namespace evertill
