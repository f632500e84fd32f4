#pragma once

#include "models/retail/Money.h"
#include "models/shop/common/RecordIndex.h"

namespace evertill {

/// The shop's categories, suppliers and taxes by what a file or a form calls them, case aside. The editors of one
/// import share it, so that each does not read them all again. See RecordIndex for what its user must call.
struct CatalogueNames
{
    CatalogueNames();

    void beginTransaction(Transaction &transaction);

    /// Of `taxes`: any tax with that name, any at that rate, or one with both.
    static QString taxKey(std::optional<Percent> rate, const QString &name);

    /// These two are by their case-folded name.
    RecordIndex categories;
    RecordIndex suppliers;
    /// The values are the id, the rate in its units, and the name.
    RecordIndex taxes;
    /// Nothing until this transaction has looked.
    std::optional<qint64> lastCategoryPosition;
};

} // namespace evertill
