#pragma once

#include "models/retail/Basket.h"
#include "models/retail/LineKind.h"
#include "models/retail/Money.h"
#include "models/retail/Units.h"

#include <QJsonValue>
#include <QSqlQuery>

namespace evertill {

struct Product
{
    QString id;
    QString sku;
    QString name;
    QString description;
    QString unit;
    QString categoryId;
    /// The regular one in this store, today. Without one, the cashier is asked.
    std::optional<UnitPrice> price;
    std::optional<UnitPrice> cost;
    /// Without any, the shop's default taxes apply.
    std::optional<QStringList> taxIds;
    bool tracksStock = false;
    /// In this store: the server's level, plus this till's movements that it does not include yet.
    Quantity stock;
    std::optional<Quantity> reorderLevel;
    std::optional<bool> divisible;
    /// Without one, its category's applies.
    std::optional<qint64> minAge;
    std::optional<bool> discountable;
    /// For each piece.
    std::optional<UnitPrice> deposit;
    /// The packaging that a scale weighs with it, in its own unit.
    std::optional<Quantity> tare;
    QString brand;
    QString supplierCode;
    std::optional<Quantity> caseSize;
    /// What was last paid for one. `cost` is the average of those in stock.
    std::optional<UnitPrice> lastPaid;
    QStringList levyIds;
    QStringList modifierSetIds;
    QString supplierId;
    /// A file's hash.
    QString photo;
    /// From 1; 0 if it is no favourite.
    qint64 favourite = 0;
    /// The name that it shares with its other variants, what tells it from them, and its place among them.
    QString family;
    QString variant;
    qint64 position = 0;
    /// On a page that folds variants: how many it stands for.
    qint64 variants = 1;
    /// On a page of quick keys: its key's, from 1.
    qint64 colour = 0;
    /// The regular price in the stores that have none of their own: the record's `price`.
    std::optional<UnitPrice> ownPrice;
    /// Those in force here today that are below `price`.
    QList<SpecialPrice> specials;

    /// For a SELECT from `products p`.
    static const QString &columns();
    /// From a row that ends with columns().
    static Product fromStored(const QSqlQuery &row, int firstColumn);
    /// One of its columns, as a row has it.
    QJsonValue value(const QString &column) const;

    /// What anyone pays for one today.
    std::optional<UnitPrice> shelfPrice() const;
    /// What the next one is expected to cost.
    std::optional<UnitPrice> buyingPrice() const { return lastPaid ? lastPaid : cost; }
    /// Whether anyone may sell a fraction of one. With no price of its own, no fraction can undercut that.
    bool isSoldInParts() const { return divisible.value_or(isMeasure(unit) || !price); }

    bool operator==(const Product &) const = default;
};

} // namespace evertill
