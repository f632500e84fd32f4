#include "models/shop/catalogue/ListFields.h"

#include "models/retail/Countries.h"
#include "models/schema/ProductFields.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/Modifiers.h"
#include "models/shop/common/ColumnLabels.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TimeZones.h"
#include "models/shop/common/TypedText.h"
#include "sync/replica/database/Replica.h"

#include <QHash>
#include <QJsonArray>
#include <QObject>
#include <algorithm>

namespace evertill {

namespace {

QString labelInList(const QString &table, const QString &column)
{
    const QHash<QString, QString> labels{{"taxes rate", QObject::tr("Rate, in percent")},
                                         {"stores timezone", QObject::tr("Time zone, if not the shop's")},
                                         {"levies price", QObject::tr("Amount, for each piece")},
                                         {"payout_kinds price", QObject::tr("Amount")},
                                         {"packs code", QObject::tr("The pack's barcode")},
                                         {"packs product_id", QObject::tr("The single one's barcode or SKU")},
                                         {"packs qty", QObject::tr("How many are in it")},
                                         {"packs price", QObject::tr("The pack's price")},
                                         {"tender_limits name", QObject::tr("Way to pay")}};
    return labels.value(table + u' ' + column, columnLabel(column));
}

QString hintInList(const QString &table, const QString &column)
{
    const QHash<QString, QString> hints{
        {"modifier_sets name", QObject::tr("For example: Milk")},
        {"modifier_sets most", QObject::tr("Any number")},
        {"levies name", QObject::tr("For example: Can deposit")},
        {"levies tax_ids", QObject::tr("With none ticked, it bears no tax.")},
        {"payout_kinds name", QObject::tr("For example: Empty bottles")},
        {"payout_kinds price", QObject::tr("Asked at the till")},
        {"packs price", QObject::tr("That of so many single ones")},
        {"saved_discounts off", QObject::tr("A percentage such as 10%, or an amount")},
        {"tender_limits name", QObject::tr("The owner names the ways to pay under Settings.")}};
    return hints.value(table + u' ' + column);
}

QString priceAsTyped(UnitPrice price, const ShopProfile &shop)
{
    return price.toString(shop.rules.currency.digits).replace(u'.', shop.format().decimalPoint());
}

/// The records that a field of ids can name. A tax has its rate as its `figure`.
QList<ListLine> optionsIn(Transaction &transaction, const QString &table)
{
    QList<ListLine> options;
    if (table == u"taxes") {
        const MoneyFormat format = ShopProfile::read(transaction).format();
        for (const Tax &tax : Catalogue(transaction).taxes())
            options << ListLine{tax.id, tax.name + u' ' + format.percent(tax.rate), {}, tax.rate.toString() + u'%'};
        return options;
    }
    for (const Row &row : transaction.rows.select(table, "WHERE deleted_at IS NULL ORDER BY position, id"))
        options << ListLine{row.value(u"id").toString(), row.value(u"name").toString()};
    return options;
}

QJsonValue idsNamed(const QList<ListLine> &options, const QString &text)
{
    const auto find = [&](const QString &name) {
        return std::ranges::find_if(options, [&](const ListLine &option) {
            return QStringList{option.title, option.figure}.contains(name.trimmed(), Qt::CaseInsensitive);
        });
    };
    QJsonArray ids;
    for (const QString &line : text.split(u'\n')) {
        // A name may have a comma in it.
        for (const QString &name : find(line) == options.end() ? line.split(u',') : QStringList{line}) {
            if (name.trimmed().isEmpty())
                continue;
            const auto found = find(name);
            if (found == options.end())
                refuse(ErrorCode::NotFound,
                       QObject::tr("\"%1\" is not in that list. Add it there first.").arg(name.trimmed().left(60)));
            if (!ids.contains(found->key))
                ids.append(found->key);
        }
    }
    return ids.isEmpty() ? QJsonValue() : ids;
}

QJsonValue typedModifiers(const QString &text, const MoneyFormat &format)
{
    constexpr qsizetype mostChoices = 200;
    QList<Modifier> modifiers;
    for (const QString &line : text.split(text.contains(u'\n') ? u'\n' : u',')) {
        const qsizetype sign = line.lastIndexOf(u'=');
        const QString price = sign < 0 ? QString() : line.mid(sign + 1).trimmed();
        if (line.left(sign).trimmed().isEmpty() && price.isEmpty())
            continue;
        const QString name = requiredText(line.left(sign), QObject::tr("A choice's name"));
        if (std::ranges::any_of(
                modifiers, [&](const Modifier &each) { return each.name.compare(name, Qt::CaseInsensitive) == 0; }))
            refuse(ErrorCode::Invalid, QObject::tr("There is already one called %1.").arg(name));
        modifiers << Modifier{name, price.isEmpty() ? UnitPrice() : must(parsePrice(must(format.plainAmount(price))))};
        if (modifiers.size() > mostChoices)
            refuse(ErrorCode::Invalid, QObject::tr("A set holds at most %1 choices.").arg(mostChoices));
    }
    return modifiersToJson(modifiers);
}

QJsonValue typedMost(const QString &text)
{
    const int most = withAsciiDigits(text).toInt();
    if (most <= 0)
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a number of choices. Type one such as 1, or nothing for any number.")
                   .arg(text.left(40)));
    return most;
}

QString typedDiscount(const QString &text, const ShopProfile &shop)
{
    const QString number = shop.format().plain(QString(text).remove(u'%').trimmed());
    const Discount discount =
        number.isEmpty()
            ? Discount()
            : must(Discount::parse(text.contains(u'%') ? QString(number + u'%') : number, shop.rules.currency));
    if (discount == Discount())
        refuse(ErrorCode::Invalid, QObject::tr("Say what it takes off: a percentage such as 10%, or an amount."));
    return discount.toString(shop.rules.currency);
}

QString limitedTender(const QString &text, const ShopProfile &shop)
{
    for (const QString &name : shop.rules.namedTenders) {
        if (name.compare(text.simplified(), Qt::CaseInsensitive) == 0)
            return name;
    }
    refuse(ErrorCode::Invalid,
           QObject::tr("Choose one of the shop's own ways to pay. The owner names them under Settings."));
}

} // namespace

