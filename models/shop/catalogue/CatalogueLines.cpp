#include "models/shop/catalogue/Catalogue.h"

#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TypedText.h"
#include "sync/replica/database/Replica.h"

#include <QObject>
#include <QSqlQuery>
#include <algorithm>

namespace evertill {

QList<Tax> Catalogue::taxesOf(const Product &product) const
{
    QStringList ids = product.taxIds ? *product.taxIds : ShopProfile::read(m_transaction).defaultTaxIds;
    ids.removeDuplicates();
    QList<Tax> taxes;
    for (const QString &id : std::as_const(ids)) {
        const auto row = m_transaction.rows.find(u"taxes", id);
        if (!row)
            refuse(ErrorCode::NotFound,
                   QObject::tr("The tax on %1 has not reached this till yet. Sync, then try again.").arg(product.name));
        if (row->contains(u"deleted_at"))
            continue;
        // Two taxes can have one name and rate, and a receipt must still round it once. So a tax stands for
        // the first of its twins that this product does not bear already.
        Tax tax{id, row->value(u"name").toString(), Percent::fromStored(row->value(u"rate").toString())};
        m_transaction.sql.scan("SELECT id FROM taxes WHERE name = ? AND rate = ? AND deleted_at IS NULL ORDER BY id",
                               {tax.name, tax.rate.units}, [&](const QSqlQuery &twin) {
                                   tax.id = twin.value(0).toString();
                                   return taxes.contains(tax);
                               });
        taxes << tax;
    }
    return taxes;
}

QList<LineExtra> Catalogue::leviesOf(const Product &product) const
{
    QList<LineExtra> extras;
    if (product.deposit > UnitPrice())
        extras << LineExtra{LineKind::Deposit, QObject::tr("Deposit"), product.deposit.value_or(UnitPrice()),
                            ShopProfile::read(m_transaction).taxesDeposits ? taxesOf(product) : QList<Tax>()};
    for (const QString &id : product.levyIds) {
        const std::optional<Row> levy = m_transaction.rows.find(u"levies", id);
        if (!levy)
            refuse(ErrorCode::NotFound,
                   QObject::tr("The deposit or levy on %1 has not reached this till yet. Sync, then try again.")
                       .arg(product.name));
        const UnitPrice price = UnitPrice::fromStored(levy->value(u"price").toString());
        if (!isDeleted(*levy) && price > UnitPrice())
            extras << LineExtra{
                LineKind::Deposit, levy->value(u"name").toString(), price,
                taxesOf({.name = product.name, .taxIds = levy->value(u"tax_ids").toVariant().toStringList()})};
    }
    return extras;
}

BasketLine Catalogue::lineFor(const Product &product, std::optional<UnitPrice> price) const
{
    if (!price && !product.price)
        refuse(ErrorCode::Invalid, QObject::tr("%1 has no set price. Give one for this sale.").arg(product.name));
    BasketLine line{.productId = product.id,
                    .sku = product.sku,
                    .name = product.name,
                    .unit = product.unit,
                    .unitPrice = product.price ? *product.price : *price,
                    .unitCost = product.cost,
                    .isDivisible = product.isSoldInParts(),
                    .isDiscountable = product.discountable.value_or(true),
                    .minAge = product.minAge.value_or(0),
                    .categoryId = product.categoryId,
                    .extras = leviesOf(product),
                    .specials = product.specials};
    if (!product.minAge && !product.categoryId.isEmpty())
        line.minAge =
            m_transaction.sql.value("SELECT min_age FROM categories WHERE id = ?", {product.categoryId}).toLongLong();
    line.taxes = taxesOf(product);
    if (price)
        line.reprice(*price);
    if (line.unitPrice.units < 0 || line.unitPrice > largestPrice
        || std::ranges::any_of(line.taxes, [](const Tax &tax) { return tax.rate.units < 0; }))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 has an impossible price or tax rate. Correct the product.").arg(product.name));
    return line;
}

BasketLine Catalogue::miscellaneousLine(const QString &name, UnitPrice price, const std::optional<QStringList> &taxIds,
                                        const QString &categoryId) const
{
    const QString typed = typedText(name, QObject::tr("The name"));
    return lineFor({.name = typed.isEmpty() ? QObject::tr("Miscellaneous") : typed,
                    .categoryId = categoryId,
                    .price = price,
                    .taxIds = taxIds,
                    .divisible = true});
}

} // namespace evertill
