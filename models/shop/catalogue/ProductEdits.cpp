#include "models/shop/catalogue/ProductEdits.h"

#include "models/retail/variants/Sizes.h"
#include "models/shop/catalogue/InStoreBarcodes.h"
#include "models/shop/catalogue/ListFields.h"
#include "models/shop/catalogue/OwnFields.h"
#include "models/shop/common/TypedText.h"
#include "sync/protocol/Description.h"
#include "sync/replica/database/FileStore.h"
#include "sync/replica/text/SearchText.h"

#include <QRegularExpression>

namespace evertill {

namespace {

class ProductChange
{
public:
    ProductChange(Transaction &transaction, CatalogueEditor &editor, std::optional<Product> existing)
        : m_transaction(transaction), m_editor(editor), m_existing(std::move(existing)),
          m_held(m_existing.value_or(Product())), m_draft{m_held.sku}
    {}

    /// Gives the product's id.
    QString apply(const ProductFields &fields, const QByteArray &photo)
    {
        for (auto field = fields.begin(); field != fields.end(); ++field)
            take(field.key(), *field);
        takeName(fields);
        if (!photo.isEmpty() && photoType(photo).isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("A photo must be a JPEG or a PNG."));
        if (!photo.isEmpty())
            m_draft.fields.insert(u"photo", FileStore(m_transaction).add(photo));
        if (m_draft.sku.isEmpty())
            m_draft.sku = freeSku();
        if (m_draft.sku != m_held.sku)
            m_editor.catalogue().checkSkuIsFree(m_draft.sku);
        const CatalogueEditor::Outcome outcome = m_editor.save(m_existing, m_draft, "edit");
        if (!outcome.problems.isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("Nothing was changed. %1").arg(outcome.problems.first()));
        return outcome.productId;
    }

private:
    void take(const QString &name, const QString &text)
    {
        Row &columns = m_draft.fields;
        if (name == u"category") {
            m_draft.category = typedText(text, QObject::tr("The category"));
        } else if (name == u"supplier") {
            m_draft.supplier = typedText(text, QObject::tr("The supplier"));
        } else if (name == u"tax") {
            m_draft.taxes.emplace();
            for (const Percent rate : must(parseTaxRates(text)))
                *m_draft.taxes << DraftTax{rate};
        } else if (name == u"tax_ids") {
            columns.insert(name, text == u"default" ? QJsonValue()
                                                    : QJsonArray::fromStringList(text.split(u',', Qt::SkipEmptyParts)));
        } else if (name == u"modifiers" || name == u"levies") {
            const QString column = name == u"levies" ? "levy_ids" : "modifier_set_ids";
            columns.insert(column, typedListField(m_transaction, "products", column, text));
        } else if (name == u"barcode") {
            m_draft.barcodes << (text == u"new" ? newInStoreBarcode(m_transaction)
                                                : requiredText(text, QObject::tr("The barcode")));
        } else if (name == u"barcodes") {
            replaceBarcodes(text);
        } else if (name == u"stock") {
            m_draft.stock = must(parseStockLevel(text));
        } else if (const PlainField *plain = plainProductField(name)) {
            columns.insert(name, plain->valueOf(text));
        } else if (name == u"tracks_stock") {
            columns.insert(name, typedYesOrNo(text) ? true : QJsonValue());
        } else if (name == u"favourite") {
            const qint64 last =
                m_transaction.sql.value("SELECT max(favourite) FROM products WHERE favourite > 0").toLongLong();
            columns.insert(name, !typedYesOrNo(text)    ? QJsonValue()
                                 : m_held.favourite > 0 ? m_held.favourite
                                                        : last + 1);
        } else if (name.startsWith(addedPrefix)) {
            columns.insert(name, typedOwnField(m_transaction.rows.schema(), name, text));
        } else if (name == u"photo") {
            columns.insert(name, QJsonValue());
        } else if (name == u"sku") {
            m_draft.sku =
                m_existing ? typedField("products", name, text).toString() : typedText(text, QObject::tr("The SKU"));
        } else if (name != u"name" && name != u"variant" && name != u"variant_of") {
            columns.insert(name, typedField("products", name, text));
        }
    }

    void replaceBarcodes(const QString &typed)
    {
        for (const QString &code : typed.split(u',')) {
            if (!code.trimmed().isEmpty())
                m_draft.barcodes << typedText(code, QObject::tr("A barcode"));
        }
        for (const Row &held :
             m_transaction.rows.select(u"barcodes", "WHERE product_id = ? AND deleted_at IS NULL", {m_held.id})) {
            if (!m_draft.barcodes.contains(held.value(u"code").toString()))
                m_editor.entry().remove(u"barcodes", held.value(u"id").toString());
        }
    }

    void takeName(const ProductFields &fields)
    {
        const auto typed = [&](const QString &name, const QString &usual) {
            return fields.contains(name) ? typedText(fields.value(name), QObject::tr("The name")) : usual;
        };
        if (m_existing && !fields.contains("name") && !fields.contains("variant"))
            return;
        const QString base = requiredText(
            typed("name", m_held.family.isEmpty() ? m_held.name.left(200) : m_held.family), QObject::tr("The name"));
        const QString variant = typed("variant", m_held.family.isEmpty() ? QString() : m_held.variant);
        m_draft.fields.insert(u"name", variantName(base, variant));
        if (fields.contains("variant_of") && variant.isEmpty())
            refuse(ErrorCode::Invalid,
                   QObject::tr("Say what tells this variant from the others, such as Blue or Large."));
        const bool isAlone = variant.isEmpty() && (m_held.family.isEmpty() || fields.contains("variant"));
        if (isAlone && m_held.family.isEmpty())
            return;
        m_draft.fields.insert(u"family", isAlone ? QJsonValue() : base);
        m_draft.fields.insert(u"variant", textOrNull(variant));
        if (!isAlone)
            joinFamily(base, variant, fields.value("variant_of"));
    }

