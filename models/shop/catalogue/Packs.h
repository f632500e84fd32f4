#pragma once

#include "models/retail/Money.h"

#include <QList>
#include <QString>
#include <optional>

namespace evertill {

struct Transaction;

/// A code that rings several of one product, from that product's stock.
struct Pack
{
    QString id;
    QString code;
    QString productId;
    Quantity quantity;
    /// Without one, it costs as much as so many single ones.
    std::optional<UnitPrice> price;
};

/// In any of the code's spellings. A pack of a product that is no longer on sale does not count.
std::optional<Pack> findPack(Transaction &transaction, const QString &code);
QList<Pack> packsOf(Transaction &transaction, const QString &productId);

} // namespace evertill
