#pragma once

#include "models/shop/ShopProfile.h"

namespace evertill {

struct Product
{
    QString id;
    QString sku;
    QString name;
    QString description;
    QString unit;
    QString categoryId;
    /// Without one, the cashier is asked.
    std::optional<UnitPrice> price;
    std::optional<UnitPrice> cost;
    /// Without any, the shop's default taxes apply.
    std::optional<QStringList> taxIds;
    bool tracksStock = false;
    /// In this store: the server's level, plus this till's movements that it does not include yet.
    Quantity stock;

    bool operator==(const Product &) const = default;
};

struct Category
{
    QString id;
    QString name;

    bool operator==(const Category &) const = default;
};

/// Finds the products on sale. Every look-up goes by an index, so none slows as the catalogue grows.
class Catalogue
{
public:
    static constexpr qsizetype pageSize = 96;

    struct Filter
    {
        /// The starts of words of the name or SKU, in any order, case and accents aside; or a whole barcode.
        QString text;
        /// Ignored while there is text.
        QString categoryId;
    };

    explicit Catalogue(Transaction &transaction);

    std::optional<Product> byId(const QString &id) const;
    /// Exactly that SKU, case included.
    std::optional<Product> bySku(const QString &sku) const;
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
    void forEach(const QString &text, const std::function<void(const Product &)> &visit) const;

    QStringList barcodes(const QString &productId) const;
    Quantity stockInAllStores(const QString &productId) const;
    QList<Category> categories() const;
    /// By rate. Those with one name and rate count once.
    QList<Tax> taxes() const;
    /// Those of taxes() that a new item most likely bears: the shop's default, or else what most products do.
    QStringList likelyTaxIds() const;
    bool isEmpty() const;

    /// One of `product` for a basket, at `price` or else at its own.
    BasketLine lineFor(const Product &product, std::optional<UnitPrice> price = std::nullopt) const;
    /// One of something that is no product and has no stock. Without `taxIds` it bears the shop's default taxes.
    BasketLine miscellaneousLine(const QString &name, UnitPrice price, const std::optional<QStringList> &taxIds) const;

private:
    void visitWhere(const QString &source, const QVariantList &values,
                    const std::function<void(const Product &)> &visit) const;
    QList<Product> select(const QString &source, const QVariantList &values) const;
    Page search(const QString &text, qsizetype index) const;
    QList<Tax> taxesOf(const Product &product) const;

    Transaction &m_transaction;
    QString m_storeId;
};

} // namespace evertill
