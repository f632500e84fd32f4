#include "models/shop/pricing/PriceHistory.h"

#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/common/ColumnLabels.h"
#include "models/shop/common/TypedText.h"

namespace evertill {

QList<PriceEvent> priceHistory(Transaction &transaction, const QString &productId, qsizetype count)
{
    QList<PriceEvent> events;
    for (const Row &row : transaction.rows.select(
             u"price_changes", "WHERE product_id = ? ORDER BY changed_at DESC, local_id DESC LIMIT ?",
             {productId, count})) {
        const auto priceIn = [&](QStringView column) {
            return isNull(row.value(column)) ? std::nullopt
                                             : std::optional(UnitPrice::fromStored(row.value(column).toString()));
        };
        events << PriceEvent{PriceTerms::fromRow(row), priceIn(u"price"), priceIn(u"was"),
                             row.value(u"staff_id").toString(), parseInstant(row.value(u"changed_at").toString())};
    }
    return events;
}

Result<QString> setPrice(Replica &replica, const Staff &staff, const QString &productId, const PriceTerms &terms,
                         std::optional<UnitPrice> price)
{
    return replica.write([&](Transaction &transaction) {
        QString id;
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
            const Product product = editor.catalogue().onSale(productId);
            PriceTerms tidy = terms;
            tidy.customerGroup = typedText(terms.customerGroup, columnLabel("customer_group"));
            editor.prices().set(product, tidy, price);
            id = editor.prices().idOf(product, tidy);
        });
        return id;
    });
}

} // namespace evertill