QString listFieldName(const QString &column)
{
    static const QHash<QString, QString> names{
        {"tax_ids", "tax"}, {"category_ids", "categories"}, {"product_id", "product"}, {"code", "barcode"}};
    return names.value(column, column);
}

ListField listField(Transaction &transaction, const QString &table, const QString &column, const Row &row)
{
    using enum ListField::Kind;
    const ShopProfile shop = ShopProfile::read(transaction);
    const Column &described = *transaction.rows.schema().table(table).column(column);
    const QJsonValue value = row.value(column);
    ListField field{listFieldName(column), labelInList(table, column), PlainField::textOf(value), Text,
                    hintInList(table, column)};
    if (described.type == ColumnType::Boolean) {
        field.kind = YesOrNo;
        field.value = value.toBool(row.isEmpty() && table == u"reasons") ? "yes" : "no";
    } else if (column == u"choices") {
        field.kind = Choices;
        QStringList lines;
        for (const Modifier &each : modifiersFromJson(value))
            lines << each.name + u'=' + (each.price == UnitPrice() ? QString() : priceAsTyped(each.price, shop));
        field.value = lines.join(u'\n');
    } else if (described.type == ColumnType::Json) {
        field.kind = Several;
        QStringList chosen;
        for (const ListLine &option : optionsIn(transaction, described.references)) {
            field.options << option.title;
            if (value.toArray().contains(option.key))
                chosen << option.title;
        }
        field.value = chosen.join(u'\n');
    } else if (table == u"tender_limits") {
        std::tie(field.kind, field.options) = std::tuple(One, shop.rules.namedTenders);
    } else if (column == u"product_id") {
        field.value = transaction.rows.find(u"products", field.value).value_or(Row()).value(u"sku").toString();
    } else if (column == u"price" && !isNull(value)) {
        field.value = priceAsTyped(UnitPrice::fromStored(field.value), shop);
    } else if (described.type == ColumnType::Decimal || column == u"off") {
        field.value.replace(u'.', shop.format().decimalPoint());
    }
    return field;
}

QJsonValue typedListField(Transaction &transaction, const QString &table, const QString &column, const QString &text)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const MoneyFormat format = shop.format();
    const Column &described = *transaction.rows.schema().table(table).column(column);
    const bool isBlank = text.trimmed().isEmpty();
    if (described.type == ColumnType::Boolean)
        return typedYesOrNo(text) ? true : QJsonValue();
    if (column == u"choices")
        return typedModifiers(text, format);
    if (described.type == ColumnType::Json)
        return idsNamed(optionsIn(transaction, described.references), text);
    if (table == u"tender_limits")
        return limitedTender(text, shop);
    if (column == u"rate")
        return must(parsePercent(format.plain(QString(text).remove(u'%')))).toString();
    if (column == u"qty")
        return must(parseQuantity(format.plain(text))).toString();
    if (column == u"code")
        return requiredText(text, QObject::tr("The barcode"));
    if (column == u"off")
        return typedDiscount(text, shop);
    if (column == u"product_id") {
        const std::optional<Product> product = Catalogue(transaction).byCode(text.trimmed());
        if (!product)
            refuse(ErrorCode::NotFound, QObject::tr("No product has the SKU \"%1\".").arg(text.left(80)));
        return product->id;
    }
    if (column == u"price")
        return isBlank ? QJsonValue() : must(parsePrice(must(format.plainAmount(text)))).toString();
    if (column == u"min_age")
        return isBlank ? QJsonValue() : typedAge(text);
    if (column == u"most")
        return isBlank ? QJsonValue() : typedMost(text);
    if (column == u"timezone" || column == u"country")
        return isBlank ? QJsonValue() : must(column == u"country" ? parseCountry(text) : parseTimeZone(text));
    return typedField(table, column, text);
}

} // namespace evertill
