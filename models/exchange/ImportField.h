#pragma once

#include <QList>
#include <QString>

namespace evertill {

enum class ImportKind { Products, Customers, GiftCards };

/// What a column of a file holds.
enum class ImportField {
    None,
    Name,
    Sku,
    Barcode,
    Price,
    Cost,
    Stock,
    Tax,
    Category,
    Supplier,
    Description,
    Unit,
    Variant,
    FirstPlain, ///< From here on, one for each of plainProductFields().
    LastPlain = FirstPlain + 31,
    TracksStock,
    OnSale,
    Archived,
    SalePrice,
    SaleFrom,
    SaleUntil,
    TaxName,
    TaxFlag, ///< Yes or no, for the rate in its heading.
    Taxable,
    ByWeight,
    Favourite,
    Family,
    Group,  ///< Rows that share it are variants, and take from the first what they lack.
    Parent, ///< The SKU or "id:<RowId>" of the row that a variant takes from.
    RowId,
    RowKind,
    Component,    ///< Of a bundle.
    SoldAt,       ///< One for each location. A product is on sale if any says so.
    MeasurePrice, ///< For a kilo or the like. It counts only in a row with no other price.
    Surcharge,
    Discount,
    DiscountPercent,
    DiscountIsPercent,
    AsksPrice,
    UsualTax,    ///< Yes for the taxes that the file or the shop has as its usual ones.
    HasVariants, ///< A row that says this and has no price is the parent of the variants below it.
    Modifier,
    ModifierFlag, ///< Yes or no, for the set that its heading names.
    ModifierSets, ///< Their names, with "|" between.
    FirstName,
    LastName,
    Company,
    Email,
    Phone,
    Address,
    Postcode,
    City,
    Region,
    Country,
    TaxNumber,
    Note,
    MemberCard,
    CreditLimit,
    Owes,
    StoreCredit,
    Points,
    CardCode,
    CardBalance,
    CardExpiry,
};
constexpr size_t importFieldCount = size_t(ImportField::CardExpiry) + 1;

/// For that one of plainProductFields().
ImportField plainImportField(qsizetype index);

/// As in the files that describe formats, and on the command line: "sale_price".
QString fieldKey(ImportField field);
/// None for an unknown key.
ImportField parseFieldKey(const QString &key);
QString fieldLabel(ImportField field);
/// None comes first.
QList<ImportField> fieldsOf(ImportKind kind);
/// Every column of such a field counts. Of any other, the first that is not empty does.
bool takesSeveral(ImportField field);

} // namespace evertill
