#pragma once

#include "models/retail/variants/Sizes.h"
#include "models/shop/catalogue/ProductEdits.h"

namespace evertill {

/// A family's variants, with a row for each colour and a column for each size.
struct VariantMatrix
{
    static constexpr qsizetype mostVariants = 400;

    /// If there are none of either, a single empty one stands in.
    QStringList sizes;
    QStringList colours;

    /// From words with commas between. Sizes come in their own order. Throws a Refusal.
    static VariantMatrix typed(const QString &sizes, const QString &colours);
    static VariantMatrix of(const QList<Product> &variants);
    /// Null if none is in that cell.
    static const Product *find(const QList<Product> &variants, const SizeAndColour &cell);
};

struct MatrixEdit
{
    /// One of the family, whose details new variants get. Empty for a new family.
    QString productId;
    /// Of editProduct(), for the variants that are made. A new family needs a "name".
    ProductFields fields;
    /// Those that should exist, each with its level in this store if that is to be set.
    QList<std::pair<SizeAndColour, QString>> cells;
};

/// For managers. It makes the variants that the family lacks, and removes none. A product that had no variants becomes
/// the first. Gives the id of one of them.
Result<QString> saveMatrix(Replica &replica, const Staff &staff, const MatrixEdit &edit);

} // namespace evertill
