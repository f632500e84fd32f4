#include "models/shop/catalogue/Lists.h"

#include "models/retail/Countries.h"
#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/common/ColumnLabels.h"
#include "models/shop/common/Stores.h"
#include "models/shop/common/TimeZones.h"
#include "models/shop/common/TypedText.h"

namespace evertill {

namespace {

QString tableOfList(ShopList list)
{
    return std::array{"categories", "products", "taxes", "suppliers", "stores"}.at(size_t(list));
}

QStringList columnsOfList(ShopList list)
{
    return QList<QStringList>{{"name", "min_age"},
                              {},
                              {"name", "rate"},
                              {"name", "phone", "email", "note"},
                              {"name", "address", "postcode", "city", "country", "phone", "timezone"}}
        .at(int(list));
}

QJsonValue listedValue(const ShopProfile &shop, const QString &table, const QString &column, const QString &text)
{
    if (column == u"rate")
        return must(parsePercent(shop.format().plain(QString(text).remove(u'%')))).toString();
    if (column == u"min_age")
        return text.trimmed().isEmpty() ? QJsonValue() : typedAge(text);
    if (column != u"timezone" && column != u"country")
        return typedField(table, column, text);
    if (text.trimmed().isEmpty())
        return {};
    return must(column == u"country" ? parseCountry(text) : parseTimeZone(text));
}

/// Gives the id of a new record, which has only what identifies it so far.
QString makeListed(CatalogueEditor &editor, ShopList list, const Row &row)
{
    const QString name = requiredText(row.value(u"name").toString(), QObject::tr("The name"));
    if (list == ShopList::Taxes)
        return editor.taxAt(must(parsePercent(row.value(u"rate").toString())), name);
    if (list != ShopList::Categories && list != ShopList::Suppliers)
        refuse(ErrorCode::Invalid, QObject::tr("A store comes into being when its first till joins."));
    return list == ShopList::Categories ? editor.categoryNamed(name) : editor.supplierNamed(name);
}

void renumber(EntryWriter &entry, const QString &table, const QString &column, QStringList ids, const QString &id,
              int step)
{
    const qsizetype place = ids.indexOf(id);
    if (place < 0)
        refuse(ErrorCode::NotFound, QObject::tr("That is no longer in the list."));
    ids.move(place, std::clamp<qsizetype>(place + step, 0, ids.size() - 1));
    for (qsizetype index = 0; index < ids.size(); ++index)
        entry.update(table, ids.at(index), {{column, index + 1}});
}

Result<> editCatalogue(Replica &replica, const Staff &staff,
                       const std::function<void(Transaction &, CatalogueEditor &)> &work)
{
    return replica.write([&](Transaction &transaction) {
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) { work(transaction, editor); });
    });
}

} // namespace

QList<ListLine> linesOfList(Transaction &transaction, ShopList list)
{
    if (list == ShopList::Stores)
        return listStores(transaction);
    const ShopProfile shop = ShopProfile::read(transaction);
    const MoneyFormat format = shop.format();
    QList<ListLine> lines;
    if (list == ShopList::Favourites) {
        Catalogue(transaction).forEach({{}, Catalogue::favourites}, [&](const Product &product) {
            lines << ListLine{product.id, product.name, product.sku,
                              product.price ? format.price(*product.price) : QString()};
        });
        return lines;
    }
    const QString order = list == ShopList::Categories ? "position"
                          : list == ShopList::Taxes    ? "rate, name"
                                                       : "name COLLATE NOCASE";
    for (const Row &row :
         transaction.rows.select(tableOfList(list), "WHERE deleted_at IS NULL ORDER BY " + order + ", id")) {
        const auto text = [&](QStringView column) { return row.value(column).toString(); };
        ListLine line{text(u"id"), text(u"name"), dotted({text(u"phone"), text(u"email")})};
        if (list == ShopList::Taxes)
            line.figure = format.percent(Percent::fromStored(text(u"rate")));
        if (const int age = row.value(u"min_age").toInt(); age > 0)
            line.detail = QObject::tr("From the age of %1").arg(age);
        if (shop.defaultTaxIds.contains(line.key))
            line.detail = QObject::tr("The usual tax");
        lines << line;
    }
    return lines;
}

