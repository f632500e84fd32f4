#include "models/shop/catalogue/Presets.h"

#include "models/shop/common/TypedText.h"
#include "sync/replica/database/Replica.h"

#include <QObject>

namespace evertill {

namespace {

QList<Row> presetRows(Transaction &transaction, QStringView table)
{
    return transaction.rows.select(table, "WHERE deleted_at IS NULL ORDER BY position, id");
}

} // namespace

QList<Discount> savedDiscounts(Transaction &transaction, const Currency &currency)
{
    QList<Discount> discounts;
    for (const Row &row : presetRows(transaction, u"saved_discounts")) {
        if (Result<Discount> discount = Discount::parse(row.value(u"off").toString(), currency)) {
            discount->name = row.value(u"name").toString();
            discounts << *discount;
        }
    }
    return discounts;
}

QStringList reasonsFor(Transaction &transaction, Occasion occasion)
{
    QStringList reasons;
    for (const Row &row : presetRows(transaction, u"reasons")) {
        if (row.value(occasion == Occasion::Refund ? QStringView(u"for_refunds") : QStringView(u"for_voids")).toBool())
            reasons << row.value(u"name").toString();
    }
    return reasons;
}

QList<PayoutKind> payoutKinds(Transaction &transaction)
{
    QList<PayoutKind> kinds;
    for (const Row &row : presetRows(transaction, u"payout_kinds"))
        kinds << PayoutKind{row.value(u"name").toString(), row.contains(u"price") ? std::optional(
                                                               UnitPrice::fromStored(row.value(u"price").toString()))
                                                                                  : std::nullopt};
    return kinds;
}

BasketLine payoutLine(const QString &name, UnitPrice price)
{
    if (price <= UnitPrice())
        refuse(ErrorCode::Invalid, QObject::tr("The amount must be more than nothing."));
    return {.name = requiredText(name, QObject::tr("The name")), .unitPrice = price, .kind = LineKind::Payout};
}

QMap<QString, QStringList> categoriesOfTenders(Transaction &transaction)
{
    QMap<QString, QStringList> categories;
    for (const Row &row : transaction.rows.select(u"tender_limits", "WHERE deleted_at IS NULL"))
        categories[row.value(u"name").toString()] += row.value(u"category_ids").toVariant().toStringList();
    return categories;
}

} // namespace evertill
