#include "models/exchange/ImportField.h"

#include <QCoreApplication>

#include <array>

namespace evertill {

namespace {

constexpr std::array<std::pair<const char *, const char *>, importFieldCount> fieldWords{{
    {"none", QT_TR_NOOP("Not imported")},
    {"name", QT_TR_NOOP("Name")},
    {"sku", QT_TR_NOOP("SKU")},
    {"barcode", QT_TR_NOOP("Barcode")},
    {"price", QT_TR_NOOP("Price")},
    {"cost", QT_TR_NOOP("Cost")},
    {"stock", QT_TR_NOOP("Stock")},
    {"tax", QT_TR_NOOP("Tax")},
    {"category", QT_TR_NOOP("Category")},
    {"supplier", QT_TR_NOOP("Supplier")},
    {"description", QT_TR_NOOP("Description")},
    {"unit", QT_TR_NOOP("Unit")},
    {"variant", QT_TR_NOOP("Variant")},
    {"reorder_level", QT_TR_NOOP("Reorder level")},
    {"tracks_stock", QT_TR_NOOP("Stock is counted")},
    {"on_sale", QT_TR_NOOP("On sale")},
    {"archived", QT_TR_NOOP("Archived")},
    {"sale_price", QT_TR_NOOP("Offer price")},
    {"sale_from", QT_TR_NOOP("Offer starts")},
    {"sale_until", QT_TR_NOOP("Offer ends")},
    {"tax_name", QT_TR_NOOP("Name of the tax")},
    {"tax_flag", QT_TR_NOOP("Bears this tax")},
    {"taxable", QT_TR_NOOP("Taxable")},
    {"by_weight", QT_TR_NOOP("Sold by weight")},
    {"favourite", QT_TR_NOOP("Favourite")},
    {"family", QT_TR_NOOP("Variant of")},
    {"group", QT_TR_NOOP("Groups variants")},
    {"parent", QT_TR_NOOP("Parent row")},
    {"row_id", QT_TR_NOOP("Old system's id")},
    {"row_kind", QT_TR_NOOP("Kind of row")},
    {"component", QT_TR_NOOP("Part of a bundle")},
    {"sold_at", QT_TR_NOOP("Sold at a location")},
    {"first_name", QT_TR_NOOP("First name")},
    {"last_name", QT_TR_NOOP("Last name")},
    {"company", QT_TR_NOOP("Company")},
    {"email", QT_TR_NOOP("Email")},
    {"phone", QT_TR_NOOP("Phone")},
    {"note", QT_TR_NOOP("Note")},
}};

} // namespace

QString fieldKey(ImportField field)
{
    return fieldWords.at(size_t(field)).first;
}

ImportField parseFieldKey(const QString &key)
{
    const auto *const found = std::ranges::find_if(fieldWords, [&](const auto &words) { return key == words.first; });
    return found == fieldWords.end() ? ImportField::None : ImportField(found - fieldWords.begin());
}

QString fieldLabel(ImportField field)
{
    return QObject::tr(fieldWords.at(size_t(field)).second);
}

QList<ImportField> fieldsOf(ImportKind kind)
{
    QList<ImportField> fields;
    for (size_t index = 0; index < importFieldCount; ++index) {
        const auto field = ImportField(index);
        if (field <= ImportField::Name || (field >= ImportField::FirstName) == (kind == ImportKind::Customers))
            fields << field;
    }
    return fields;
}

bool takesSeveral(ImportField field)
{
    using enum ImportField;
    return QList{Barcode, Variant, Tax, TaxName, TaxFlag, OnSale, SoldAt}.contains(field);
}

} // namespace evertill
