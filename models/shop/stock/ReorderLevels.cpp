#include "models/shop/stock/ReorderLevels.h"

#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

namespace {

std::optional<Row> ownLevels(Transaction &transaction, const QString &productId, const QString &storeId)
{
    const QList<Row> rows =
        transaction.rows.select(u"reorder_levels", "WHERE product_id = ? AND for_store_id = ?", {productId, storeId});
    return rows.isEmpty() ? std::nullopt : std::optional(rows.first());
}

} // namespace

ReorderLevel reorderLevelOf(Transaction &transaction, const Product &product, const QString &storeId)
{
    const Row own = ownLevels(transaction, product.id, storeId).value_or(Row());
    const auto quantity = [&](QStringView column) {
        return own.contains(column) ? std::optional(Quantity::fromStored(own.value(column).toString())) : std::nullopt;
    };
    return {own.contains(u"level") ? quantity(u"level") : product.reorderLevel, quantity(u"target")};
}

Result<> setReorderLevel(Replica &replica, const Staff &staff, const QString &productId, const QString &storeId,
                         const QMap<QString, QString> &fields)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustWorkIn(transaction, storeId);
        Row columns;
        for (auto field = fields.begin(); field != fields.end(); ++field) {
            const Quantity quantity = field->trimmed().isEmpty() ? Quantity() : must(parseStockLevel(*field));
            if (quantity.units < 0)
                refuse(ErrorCode::Invalid,
                       QObject::tr("A quantity must be from 0 to %1.").arg(largestQuantity.toString()));
            columns.insert(field.key(), field->trimmed().isEmpty() ? QJsonValue() : quantity.toString());
        }
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
            if (const std::optional<Row> own = ownLevels(transaction, productId, storeId))
                editor.entry().update(u"reorder_levels", own->value(u"id").toString(), columns);
            else
                editor.entry().insert(u"reorder_levels", columns,
                                      {{"id", idDerivedFrom(productId, "reorder " + storeId)},
                                       {"product_id", productId},
                                       {"for_store_id", storeId}});
        });
    });
}

} // namespace evertill
