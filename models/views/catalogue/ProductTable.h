#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/staff/Staff.h"
#include "models/views/common/LatestTask.h"
#include "models/views/tables/TableModel.h"

namespace evertill {

/// The back office's table of products, with its search and filters. It reads a page at a time, and nothing while it is
/// not showing. An order that no index gives is worked out off the window's thread.
class ProductTable : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by CatalogueController")
    Q_PROPERTY(evertill::TableModel *table READ table CONSTANT)
    Q_PROPERTY(bool showing MEMBER m_isShowing NOTIFY showingChanged)
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY choicesChanged)
    // Places in the three lists below, each of which starts with "All …"; and a Catalogue::Narrowing::Stock.
    Q_PROPERTY(int category MEMBER m_category WRITE setCategory NOTIFY choicesChanged)
    Q_PROPERTY(int brand MEMBER m_brand WRITE setBrand NOTIFY choicesChanged)
    Q_PROPERTY(int supplier MEMBER m_supplier WRITE setSupplier NOTIFY choicesChanged)
    Q_PROPERTY(int stock MEMBER m_stock WRITE setStock NOTIFY choicesChanged)
    Q_PROPERTY(QList<QString> categories READ categories NOTIFY choicesChanged)
    Q_PROPERTY(QList<QString> brands READ brands NOTIFY choicesChanged)
    Q_PROPERTY(QList<QString> suppliers READ suppliers NOTIFY choicesChanged)
    Q_PROPERTY(bool isNarrowed READ isNarrowed NOTIFY choicesChanged)
    Q_PROPERTY(bool busy READ busy NOTIFY busyChanged)

public:
    ProductTable(Replica &replica, const ShopProfile &shop, const Staff &staff);

    TableModel *table() { return &m_table; }
    QStringList categories() const { return titlesOf(m_categories); }
    QString categoryName() const { return m_categories.value(m_category).title; }
    QStringList brands() const { return titlesOf(m_brands); }
    QStringList suppliers() const { return titlesOf(m_suppliers); }
    void setSearch(const QString &text);
    void setCategory(int place) { narrow(m_category, place); }
    void setBrand(int place) { narrow(m_brand, place); }
    void setSupplier(int place) { narrow(m_supplier, place); }
    void setStock(int place) { narrow(m_stock, place); }
    bool isNarrowed() const { return !m_search.isEmpty() || m_category + m_brand + m_supplier + m_stock > 0; }
    bool busy() const { return m_ordering.isRunning(); }
    /// For a family's row, its first variant.
    QString chosenId() const;
    /// The ticked products, or else all that match.
    Catalogue::Filter filter() const;
    /// Some of those, with no more reading.
    QStringList firstIds() const;

    Q_INVOKABLE void fold(int row);
    /// Takes the filters away, and searches for that.
    void showOnly(const QString &search);
    /// Brings it into the table, and chooses it.
    void reveal(const QString &productId);
    void refresh();

signals:
    void showingChanged();
    void choicesChanged();
    void busyChanged();
    void failed(const QString &message);

private:
    Catalogue::Filter listing() const;
    void narrow(int &choice, int place);
    void restart();
    void readChoices(Transaction &transaction);
    void edit(const QString &key, const QString &column, const QString &text);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    bool m_isShowing = false;
    QString m_search;
    int m_category = 0;
    int m_brand = 0;
    int m_supplier = 0;
    int m_stock = 0;
    QList<ListLine> m_categories;
    QList<ListLine> m_brands;
    QList<ListLine> m_suppliers;
    Catalogue::Order m_order;
    qsizetype m_pages = 1;
    /// Of a slow order. Rows keep those places until it is asked for again.
    QStringList m_orderedIds;
    QSet<QString> m_unfolded;
    TableModel m_table;
    LatestTask m_ordering;
};

} // namespace evertill
