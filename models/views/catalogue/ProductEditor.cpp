#include "models/views/catalogue/ProductEditor.h"

#include "models/shop/catalogue/InStoreBarcodes.h"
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

QStringList ProductEditor::borneTaxIds() const
{
    const QString ids = m_form.fields().value("tax_ids");
    return ids == u"default" ? m_shop.defaultTaxIds : ids.split(u',', Qt::SkipEmptyParts);
}

void ProductEditor::load(const QString &productId)
{
    m_productId = productId;
    m_originalId.clear();
    m_loaded = stored();
    dropPhoto();
    ProductFields shown = m_loaded;
    const QString likelyTaxIds = m_replica.read(std::bind_front(&ProductEditor::readChoices, this)).value_or("default");
    if (isNew())
        shown.insert("tax_ids", likelyTaxIds);
    m_form.setFields(shown);
    emit loaded();
}

void ProductEditor::loadVariant(const QString &productId)
{
    load(productId);
    ProductFields shared = m_loaded;
    load({});
    m_originalId = productId;
    for (const QString own : {"variant", "sku", "barcodes", "supplier_code", "favourite", "photo"})
        shared.insert(own, m_loaded.value(own));
    if (!shared.value("stock").isEmpty())
        shared.insert("stock", "0");
    m_form.setFields(shared);
    emit loaded();
}

ProductFields ProductEditor::stored() const
{
    const auto typed = [&](QString number) { return number.replace(u'.', m_shop.format().decimalPoint()); };
    const auto price = [&](std::optional<UnitPrice> amount) {
        return amount ? typed(amount->toString(m_shop.rules.currency.digits)) : QString();
    };
    return m_replica
        .read([&](Transaction &transaction) {
            const Catalogue catalogue(transaction);
            const Product product = catalogue.byId(m_productId).value_or(Product());
            const bool isVariant = !product.family.isEmpty();
            ProductFields form{{"name", isVariant ? product.family : product.name},
                               {"variant", isVariant ? product.variant : QString()},
                               {"sku", product.sku},
                               {"price", price(product.ownPrice)},
                               {"cost", price(product.cost)},
                               {"barcodes", catalogue.barcodes(product.id).join(", ")},
                               {"category", liveRecordName(transaction, u"categories", product.categoryId)},
                               {"supplier", liveRecordName(transaction, u"suppliers", product.supplierId)},
                               {"tax_ids", product.taxIds ? product.taxIds->join(u',') : "default"},
                               {"unit", product.unit},
                               {"stock", product.tracksStock ? typed(product.stock.toString()) : QString()},
                               {"favourite", product.favourite > 0 ? "yes" : "no"},
                               {"description", product.description},
                               {"photo", product.photo}};
            for (const PlainField &field : plainProductFields()) {
                const QString text = PlainField::textOf(product.value(field.column.name));
                form.insert(field.column.name, field.isNumber() ? typed(text) : text);
            }
            const Row row = transaction.rows.find(u"products", m_productId).value_or(Row());
            form.insert("deposit", price(product.deposit));
            form.insert("modifiers", listField(transaction, "products", "modifier_set_ids", row).value);
            form.insert("levies", listField(transaction, "products", "levy_ids", row).value);
            for (const Column *own : ownProductFields(transaction.rows.schema())) {
                const QString text = ownFieldText(*own, row.value(own->name));
                form.insert(own->name, own->type == ColumnType::Decimal ? typed(text) : text);
            }
            return form;
        })
        .value_or(ProductFields());
}

QString ProductEditor::readChoices(Transaction &transaction)
{
    const auto titles = [&](ShopList list) { return titlesOf(linesOfList(transaction, list)); };
    m_brands = Catalogue(transaction).brands();
    m_categories = titles(ShopList::Categories);
    m_suppliers = titles(ShopList::Suppliers);
    m_modifierSets = titles(ShopList::ModifierSets);
    m_levies = titles(ShopList::Levies);
    m_taxes.clear();
    for (const ListLine &tax : linesOfList(transaction, ShopList::Taxes))
        m_taxes << QVariantMap{{"id", tax.key}, {"label", tax.title + u' ' + tax.figure}};
    m_ownFields.clear();
    for (const Column *own : ownProductFields(transaction.rows.schema())) {
        const QString hint = own->type == ColumnType::Boolean ? tr("yes or no")
                             : own->type == ColumnType::Day   ? tr("YYYY-MM-DD")
                                                              : QString();
        m_ownFields << QVariantMap{
            {"name", own->name}, {"label", own->label.isEmpty() ? own->name : own->label}, {"hint", hint}};
    }
    const QStringList likely = m_shop.defaultTaxIds.isEmpty() ? Catalogue(transaction).likelyTaxIds() : QStringList();
    return likely.isEmpty() ? "default" : likely.join(u',');
}

void ProductEditor::choosePhoto(const QString &path)
{
    // Twice a tile's width.
    constexpr int longestSide = 400;
    m_wantedPhoto = path;
    if (isReadingPhoto())
        return;
    m_shrinking.start(
        m_replica, [path](const BackgroundTask::Tools &) { return shrunkPicture(Paths::resolved(path), longestSide); },
        [this, path](const Result<QByteArray> &photo) {
            if (m_wantedPhoto == path) {
                m_photo = photo.value_or(m_photo);
            } else if (!m_wantedPhoto.isEmpty()) {
                choosePhoto(QString(m_wantedPhoto));
            }
            emit photoChanged();
            if (!isReadingPhoto())
                emit photoRead(photo || m_wantedPhoto != path ? QString() : photo.error().message);
        });
    emit photoChanged();
}

void ProductEditor::dropPhoto()
{
    m_photo.clear();
    m_wantedPhoto.clear();
    emit photoChanged();
}

void ProductEditor::makeBarcode()
{
    if (const Result<QString> code = m_replica.read(newInStoreBarcode))
        emit barcodeMade(*code);
    else
        emit barcodeRefused(code.error().message);
}

ProductFields ProductEditor::changedFields() const
{
    const ProductFields current = stored();
    const ProductFields form = m_form.fields();
    ProductFields fields;
    for (auto field = form.begin(); field != form.end(); ++field) {
        const QString &name = field.key();
        const QString shown = m_loaded.value(name);
        // A level that someone types is a count, whatever has been sold meanwhile.
        const QString text = name == u"stock" || name == u"photo"
                                 ? *field
                                 : reconciled(shown, *field, current.value(name), name == u"description");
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

QString ProductEditor::save()
{
    return problemOf(
        [&] { emit saved(must(editProduct(m_replica, m_staff, m_productId, changedFields(), m_photo)).id); });
}

QString ProductEditor::remove()
{
    return problemOf([&] {
        must(deleteProduct(m_replica, m_staff, m_productId));
        emit saved({});
    });
}

} // namespace evertill