    void joinFamily(const QString &family, const QString &variant, const QString &originalId)
    {
        const Catalogue &catalogue = m_editor.catalogue();
        const std::optional<Product> original = catalogue.byId(originalId);
        if (original && original->family.isEmpty())
            m_editor.entry().update(u"products", originalId, {{"family", family}, {"position", 1}});
        if (original && original->tracksStock && !m_draft.fields.contains(u"tracks_stock"))
            m_draft.fields.insert(u"tracks_stock", true);
        for (const Product &sibling : catalogue.variantsOf(m_held.family == family ? QString() : m_held.family)) {
            if (sibling.id != m_held.id)
                m_editor.entry().update(u"products", sibling.id,
                                        {{"family", family}, {"name", variantName(family, sibling.variant)}});
        }
        qint64 last = 0;
        for (const Product &sibling : catalogue.variantsOf(family)) {
            last = std::max(last, sibling.position);
            if (sibling.id != m_held.id && variant != m_held.variant
                && sibling.variant.compare(variant, Qt::CaseInsensitive) == 0)
                refuse(ErrorCode::Invalid, QObject::tr("There is already a %1.").arg(sibling.name));
        }
        if (m_held.family.isEmpty())
            m_draft.fields.insert(u"position", last + 1);
    }

    QString freeSku() const
    {
        const QString wanted = m_draft.barcodes.value(0, skuFrom(m_draft.fields.value(u"name").toString()));
        QString sku = wanted;
        for (int number = 2; m_editor.catalogue().bySku(sku); ++number)
            sku = wanted + u'-' + QString::number(number);
        return sku;
    }

    Transaction &m_transaction;
    CatalogueEditor &m_editor;
    std::optional<Product> m_existing;
    Product m_held;
    ProductDraft m_draft;
};

} // namespace

QStringList productFieldNames()
{
    QStringList names{"name",      "price",   "description", "cost",      "unit",     "sku",
                      "category",  "tax",     "barcode",     "stock",     "barcodes", "supplier",
                      "favourite", "variant", "photo",       "modifiers", "levies"};
    for (const PlainField &field : plainProductFields())
        names << field.column.name;
    return names;
}

QString changeProduct(Transaction &transaction, CatalogueEditor &editor, const QString &productId,
                      const ProductFields &fields, const QByteArray &photo)
{
    return ProductChange(transaction, editor,
                         productId.isEmpty() ? std::nullopt : std::optional(Catalogue(transaction).onSale(productId)))
        .apply(fields, photo);
}

void putSizesInOrder(CatalogueEditor &editor, const QString &family)
{
    QList<Product> variants = editor.catalogue().variantsOf(family);
    QStringList colours;
    for (const Product &each : std::as_const(variants)) {
        const SizeAndColour parts = SizeAndColour::of(each.variant);
        if (!each.variant.isEmpty() && !sizeRank(parts.size))
            return;
        colours << parts.colour.toCaseFolded();
    }
    std::ranges::stable_sort(variants, {}, [&](const Product &each) {
        const SizeAndColour parts = SizeAndColour::of(each.variant);
        return std::pair(colours.indexOf(parts.colour.toCaseFolded()), sizeRank(parts.size));
    });
    for (qsizetype place = 0; place < variants.size(); ++place)
        editor.entry().update(u"products", variants.at(place).id, {{"position", place + 1}});
}

Result<Product> editProduct(Replica &replica, const Staff &staff, const QString &productId, const ProductFields &fields,
                            const QByteArray &photo)
{
    return replica.write([&](Transaction &transaction) {
        QString id;
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
            id = changeProduct(transaction, editor, productId, fields, photo);
            if (productId.isEmpty())
                putSizesInOrder(editor, Catalogue(transaction).onSale(id).family);
        });
        return Catalogue(transaction).onSale(id);
    });
}

Result<> deleteProduct(Replica &replica, const Staff &staff, const QString &productId)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("change products"));
        EntryWriter::record(transaction, staff.id, "catalogue",
                            [&](EntryWriter &entry) { entry.remove(u"products", productId); });
    });
}

QString skuFrom(const QString &text)
{
    static const QRegularExpression others("[^a-z0-9]+");
    // Crockford's, which has no letter that looks like a digit.
    constexpr QStringView alphabet = u"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    const QString stem = searchWords(text).remove(others).left(3).toUpper();
    // Of the whole text, so that names which start alike stay apart.
    quint64 digest = fileHash(text.simplified().toCaseFolded().toUtf8()).left(16).toULongLong(nullptr, 16);
    QString sku = stem.size() < 3 ? QString() : stem + u'-';
    for (int left = sku.isEmpty() ? 10 : 8; left > 0; --left, digest /= alphabet.size())
        sku += alphabet[qsizetype(digest % alphabet.size())];
    return sku;
}

QString longSkuFrom(const QString &text)
{
    static const QRegularExpression gaps("[^a-z0-9]+");
    constexpr qsizetype longestStem = 20;
    const QString stem = searchWords(text).replace(gaps, " ").trimmed().left(longestStem).trimmed().replace(u' ', u'-');
    const QString digest = fileHash(text.simplified().toCaseFolded().toUtf8()).left(stem.size() < 6 ? 10 : 6);
    return (stem.isEmpty() ? digest : stem + u'-' + digest).toUpper();
}

QByteArray photoType(const QByteArray &content)
{
    return content.startsWith("\xff\xd8\xff") ? "image/jpeg" : content.startsWith("\x89PNG\r\n") ? "image/png" : "";
}

} // namespace evertill
