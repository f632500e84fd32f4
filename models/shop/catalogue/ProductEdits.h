#pragma once

#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

// These are for managers only.

/// A product's fields by name, as typed, with plain numbers.
using ProductFields = QMap<QString, QString>;

/// Those that a person would type. An empty `price` is asked for at the till, a `barcode` is added to those that it has
/// while `barcodes` replaces them, `tax` is as in a product file, `stock` is the level in this store, and `favourite`
/// is "yes" or "no". With a `variant`, `name` is that of all its variants. An empty `photo` removes it. The
/// `barcode` "new" is an in-store one. `modifiers` and `levies` are names, with commas or line breaks between.
QStringList productFieldNames();

/// Makes a new product if there is no `productId`. Beside those above, a form may give `tax_ids` with commas between,
/// or "default"; `tracks_stock`; and `variant_of`, a product whose family a new one joins. `photo` is a JPEG or a PNG.
/// The shop's own fields go by their names; see OwnFields.h.
Result<Product> editProduct(Replica &replica, const Staff &staff, const QString &productId, const ProductFields &fields,
                            const QByteArray &photo = {});

/// The same within an entry that is under way. Gives the product's id.
QString changeProduct(Transaction &transaction, CatalogueEditor &editor, const QString &productId,
                      const ProductFields &fields, const QByteArray &photo = {});
/// By colour, as those first appear, and then by size. A family in which some variant has no known size stays as it is.
void putSizesInOrder(CatalogueEditor &editor, const QString &family);

/// With its barcodes. Its sales and its stock movements stay.
Result<> deleteProduct(Replica &replica, const Staff &staff, const QString &productId);

/// The same for the same text, and short enough for a label's barcode: "EAR-7K2M9QXD".
QString skuFrom(const QString &text);
/// What release 0.1.0 made of that text, and a shop's products may still have: "EARL-GREY-TEA-3F2A9C".
QString longSkuFrom(const QString &text);
/// "image/jpeg" or "image/png", by its first bytes. Empty for anything else.
QByteArray photoType(const QByteArray &content);

} // namespace evertill
