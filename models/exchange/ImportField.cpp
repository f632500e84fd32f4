#include "models/exchange/ImportField.h"

#include "models/schema/ProductFields.h"

#include <QCoreApplication>

#include <array>

namespace evertill {

namespace {

using FieldWords = std::pair<const char *, const char *>;
constexpr size_t plainPlaces = size_t(ImportField::LastPlain) - size_t(ImportField::FirstPlain) + 1;

/// Of all but the plain fields.
constexpr std::array<FieldWords, importFieldCount - plainPlaces> fieldWords{{
    {"none", QT_TRANSLATE_NOOP("QObject", "Not imported")},
    {"name", QT_TRANSLATE_NOOP("QObject", "Name")},
    {"sku", QT_TRANSLATE_NOOP("QObject", "SKU")},
    {"barcode", QT_TRANSLATE_NOOP("QObject", "Barcode")},
    {"price", QT_TRANSLATE_NOOP("QObject", "Price")},
    {"cost", QT_TRANSLATE_NOOP("QObject", "Cost")},
    {"stock", QT_TRANSLATE_NOOP("QObject", "Stock")},
    {"tax", QT_TRANSLATE_NOOP("QObject", "Tax")},
    {"category", QT_TRANSLATE_NOOP("QObject", "Category")},
    {"supplier", QT_TRANSLATE_NOOP("QObject", "Supplier")},
    {"description", QT_TRANSLATE_NOOP("QObject", "Description")},
    {"unit", QT_TRANSLATE_NOOP("QObject", "Unit")},
    {"variant", QT_TRANSLATE_NOOP("QObject", "Variant")},
    {"tracks_stock", QT_TRANSLATE_NOOP("QObject", "Stock is counted")},
    {"on_sale", QT_TRANSLATE_NOOP("QObject", "On sale")},
    {"archived", QT_TRANSLATE_NOOP("QObject", "Archived")},
    {"sale_price", QT_TRANSLATE_NOOP("QObject", "Offer price")},
    {"sale_from", QT_TRANSLATE_NOOP("QObject", "Offer starts")},
    {"sale_until", QT_TRANSLATE_NOOP("QObject", "Offer ends")},
    {"tax_name", QT_TRANSLATE_NOOP("QObject", "Name of the tax")},
    {"tax_flag", QT_TRANSLATE_NOOP("QObject", "Bears this tax")},
    {"taxable", QT_TRANSLATE_NOOP("QObject", "Taxable")},
    {"by_weight", QT_TRANSLATE_NOOP("QObject", "Sold by weight")},
    {"favourite", QT_TRANSLATE_NOOP("QObject", "Favourite")},
    {"family", QT_TRANSLATE_NOOP("QObject", "Variant of")},
    {"group", QT_TRANSLATE_NOOP("QObject", "Groups variants")},
    {"parent", QT_TRANSLATE_NOOP("QObject", "Parent row")},
    {"row_id", QT_TRANSLATE_NOOP("QObject", "Old system's id")},
    {"row_kind", QT_TRANSLATE_NOOP("QObject", "Kind of row")},
    {"component", QT_TRANSLATE_NOOP("QObject", "Part of a bundle")},
    {"sold_at", QT_TRANSLATE_NOOP("QObject", "Sold at a location")},
    {"measure_price", QT_TRANSLATE_NOOP("QObject", "Price by weight or measure")},
    {"surcharge", QT_TRANSLATE_NOOP("QObject", "Added to the price")},
    {"discount", QT_TRANSLATE_NOOP("QObject", "Taken off the price")},
    {"discount_percent", QT_TRANSLATE_NOOP("QObject", "Percentage off")},
    {"discount_is_percent", QT_TRANSLATE_NOOP("QObject", "Discount is a percentage")},
    {"asks_price", QT_TRANSLATE_NOOP("QObject", "Price is asked for")},
    {"usual_tax", QT_TRANSLATE_NOOP("QObject", "Bears the usual tax")},
    {"has_variants", QT_TRANSLATE_NOOP("QObject", "Has variants below")},
    {"modifier", QT_TRANSLATE_NOOP("QObject", "Is a modifier")},
    {"modifier_flag", QT_TRANSLATE_NOOP("QObject", "Has this set of modifiers")},
    {"modifier_sets", QT_TRANSLATE_NOOP("QObject", "Modifiers")},
    {"first_name", QT_TRANSLATE_NOOP("QObject", "First name")},
    {"last_name", QT_TRANSLATE_NOOP("QObject", "Last name")},
    {"company", QT_TRANSLATE_NOOP("QObject", "Company")},
    {"email", QT_TRANSLATE_NOOP("QObject", "Email")},
    {"phone", QT_TRANSLATE_NOOP("QObject", "Phone")},
    {"address", QT_TRANSLATE_NOOP("QObject", "Address")},
    {"postcode", QT_TRANSLATE_NOOP("QObject", "Postcode")},
    {"city", QT_TRANSLATE_NOOP("QObject", "Town or city")},
    {"region", QT_TRANSLATE_NOOP("QObject", "State or province")},
    {"country", QT_TRANSLATE_NOOP("QObject", "Country")},
    {"tax_number", QT_TRANSLATE_NOOP("QObject", "Tax number")},
    {"note", QT_TRANSLATE_NOOP("QObject", "Note")},
    {"member_card", QT_TRANSLATE_NOOP("QObject", "Member's card")},
    {"credit_limit", QT_TRANSLATE_NOOP("QObject", "Credit limit")},
    {"owes", QT_TRANSLATE_NOOP("QObject", "Owed")},
    {"store_credit", QT_TRANSLATE_NOOP("QObject", "Store credit")},
    {"points", QT_TRANSLATE_NOOP("QObject", "Points")},
    {"code", QT_TRANSLATE_NOOP("QObject", "The card's code")},
    {"balance", QT_TRANSLATE_NOOP("QObject", "Balance")},
    {"expires_on", QT_TRANSLATE_NOOP("QObject", "Good until")},
}};

/// Its key and its untranslated label. Empty for a plain field's place that is not in use.
std::pair<QString, const char *> wordsOf(ImportField field)
{
    if (field < ImportField::FirstPlain || field > ImportField::LastPlain)
        return fieldWords.at(size_t(field) - (field > ImportField::LastPlain ? plainPlaces : 0));
    const PlainField plain = plainProductFields().value(int(field) - int(ImportField::FirstPlain), {{}, "", nullptr});
    return {plain.column.name, plain.labelText};
}

} // namespace

ImportField plainImportField(qsizetype index)
{
    Q_ASSERT(size_t(index) < plainPlaces);
    return ImportField(int(ImportField::FirstPlain) + index);
}

QString fieldKey(ImportField field)
{
    return wordsOf(field).first;
}

ImportField parseFieldKey(const QString &key)
{
    for (size_t index = 0; index < importFieldCount && !key.isEmpty(); ++index) {
        if (fieldKey(ImportField(index)) == key)
            return ImportField(index);
    }
    return ImportField::None;
}

QString fieldLabel(ImportField field)
{
    return QObject::tr(wordsOf(field).second);
}

QList<ImportField> fieldsOf(ImportKind kind)
{
    QList<ImportField> fields;
    for (size_t index = 0; index < importFieldCount; ++index) {
        const auto field = ImportField(index);
        const ImportKind own = field >= ImportField::CardCode    ? ImportKind::GiftCards
                               : field >= ImportField::FirstName ? ImportKind::Customers
                                                                 : ImportKind::Products;
        if (field == ImportField::None
            || (field == ImportField::Name ? kind != ImportKind::GiftCards : own == kind && !fieldKey(field).isEmpty()))
            fields << field;
    }
    return fields;
}

bool takesSeveral(ImportField field)
{
    using enum ImportField;
    return QList{Barcode, Variant, Tax, TaxName, TaxFlag, OnSale, SoldAt, ModifierFlag, Address}.contains(field);
}

} // namespace evertill
