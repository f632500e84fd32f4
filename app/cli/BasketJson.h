#pragma once

#include "models/shop/balances/StoredValue.h"
#include "models/shop/catalogue/Product.h"
#include "models/shop/selling/SalesBook.h"

namespace evertill {

struct TenderedBasket
{
    Basket basket;
    QList<Tender> tenders;
    /// It needs an age check, and says that the customer did not pass.
    bool isRefusedForAge = false;
};

/// Reads one input line of `sell`. A field that it does not know is refused: a misspelt discount must not vanish.
TenderedBasket readBasketJson(const QByteArray &text, Transaction &transaction, const Currency &currency);

QJsonObject saleToJson(const Sale &sale, const Currency &currency);

// What a script names. Each throws a Refusal if there is none.

Product namedProduct(Transaction &transaction, const QString &sku);
QString namedCategoryId(Transaction &transaction, const QString &name);
/// By its code, or "new" for one that the till makes.
ReceivingCard namedReceivingCard(Transaction &transaction, const QString &code);

} // namespace evertill
