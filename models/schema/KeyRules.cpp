#include "models/schema/KeyRules.h"

#include "models/retail/Countries.h"
#include "models/retail/Money.h"
#include "models/retail/offers/Promotion.h"
#include "models/schema/ProductFields.h"

#include <QObject>

namespace evertill {

namespace {

void requireWords(Row &row, const QString &column)
{
    const QString words = row.value(column).toString().trimmed();
    if (words.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be text, and not empty.").arg(column));
    row.insert(column, words);
}

/// A value of the wrong type is left to the table's own check, which names the right one.
template <class Parse>
void requireWithin(const Row &row, const QString &column, Parse parse)
{
    if (const QJsonValue value = row.value(column); value.isString()) {
        if (const auto parsed = parse(value.toString()); !parsed)
            refuse(ErrorCode::Invalid, column + ": " + parsed.error().message);
    }
}

void fillIn(Row &row, QStringView column, const QJsonValue &usual)
{
    if (!row.contains(column))
        row.insert(column, usual);
}

} // namespace

void admitNamed(Row &row, const QString & /*now*/)
{
    requireWords(row, "name");
}

void admitCustomer(Row &row, const QString &now)
{
    admitNamed(row, now);
    requireWithin(row, "credit_limit", parsePrice);
    if (const QString country = row.value(u"country").toString(); !country.isEmpty())
        row.insert(u"country", must(parseCountry(country)));
}

void admitProduct(Row &row, const QString &now)
{
    admitNamed(row, now);
    requireWords(row, "sku");
    requireWithin(row, "price", parsePrice);
    requireWithin(row, "cost", parsePrice);
    for (const PlainField &field : plainProductFields())
        requireWithin(row, field.column.name,
                      [&](const QString &text) { return attempt([&] { return field.valueOf(text); }); });
    if (row.contains(u"merged_into"))
        refuse(ErrorCode::Invalid, QObject::tr("Only a manager, at a till, makes two products one."));
}

void admitBarcode(Row &row, const QString & /*now*/)
{
    requireWords(row, "code");
}

void admitTax(Row &row, const QString &now)
{
    admitNamed(row, now);
    requireWithin(row, "rate", parsePercent);
}

void admitCategory(Row &row, const QString &now)
{
    admitNamed(row, now);
    fillIn(row, u"position", 0);
}

void admitPrice(Row &row, const QString & /*now*/)
{
    requireWithin(row, "price", parsePrice);
    requireWithin(row, "from_qty", parseQuantity);
    if (row.contains(u"customer_group"))
        requireWords(row, "customer_group");
    if (row.contains(u"ends") && row.value(u"ends").toString() < row.value(u"starts").toString())
        refuse(ErrorCode::Invalid, QObject::tr("The first day is after the last."));
}

void admitPromotion(Row &row, const QString & /*now*/)
{
    fillIn(row, u"kind", row.value(u"groups").toArray().isEmpty() ? "basket" : "deal");
    for (const DealGroup &group : must(Promotion::fromRow(row, {.digits = amountScale})).groups) {
        if (!std::ranges::all_of(group.productIds + group.categoryIds, [](const QString &id) { return isId(id); }))
            refuse(ErrorCode::Invalid, QObject::tr("A group names its products and categories by their ids."));
    }
}

void admitMovement(Row &row, const QString &now)
{
    for (const QString column : {"sale_id", "staff_id"}) {
        if (row.contains(column))
            refuse(ErrorCode::Invalid, QObject::tr("Only a till sets \"%1\".").arg(column));
    }
    // With a level alone, the server's own correction makes up the difference.
    if (row.contains(u"counted"))
        fillIn(row, u"qty_delta", "0");
    requireWithin(row, "qty_delta", parseStockLevel);
    requireWithin(row, "counted", parseStockLevel);
    fillIn(row, u"reason", "api");
    fillIn(row, u"moved_at", now);
    fillIn(row, u"effective_at", row.value(u"moved_at"));
}

} // namespace evertill
