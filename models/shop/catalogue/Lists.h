#pragma once

#include "models/shop/catalogue/ListFields.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/staff/Staff.h"

#include <QMap>

namespace evertill {

// The short lists behind the catalogue. Managers change them; only an owner changes the stores and the usual tax.

enum class ShopList {
    Categories,
    Favourites,
    Taxes,
    Suppliers,
    Stores,
    KeyPages,
    ModifierSets,
    Levies,
    Packs,
    Payouts,
    Discounts,
    Reasons,
    TenderLimits
};

/// As the command line calls them, in that order: "modifier-sets".
QStringList shopListNames();
/// Whether a manager chooses the order of its records.
bool isArranged(ShopList list);

QList<ListLine> linesOfList(Transaction &transaction, ShopList list);
/// What can be typed for that record; for a new one, if there is no `id`.
QList<ListField> fieldsOfListed(Transaction &transaction, ShopList list, const QString &id);

/// Sets the fields that are given, of a new record if there is no `id`. Gives its id.
Result<QString> saveListed(Replica &replica, const Staff &staff, ShopList list, const QString &id,
                           const QMap<QString, QString> &fields);
/// A favourite only stops being one. A tax that products bear is refused.
Result<> removeListed(Replica &replica, const Staff &staff, ShopList list, const QString &id);
/// Moves a record of a list that isArranged() up or down by `step` places.
Result<> moveListed(Replica &replica, const Staff &staff, ShopList list, const QString &id, int step);
/// The same for a product among its variants.
Result<> moveVariant(Replica &replica, const Staff &staff, const QString &productId, int step);
/// Whether products with no taxes of their own bear it.
Result<> setUsualTax(Replica &replica, const Staff &staff, const QString &taxId, bool isUsual);

/// By its whole name, in any case. Throws a Refusal if the shop has none such.
ListLine supplierCalled(Transaction &transaction, const QString &name);

} // namespace evertill
