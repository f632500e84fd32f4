#include "models/shop/catalogue/Lists.h"

#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/catalogue/Modifiers.h"
#include "models/shop/catalogue/Packs.h"
#include "models/shop/common/ColumnLabels.h"
#include "models/shop/common/Plural.h"
#include "models/shop/common/Stores.h"
#include "models/shop/common/TypedText.h"

namespace evertill {

namespace {

struct ListShape
{
    QString name;
    QString table;
    /// Those that can be typed.
    QStringList columns;
    QString order = "position";
};

const QList<ListShape> &listShapes()
{
    static const QString byName = "name COLLATE ALPHABET";
    static const QList<ListShape> shapes{
        {"categories", "categories", {"name", "min_age", "ticket"}},
        {"favourites", "products", {}, "favourite"},
        {"taxes", "taxes", {"name", "rate"}, "rate, name"},
        {"suppliers", "suppliers", {"name", "phone", "email", "note"}, byName},
        {"stores", "stores", {"name", "address", "postcode", "city", "country", "phone", "timezone"}, "code"},
        {"key-pages", "key_pages", {"name"}},
        {"modifier-sets", "modifier_sets", {"name", "required", "most", "choices"}},
        {"levies", "levies", {"name", "price", "tax_ids"}},
        {"packs", "packs", {"code", "product_id", "qty", "price"}, "code"},
        {"payouts", "payout_kinds", {"name", "price"}},
        {"discounts", "saved_discounts", {"name", "off"}},
        {"reasons", "reasons", {"name", "for_refunds", "for_voids"}},
        {"tender-limits", "tender_limits", {"name", "category_ids"}, byName}};
    return shapes;
}

const ListShape &shapeOf(ShopList list)
{
    return listShapes().at(int(list));
}

ListLine listedLine(Transaction &transaction, const ShopProfile &shop, ShopList list, const Row &row)
{
    const MoneyFormat format = shop.format();
    const auto text = [&](QStringView column) { return row.value(column).toString(); };
    const auto ticked = [&](const QString &column) {
        return listField(transaction, shapeOf(list).table, column, row).value.replace(u'\n', ", ");
    };
    const auto ifSet = [&](const QString &column) {
        return row.value(column).toBool() ? columnLabel(column) : QString();
    };
    ListLine line{text(u"id"), text(u"name"), dotted({text(u"phone"), text(u"email")}),
                  row.contains(u"price") ? format.price(UnitPrice::fromStored(text(u"price"))) : QString()};
    if (list == ShopList::Taxes) {
        line.figure = format.percent(Percent::fromStored(text(u"rate")));
        line.detail = shop.defaultTaxIds.contains(line.key) ? QObject::tr("The usual tax") : QString();
    } else if (list == ShopList::Categories) {
        const int age = row.value(u"min_age").toInt();
        line.detail = dotted({age > 0 ? QObject::tr("From the age of %1").arg(age) : QString(), ifSet("ticket")});
    } else if (list == ShopList::KeyPages) {
        line.detail = plural(Catalogue(transaction).count({{}, Catalogue::keyPage.toString() + line.key}),
                             QObject::tr("1 key"), QObject::tr("%L1 keys"));
    } else if (list == ShopList::ModifierSets) {
        QStringList names;
        for (const Modifier &modifier : modifiersFromJson(row.value(u"choices")))
            names << modifier.name;
        line.detail = names.isEmpty() ? QObject::tr("No choices yet, so the till does not ask") : names.join(", ");
    } else if (list == ShopList::Levies || list == ShopList::TenderLimits) {
        line.detail = ticked(list == ShopList::Levies ? "tax_ids" : "category_ids");
    } else if (list == ShopList::Packs) {
        line.title =
            format.quantity(Quantity::fromStored(text(u"qty"))) + " × "
            + transaction.rows.find(u"products", text(u"product_id")).value_or(Row()).value(u"name").toString();
        line.detail = text(u"code");
    } else if (list == ShopList::Discounts) {
        const Discount off = Discount::parse(text(u"off"), shop.rules.currency).value_or(Discount());
        line.figure = off.percent.units != 0 ? format.percent(off.percent) : format.amount(off.amount);
    } else if (list == ShopList::Reasons) {
        line.detail = dotted({ifSet("for_refunds"), ifSet("for_voids")});
    }
    return line;
}

/// `row` is the record as it would be.
void checkListed(Transaction &transaction, ShopList list, const QString &id, const Row &row)
{
    if (list == ShopList::Packs) {
        const QString code = row.value(u"code").toString();
        if (const auto product = Catalogue(transaction).byCode(code))
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 has that barcode. A pack needs one of its own.").arg(product->name));
        if (const auto pack = findPack(transaction, code); pack && pack->id != id)
            refuse(ErrorCode::Invalid, QObject::tr("Another pack has the barcode %1.").arg(code));
        return;
    }
    if (list == ShopList::Levies && UnitPrice::fromStored(row.value(u"price").toString()) == UnitPrice())
        refuse(ErrorCode::Invalid, QObject::tr("The amount must be more than nothing."));
    if (list == ShopList::TenderLimits && isNull(row.value(u"category_ids")))
        refuse(ErrorCode::Invalid, QObject::tr("Choose the categories that it pays for."));
    const QString name = row.value(u"name").toString();
    for (const ListLine &other : linesOfList(transaction, list)) {
        if (list != ShopList::Taxes && other.key != id && other.title.compare(name, Qt::CaseInsensitive) == 0)
            refuse(ErrorCode::Invalid, QObject::tr("There is already one called %1.").arg(other.title));
    }
}

/// Gives the id of a new record, which has only what identifies it so far.
QString makeListed(CatalogueEditor &editor, ShopList list, const Row &row)
{
    if (list == ShopList::Stores)
        refuse(ErrorCode::Invalid, QObject::tr("A store comes into being when its first till joins."));
    if (list == ShopList::Favourites)
        refuse(ErrorCode::Invalid, QObject::tr("Edit a product, and tick A favourite."));
    if (const QString code = row.value(u"code").toString(); list == ShopList::Packs)
        return editor.entry().insert(u"packs", {{"id", editor.naturalId("packs", code)}, {"code", code}});
    const QString name = requiredText(row.value(u"name").toString(), QObject::tr("The name"));
    if (list == ShopList::Taxes)
        return editor.taxAt(must(parsePercent(row.value(u"rate").toString())), name);
    return list == ShopList::Categories  ? editor.categoryNamed(name)
           : list == ShopList::Suppliers ? editor.supplierNamed(name)
                                         : editor.recordNamed(shapeOf(list).table, name);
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

QStringList shopListNames()
{
    QStringList names;
    for (const ListShape &shape : listShapes())
        names << shape.name;
    return names;
}

bool isArranged(ShopList list)
{
    return list == ShopList::Favourites || shapeOf(list).order == u"position";
}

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
    for (const Row &row : transaction.rows.select(shapeOf(list).table,
                                                  "WHERE deleted_at IS NULL ORDER BY " + shapeOf(list).order + ", id"))
        lines << listedLine(transaction, shop, list, row);
    return lines;
}

QList<ListField> fieldsOfListed(Transaction &transaction, ShopList list, const QString &id)
{
    const ListShape &shape = shapeOf(list);
    const Row row = transaction.rows.find(shape.table, id).value_or(Row());
    QList<ListField> fields;
    for (const QString &column : shape.columns)
        fields << listField(transaction, shape.table, column, row);
    return fields;
}

Result<QString> saveListed(Replica &replica, const Staff &staff, ShopList list, const QString &id,
                           const QMap<QString, QString> &fields)
{
    QString saved = id;
    const Result<> outcome = editCatalogue(replica, staff, [&](Transaction &transaction, CatalogueEditor &editor) {
        if (list == ShopList::Stores)
            staff.mustBe(Role::Owner, transaction, QObject::tr("change a store"));
        const ListShape &shape = shapeOf(list);
        Row row;
        Row whole = transaction.rows.find(shape.table, id).value_or(Row());
        for (const QString &column : shape.columns) {
            const QString name = listFieldName(column);
            if (!fields.contains(name) && !id.isEmpty())
                continue;
            const QString text = fields.value(name, listField(transaction, shape.table, column, {}).value);
            row.insert(column, typedListField(transaction, shape.table, column, text));
            whole.insert(column, row.value(column));
        }
        checkListed(transaction, list, id, whole);
        if (id.isEmpty())
            saved = makeListed(editor, list, row);
        editor.entry().update(shapeOf(list).table, saved, row);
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
            editor.entry().remove(shapeOf(list).table, id);
    });
}

Result<> moveListed(Replica &replica, const Staff &staff, ShopList list, const QString &id, int step)
{
    Q_ASSERT(isArranged(list));
    return editCatalogue(replica, staff, [&](Transaction &transaction, CatalogueEditor &editor) {
        QStringList ids;
        for (const ListLine &line : linesOfList(transaction, list))
            ids << line.key;
        renumber(editor.entry(), shapeOf(list).table, shapeOf(list).order, ids, id, step);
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

ListLine supplierCalled(Transaction &transaction, const QString &name)
{
    for (const ListLine &supplier : linesOfList(transaction, ShopList::Suppliers)) {
        if (supplier.title.compare(name.simplified(), Qt::CaseInsensitive) == 0)
            return supplier;
    }
    refuse(ErrorCode::NotFound, name.trimmed().isEmpty()
                                    ? QObject::tr("Choose a supplier.")
                                    : QObject::tr("The shop has no supplier \"%1\".").arg(name.left(60)));
}

} // namespace evertill
