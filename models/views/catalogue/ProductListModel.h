#pragma once

#include "models/retail/Multiplier.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/views/common/RowListModel.h"

namespace evertill {

/// The products that match the search or the category, fetched a page at a time as the view scrolls.
class ProductListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QString search READ search WRITE setSearch NOTIFY filterChanged)
    /// False if `search` holds no more than a multiplier.
    Q_PROPERTY(bool isSearching READ isSearching NOTIFY filterChanged)
    Q_PROPERTY(QString categoryId READ categoryId WRITE setCategoryId NOTIFY filterChanged)
    Q_PROPERTY(bool catalogueIsEmpty READ catalogueIsEmpty NOTIFY refreshed)

public:
    ProductListModel(Replica &replica, MoneyFormat format);

    QString search() const { return m_typed.prefix + m_typed.rest; }
    void setSearch(const QString &text) { setFilter(text, m_filter.categoryId); }
    bool isSearching() const { return !m_filter.text.isEmpty(); }
    qint64 times() const { return m_typed.times; }
    QString categoryId() const { return m_filter.categoryId; }
    void setCategoryId(const QString &id) { setFilter(m_typed.prefix, id); }
    /// The first page of quick keys, or else the favourites, or else all.
    void showFirstShelf();
    void setFormat(const MoneyFormat &format);
    bool catalogueIsEmpty() const { return m_catalogueIsEmpty; }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_products.size());
    }
    bool canFetchMore(const QModelIndex &parent) const override { return !parent.isValid() && m_more; }
    void fetchMore(const QModelIndex &parent) override;

    /// Each with its "productId", "name", "price" and "stock".
    Q_INVOKABLE QVariantList variantsOf(const QString &productId) const;

    /// Reads the fetched pages again.
    void refresh();

signals:
    void filterChanged();
    void refreshed();
    void failed(const QString &message);

protected:
    QVariant valueAt(int row, int role) const override;

private:
    void setFilter(const QString &typed, const QString &categoryId);
    /// Which of the rows that are shown is the same row as a new one. Giving a tile other words is several times
    /// quicker than making a tile, but a sync must not change the product under a finger.
    enum class Match { ById, ByPlace };

    void load(qsizetype firstPage, qsizetype pages, Match match = Match::ById);

    Replica &m_replica;
    MoneyFormat m_format;
    Multiplied m_typed;
    Catalogue::Filter m_filter{.foldsVariants = true};
    QList<Product> m_products;
    /// Each category's row in CategoryListModel, which gives it its colour.
    QHash<QString, int> m_categoryNumbers;
    qsizetype m_pages = 1;
    bool m_more = false;
    bool m_catalogueIsEmpty = false;
};

} // namespace evertill