QList<ListField> fieldsOfListed(Transaction &transaction, ShopList list, const QString &id)
{
    const Row row = transaction.rows.find(tableOfList(list), id).value_or(Row());
    QList<ListField> fields;
    for (const QString &column : columnsOfList(list)) {
        fields << ListField{column, columnLabel(column), PlainField::textOf(row.value(column))};
        if (column == u"rate")
            fields.last() = {
                column, QObject::tr("Rate, in percent"),
                row.value(column).toString().replace(u'.', ShopProfile::read(transaction).format().decimalPoint())};
        else if (column == u"timezone")
            fields.last().label = QObject::tr("Time zone, if not the shop's");
    }
    return fields;
}

Result<QString> saveListed(Replica &replica, const Staff &staff, ShopList list, const QString &id,
                           const QMap<QString, QString> &fields)
{
    QString saved = id;
    const Result<> outcome = editCatalogue(replica, staff, [&](Transaction &transaction, CatalogueEditor &editor) {
        if (list == ShopList::Stores)
            staff.mustBe(Role::Owner, transaction, QObject::tr("change a store"));
        const ShopProfile shop = ShopProfile::read(transaction);
        Row row;
        for (const QString &column : columnsOfList(list)) {
            if (fields.contains(column))
                row.insert(column, listedValue(shop, tableOfList(list), column, fields.value(column)));
        }
        const QString name = row.value(u"name").toString();
        for (const ListLine &other : linesOfList(transaction, list)) {
            if (list != ShopList::Taxes && other.key != id && other.title.compare(name, Qt::CaseInsensitive) == 0)
                refuse(ErrorCode::Invalid, QObject::tr("There is already one called %1.").arg(other.title));
        }
        if (id.isEmpty())
            saved = makeListed(editor, list, row);
        editor.entry().update(tableOfList(list), saved, row);
    });
    return outcome ? Result<QString>(saved) : failure(outcome.error());
}

Result<> removeListed(Replica &replica, const Staff &staff, ShopList list, const QString &id)
{
    return editCatalogue(replica, staff, [&](Transaction &transaction, CatalogueEditor &editor) {
        if (list == ShopList::Stores)
            refuse(ErrorCode::Invalid,
                   QObject::tr("A store stays, since its sales name it. Revoke its tills to close it."));
        if (list == ShopList::Taxes) {
            const QVariant bearer = transaction.sql.value(
                "SELECT name FROM products WHERE deleted_at IS NULL AND instr(tax_ids, ?) LIMIT 1", {id});
            if (bearer.isValid())
                refuse(ErrorCode::Invalid,
                       QObject::tr("Products still bear this tax, such as %1. Give them another first.")
                           .arg(bearer.toString()));
            if (ShopProfile::read(transaction).defaultTaxIds.contains(id))
                refuse(ErrorCode::Invalid, QObject::tr("This is the shop's usual tax. Choose another first."));
        }
        if (list == ShopList::Favourites)
            editor.entry().update(u"products", id, {{"favourite", QJsonValue()}});
        else
            editor.entry().remove(tableOfList(list), id);
    });
}

Result<> moveListed(Replica &replica, const Staff &staff, ShopList list, const QString &id, int step)
{
    Q_ASSERT(list == ShopList::Categories || list == ShopList::Favourites);
    return editCatalogue(replica, staff, [&](Transaction &transaction, CatalogueEditor &editor) {
        QStringList ids;
        for (const ListLine &line : linesOfList(transaction, list))
            ids << line.key;
        renumber(editor.entry(), tableOfList(list), list == ShopList::Categories ? "position" : "favourite", ids, id,
                 step);
    });
}

Result<> moveVariant(Replica &replica, const Staff &staff, const QString &productId, int step)
{
    return editCatalogue(replica, staff, [&](Transaction &, CatalogueEditor &editor) {
        QStringList ids;
        for (const Product &each :
             editor.catalogue().variantsOf(editor.catalogue().byId(productId).value_or(Product()).family))
            ids << each.id;
        renumber(editor.entry(), "products", "position", ids, productId, step);
    });
}

Result<> setUsualTax(Replica &replica, const Staff &staff, const QString &taxId, bool isUsual)
{
    return editCatalogue(replica, staff, [&](Transaction &transaction, CatalogueEditor &editor) {
        staff.mustBe(Role::Owner, transaction, QObject::tr("change the usual tax"));
        ShopProfile shop = ShopProfile::read(transaction);
        shop.defaultTaxIds.removeAll(taxId);
        if (isUsual)
            shop.defaultTaxIds << taxId;
        editor.entry().update(u"shops", shop.id, {{"default_tax_ids", QJsonArray::fromStringList(shop.defaultTaxIds)}});
    });
}

} // namespace evertill
