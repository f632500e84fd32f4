#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/selling/Printer.h"
#include "models/shop/staff/Staff.h"
#include "models/views/common/LineListModel.h"
#include "models/views/common/SlowWork.h"

namespace evertill {

/// The back office's list of products, the chosen one's details, and what is done to all that are listed.
class CatalogueController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::LineListModel *products READ products CONSTANT)
    Q_PROPERTY(evertill::LineListModel *history READ history CONSTANT)
    Q_PROPERTY(evertill::LineListModel *variants READ variants CONSTANT)
    Q_PROPERTY(evertill::SlowWork *work READ work CONSTANT)
    Q_PROPERTY(QString search READ search WRITE setSearch NOTIFY filterChanged)
    /// "All categories" comes first.
    Q_PROPERTY(QList<QString> categories MEMBER m_categoryNames NOTIFY filterChanged)
    Q_PROPERTY(int category READ category WRITE setCategory NOTIFY filterChanged)
    /// Of the chosen product: a fact a line, and its photo's hash.
    Q_PROPERTY(QString facts MEMBER m_facts NOTIFY detailsChanged)
    Q_PROPERTY(QString photo MEMBER m_photo NOTIFY detailsChanged)

public:
    CatalogueController(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer,
                        SlowWork &work);

    LineListModel *products() { return &m_products; }
    LineListModel *history() { return &m_history; }
    LineListModel *variants() { return &m_variants; }
    SlowWork *work() { return &m_work; }
    const Catalogue::Filter &filter() const { return m_filter; }
    QString search() const { return m_filter.text; }
    void setSearch(const QString &text);
    int category() const { return std::max(0, int(m_categoryIds.indexOf(m_filter.categoryId))); }
    void setCategory(int index);

    /// "Products in Bakery: 8"
    Q_INVOKABLE QString describeListed() const;
    /// To those of the listed products that have none.
    Q_INVOKABLE void giveBarcodes();
    /// With a day in `since`, only for the prices that have changed from then on.
    Q_INVOKABLE void writeLabels(const QString &path, bool onlyChosen, bool onLetterPaper, const QString &since,
                                 bool showsUnitPrice);
    Q_INVOKABLE void moveVariant(int step);
    /// Finds the product that a scanner's code names.
    Q_INVOKABLE void scan(const QString &code);

    void refresh();
    /// Brings it into the list, and chooses it.
    void reveal(const QString &productId);

signals:
    void filterChanged();
    void detailsChanged();

private:
    void describeChosen();

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Printer &m_printer;
    SlowWork &m_work;
    Catalogue::Filter m_filter;
    QStringList m_categoryIds;
    QStringList m_categoryNames;
    QString m_describedId;
    QString m_facts;
    QString m_photo;
    LineListModel m_products;
    LineListModel m_history;
    LineListModel m_variants;
};

} // namespace evertill
