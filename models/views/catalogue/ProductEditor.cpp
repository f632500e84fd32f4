#include "models/views/catalogue/ProductEditor.h"

#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/OwnFields.h"
#include "models/shop/common/TypedText.h"
#include "models/views/common/FileCourier.h"
#include "models/views/common/Paths.h"
#include "models/views/common/Pictures.h"
#include "models/views/common/Problem.h"

namespace evertill {

QString ProductEditor::newPhoto() const
{
    return FileCourier::asDataUrl(m_photo);
}

QVariantMap ProductEditor::load(const QString &productId)
{
    m_productId = productId;
    m_originalId.clear();
    m_loaded = stored();
    dropPhoto();
    QVariantMap form = choices();
    form.insert(m_loaded);
    form.insert("isNew", productId.isEmpty());
    if (productId.isEmpty())
        form.insert("tax_ids", form.value("likelyTaxIds"));
    return form;
}

QVariantMap ProductEditor::loadVariant(const QString &productId)
{
    const QVariantMap original = load(productId);
    QVariantMap form = load({});
    m_originalId = productId;
    form.insert("isVariant", true);
    for (const QString shared :
         {"name", "price", "cost", "category", "supplier", "tax_ids", "unit", "reorder_level", "description"})
        form.insert(shared, original.value(shared));
    return form;
}

QVariantMap ProductEditor::stored() const
{
    const auto typed = [&](QString number) { return number.replace(u'.', m_shop.format().decimalPoint()); };
    const auto price = [&](std::optional<UnitPrice> amount) {
        return amount ? typed(amount->toString(m_shop.rules.currency.digits)) : QString();
    };
    return m_replica
        .read([&](Transaction &transaction) {
            const Catalogue catalogue(transaction);
            const Product product = catalogue.byId(m_productId).value_or(Product());
            const auto nameOf = [&](QStringView table, const QString &id) {
                const Row record = transaction.rows.find(table, id).value_or(Row());
                return isDeleted(record) ? QString() : record.value(u"name").toString();
            };
            const bool isVariant = !product.family.isEmpty();
            QVariantMap form{
                {"name", isVariant ? product.family : product.name},
                {"variant", isVariant ? product.variant : QString()},
                {"sku", product.sku},
                {"price", price(product.price)},
                {"cost", price(product.cost)},
                {"barcodes", catalogue.barcodes(product.id).join(", ")},
                {"category", nameOf(u"categories", product.categoryId)},
                {"supplier", nameOf(u"suppliers", product.supplierId)},
                {"tax_ids", product.taxIds ? product.taxIds->join(u',') : "default"},
                {"unit", product.unit},
                {"stock", product.tracksStock ? typed(product.stock.toString()) : QString()},
                {"reorder_level", product.reorderLevel ? typed(product.reorderLevel->toString()) : QString()},
                {"favourite", product.favourite > 0 ? "yes" : "no"},
                {"description", product.description},
                {"photo", product.photo}};
            const Row row = transaction.rows.find(u"products", m_productId).value_or(Row());
            for (const Column *own : ownProductFields(transaction.rows.schema())) {
                const QString text = ownFieldText(*own, row.value(own->name));
                form.insert(own->name, own->type == ColumnType::Decimal ? typed(text) : text);
            }
            return form;
        })
        .value_or(QVariantMap());
}

QVariantMap ProductEditor::choices() const
{
    return m_replica
        .read([&](Transaction &transaction) {
            const auto titles = [&](ShopList list) {
                QStringList found;
                for (const ListLine &line : linesOfList(transaction, list))
                    found << line.title;
                return found;
            };
            QVariantList taxes;
            for (const ListLine &tax : linesOfList(transaction, ShopList::Taxes))
                taxes << QVariantMap{{"id", tax.key}, {"label", tax.title + u' ' + tax.figure}};
            const QStringList likely =
                m_shop.defaultTaxIds.isEmpty() ? Catalogue(transaction).likelyTaxIds() : QStringList();
            QVariantList ownFields;
            for (const Column *own : ownProductFields(transaction.rows.schema())) {
                const QString hint = own->type == ColumnType::Boolean ? tr("yes or no")
                                     : own->type == ColumnType::Day   ? tr("YYYY-MM-DD")
                                                                      : QString();
                ownFields << QVariantMap{
                    {"name", own->name}, {"label", own->label.isEmpty() ? own->name : own->label}, {"hint", hint}};
            }
            return QVariantMap{{"categories", titles(ShopList::Categories)},
                               {"ownFields", ownFields},
                               {"suppliers", titles(ShopList::Suppliers)},
                               {"taxes", taxes},
                               {"usualTaxIds", m_shop.defaultTaxIds.join(u',')},
                               {"likelyTaxIds", likely.isEmpty() ? "default" : likely.join(u',')}};
        })
        .value_or(QVariantMap());
}

QString ProductEditor::choosePhoto(const QString &path)
{
    // Twice a tile's width.
    constexpr int longestSide = 400;
    return problemOf([&] {
        m_photo = shrunkPicture(Paths::resolved(path), longestSide);
        emit photoChanged();
    });
}

void ProductEditor::dropPhoto()
{
    m_photo.clear();
    emit photoChanged();
}

ProductFields ProductEditor::changedFields(const QVariantMap &form) const
{
    const QVariantMap current = stored();
    ProductFields fields;
    for (auto field = form.begin(); field != form.end(); ++field) {
        const QString &name = field.key();
        const QString shown = m_loaded.value(name).toString();
        // A level that someone types is a count, whatever has been sold meanwhile.
        const QString text =
            name == u"stock" || name == u"photo"
                ? field->toString()
                : reconciled(shown, field->toString(), current.value(name).toString(), name == u"description");
        const Column *column = m_replica.schema().table(u"products").column(name);
        const bool isNumber = name == u"stock" || (column && column->type == ColumnType::Decimal);
        if (text != shown && name == u"stock" && text.trimmed().isEmpty())
            fields.insert("tracks_stock", "no");
        else if (text != shown)
            fields.insert(name, isNumber ? must(m_shop.format().plainAmount(text)) : text);
    }
    if (!m_originalId.isEmpty())
        fields.insert("variant_of", m_originalId);
    return fields;
}

QString ProductEditor::save(const QVariantMap &form)
{
    return problemOf(
        [&] { emit saved(must(editProduct(m_replica, m_staff, m_productId, changedFields(form), m_photo)).id); });
}

QString ProductEditor::remove()
{
    return problemOf([&] {
        must(deleteProduct(m_replica, m_staff, m_productId));
        emit saved({});
    });
}

} // namespace evertill
