#pragma once

#include "models/shop/catalogue/Product.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/common/ShopProfile.h"

#include <QDate>

namespace evertill {

struct Category
{
    QString id;
    QString name;

    bool operator==(const Category &) const = default;
};

/// "£14.50/kg", or "Ask price".
QString priceInWords(const Product &product, const MoneyFormat &format);
/// Empty if its stock is not counted.
QString stockInWords(const Product &product, const MoneyFormat &format);
/// "T-shirt - Blue"
QString variantName(const QString &family, const QString &variant);
/// The name of a product's category, supplier or the like. Empty if there is none, or it has been deleted.
QString liveRecordName(Transaction &transaction, QStringView table, const QString &id);

/// Finds the products on sale. Unless it says otherwise, a look-up goes by an index, so none slows as the catalogue
/// grows.
class Catalogue
{
public:
    static constexpr qsizetype pageSize = 96;

    /// Stands for a category's id.
    static constexpr auto favourites = "favourites";
    /// With a page's id after it, this stands for a category's id too.
    static constexpr QStringView keyPage = u"keys/";

    /// The back office's filters. They hold while there is text, too.
    struct Narrowing
    {
        enum class Stock { Any, Low, Out, NotCounted };

        QString categoryId;
        QString brand;
        QString supplierId;
        Stock stock = Stock::Any;

        bool operator==(const Narrowing &) const = default;
    };

    struct Order
    {
        /// For a search, Usual is the best match first; and otherwise by name.
        enum class By { Usual, Name, Sku, Brand, Category, Supplier, Price, Cost, Stock };

        By by = By::Usual;
        bool isDescending = false;
        /// For By::Stock.
        QString storeId;
    };

    struct Filter
    {
        /// Starts or parts of words of the name or SKU, in any order, case and accents aside; or a barcode, or its end.
        QString text;
        /// Ignored while there is text.
        QString categoryId;
        /// Browsing shows only the first of each family.
        bool foldsVariants = false;
        /// For forEach() on behalf of a change that nobody previews, where "tea" must not reach "Steak".
        bool isByWordStarts = false;
        Narrowing narrowing;
        /// If there are any, exactly these, whatever else it says.
        QStringList ids;
    };

    explicit Catalogue(Transaction &transaction);

    /// By the store's calendar, which prices go by.
    QDate today() const;

    std::optional<Product> byId(const QString &id) const;
    /// As byId(), but refuses one that is no longer on sale.
    Product onSale(const QString &id) const;
    /// Exactly that SKU, case included.
    std::optional<Product> bySku(const QString &sku) const;
    /// Nothing unless exactly one has that name.
    std::optional<Product> byName(const QString &name) const;
    /// In any of its spellings, an exact match first.
    std::optional<Product> byBarcode(const QString &code) const;
    /// A barcode, or else a SKU in any case.
    std::optional<Product> byCode(const QString &code) const;

    /// Refuses one that a product on sale has.
    void checkSkuIsFree(const QString &sku) const;

    struct Page
    {
        QList<Product> products;
        bool more = false;
    };
    /// Browsing goes by name. A search puts its best matches first within its first page.
    Page page(const Filter &filter, qsizetype index) const;
    /// Every match, without holding them all in memory.
    void forEach(const Filter &filter, const std::function<void(const Product &)> &visit) const;
    // These three are in CatalogueOrder.cpp.
    /// Whether orderedIds() goes by an index. Otherwise it may read the whole catalogue.
    static bool isQuick(const Filter &filter, const Order &order);
    /// Of the first matches. With `foldsVariants`, only the first that each family has among them.
    QStringList orderedIds(const Filter &filter, const Order &order, qsizetype count) const;
    QStringList brands() const;
    QList<Product> variantsOf(const QString &family) const;
    /// Those at or below their reorder level, or else at or below none, by name. This one reads the whole catalogue.
    QList<Product> lowOnStock(qsizetype count) const;

    QStringList barcodes(const QString &productId) const;
    Quantity stockInAllStores(const QString &productId) const;
    /// As of this till's last sync.
    Quantity stockIn(const QString &storeId, const QString &productId) const;
    QList<Category> categories() const;
    /// Those that have any keys, in their order. Their ids start with `keyPage`.
    QList<Category> keyPages() const;
    /// Whether that category or page still exists; or, for `favourites`, whether there are any.
    bool hasShelf(const QString &categoryId) const;
    qint64 count(const Filter &filter) const;
    /// The first of the matches, for a list.
    QList<ListLine> lines(const Filter &filter, qsizetype count) const;
    /// By rate. Those with one name and rate count once.
    QList<Tax> taxes() const;
    /// Those of taxes() that a new item most likely bears: the shop's default, or else what most products do.
    QStringList likelyTaxIds() const;
    bool isEmpty() const;

    // These two, and the helpers for them, are in CatalogueLines.cpp.
    /// One of `product` for a basket, at `price` or else at its own, with its deposit and its levies.
    BasketLine lineFor(const Product &product, std::optional<UnitPrice> price = std::nullopt) const;
    /// One of something that is no product and has no stock. Without `taxIds` it bears the shop's default taxes.
    BasketLine miscellaneousLine(const QString &name, UnitPrice price, const std::optional<QStringList> &taxIds,
                                 const QString &categoryId = {}) const;

private:
    void visitWhere(const QString &source, const QVariantList &values,
                    const std::function<void(const Product &)> &visit) const;
    QList<Product> select(const QString &source, const QVariantList &values) const;
    /// Adds to `values`.
    QString browsing(const Filter &filter, QVariantList &values) const;
    /// What sorts that category by name, or all products, without reading more than a few thousand.
    QString indexedName(const QString &categoryId) const;
    /// Conditions that each start with AND. It adds to `values` too.
    static QString narrowed(const Narrowing &narrowing, QVariantList &values);
    // These three are in CatalogueSearch.cpp.
    QString matching(const QString &text, QVariantList &values) const;
    Page search(const QString &text, qsizetype index) const;
    void forEachMatch(const Filter &filter, const std::function<void(const Product &)> &visit) const;
    QList<Tax> taxesOf(const Product &product) const;
    QList<LineExtra> leviesOf(const Product &product) const;

    Transaction &m_transaction;
    QString m_storeId;
    mutable QDate m_today;
};

} // namespace evertill
