#include "models/shop/catalogue/Product.h"

#include "sync/protocol/Entry.h"

namespace evertill {

namespace {

/// The one place that ties each member to its column.
template <class Self, class Visit>
void forEachColumn(Self &product, Visit visit)
{
    visit("id", product.id);
    visit("sku", product.sku);
    visit("name", product.name);
    visit("description", product.description);
    visit("unit", product.unit);
    visit("category_id", product.categoryId);
    visit("price", product.ownPrice);
    visit("cost", product.cost);
    visit("tax_ids", product.taxIds);
    visit("tracks_stock", product.tracksStock);
    visit("reorder_level", product.reorderLevel);
    visit("divisible", product.divisible);
    visit("min_age", product.minAge);
    visit("discountable", product.discountable);
    visit("deposit", product.deposit);
    visit("tare", product.tare);
    visit("brand", product.brand);
    visit("supplier_code", product.supplierCode);
    visit("case_size", product.caseSize);
    visit("last_paid", product.lastPaid);
    visit("levy_ids", product.levyIds);
    visit("modifier_set_ids", product.modifierSetIds);
    visit("supplier_id", product.supplierId);
    visit("photo", product.photo);
    visit("favourite", product.favourite);
    visit("family", product.family);
    visit("variant", product.variant);
    visit("position", product.position);
}

template <class Plain>
void readMember(Plain &member, const QVariant &stored)
{
    member = stored.value<Plain>();
}

void readMember(QStringList &member, const QVariant &stored)
{
    if (stored.isValid())
        member = fromJsonText(stored.toString().toUtf8()).toVariant().toStringList();
}

template <class Kind, int Scale>
void readMember(FixedPoint<Kind, Scale> &member, const QVariant &stored)
{
    member = {stored.toLongLong()};
}

template <class Inner>
void readMember(std::optional<Inner> &member, const QVariant &stored)
{
    if (stored.isValid())
        readMember(member.emplace(), stored);
}

template <class Plain>
QJsonValue memberValue(const Plain &member)
{
    return QJsonValue::fromVariant(member);
}

template <class Kind, int Scale>
QJsonValue memberValue(const FixedPoint<Kind, Scale> &member)
{
    return member.toString();
}

template <class Inner>
QJsonValue memberValue(const std::optional<Inner> &member)
{
    return member ? memberValue(*member) : QJsonValue();
}

} // namespace

const QString &Product::columns()
{
    static const QString list = [] {
        QStringList names;
        const Product any;
        forEachColumn(any, [&](const char *column, const auto &) { names << QString("p.") + column; });
        return names.join(", ");
    }();
    return list;
}

Product Product::fromStored(const QSqlQuery &row, int firstColumn)
{
    Product product;
    forEachColumn(product, [&](const char *, auto &member) { readMember(member, row.value(firstColumn++)); });
    product.price = product.ownPrice;
    return product;
}

QJsonValue Product::value(const QString &column) const
{
    QJsonValue found;
    forEachColumn(*this, [&](const char *own, const auto &member) {
        if (column == QLatin1String(own))
            found = memberValue(member);
    });
    return found;
}

std::optional<UnitPrice> Product::shelfPrice() const
{
    std::optional<UnitPrice> lowest = price;
    for (const SpecialPrice &special : specials) {
        if (special.customerGroup.isEmpty() && special.fromQuantity.units == 0 && special.price < lowest)
            lowest = special.price;
    }
    return lowest;
}

} // namespace evertill
