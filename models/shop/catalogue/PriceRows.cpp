#include "models/shop/catalogue/PriceRows.h"

namespace evertill {

PriceTerms PriceTerms::fromRow(const Row &row)
{
    const auto text = [&](QStringView column) { return row.value(column).toString(); };
    return {text(u"for_store_id"), text(u"customer_group"), Quantity::fromStored(text(u"from_qty")),
            QDate::fromString(text(u"starts"), Qt::ISODate), QDate::fromString(text(u"ends"), Qt::ISODate)};
}

Row PriceTerms::toRow() const
{
    Row row;
    setField(row, "for_store_id", textOrNull(storeId));
    setField(row, "customer_group", textOrNull(customerGroup));
    setField(row, "from_qty", fromQuantity.units > 0 ? fromQuantity.toString() : QJsonValue());
    setField(row, "starts", textOrNull(starts.toString(Qt::ISODate)));
    setField(row, "ends", textOrNull(ends.toString(Qt::ISODate)));
    return row;
}

QList<PriceRow> priceRowsOf(Transaction &transaction, const QString &productId)
{
    QList<PriceRow> rows;
    for (const Row &row : transaction.rows.select(
             u"prices", "WHERE product_id = ? AND deleted_at IS NULL ORDER BY starts, id", {productId})) {
        const UnitPrice price = UnitPrice::fromStored(row.value(u"price").toString());
        if (price.units >= 0 && price <= largestPrice)
            rows << PriceRow{row.value(u"id").toString(), PriceTerms::fromRow(row), price};
    }
    return rows;
}

std::optional<UnitPrice> regularPriceAmong(const QList<PriceRow> &rows, const QString &storeId, QDate day)
{
    std::optional<UnitPrice> latest;
    for (const PriceRow &row : rows) {
        if (row.terms.isRegular() && row.terms.storeId == storeId && row.terms.hasStarted(day))
            latest = row.price;
    }
    return latest;
}

void applyPriceRows(Product &product, const QList<PriceRow> &rows, const QString &storeId, QDate today)
{
    if (const auto started = regularPriceAmong(rows, {}, today))
        product.ownPrice = started;
    const auto here = regularPriceAmong(rows, storeId, today);
    product.price = here ? here : product.ownPrice;
    for (const auto &[id, terms, price] : rows) {
        if (!terms.isRegular() && (terms.storeId.isEmpty() || terms.storeId == storeId) && terms.hasStarted(today)
            && (!terms.ends.isValid() || today <= terms.ends) && price < product.price)
            product.specials << SpecialPrice{price, terms.fromQuantity, terms.customerGroup};
    }
}

} // namespace evertill
