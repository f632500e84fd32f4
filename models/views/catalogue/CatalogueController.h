#pragma once

#include "models/shop/selling/Printer.h"
#include "models/views/catalogue/ProductTable.h"
#include "models/views/common/LineListModel.h"
#include "models/views/common/SlowWork.h"

namespace evertill {

/// The details of the product that is chosen in the back office's table, and what is done to many at once.
class CatalogueController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::ProductTable *products READ products CONSTANT)
    Q_PROPERTY(evertill::LineListModel *history READ history CONSTANT)
    Q_PROPERTY(evertill::LineListModel *variants READ variants CONSTANT)
    Q_PROPERTY(evertill::SlowWork *work READ work CONSTANT)
    Q_PROPERTY(QString chosenId MEMBER m_describedId NOTIFY detailsChanged)
    Q_PROPERTY(QString chosenName MEMBER m_name NOTIFY detailsChanged)
    Q_PROPERTY(QString facts MEMBER m_facts NOTIFY detailsChanged)
    /// Its photo's hash.
    Q_PROPERTY(QString photo MEMBER m_photo NOTIFY detailsChanged)

public:
    CatalogueController(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer,
                        SlowWork &work);

    ProductTable *products() { return &m_products; }
    LineListModel *history() { return &m_history; }
    LineListModel *variants() { return &m_variants; }
    SlowWork *work() { return &m_work; }
    Catalogue::Filter filter() const { return m_products.filter(); }

    // These are for the ticked products, or else all that match.
    /// "Products in Bakery: 8"
    Q_INVOKABLE QString describeListed() const;
    /// Ticks outlast a search, so those products may be out of sight.
    Q_INVOKABLE QString nameTicked() const;
    /// One field of editProduct(), as someone typed it.
    Q_INVOKABLE void editListed(const QString &field, const QString &typed);
    /// To those that have none.
    Q_INVOKABLE void giveBarcodes();
    /// With a day in `since`, only for the prices that have changed from then on.
    Q_INVOKABLE void writeLabels(const QString &path, bool onlyChosen, bool onLetterPaper, const QString &since,
                                 bool showsUnitPrice);

    Q_INVOKABLE void deleteTicked();
    Q_INVOKABLE void moveVariant(int step);
    /// Finds the product that a scanner's code names.
    Q_INVOKABLE void scan(const QString &code);

signals:
    void detailsChanged();

private:
    void describeChosen();

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Printer &m_printer;
    SlowWork &m_work;
    QString m_describedId;
    QString m_name;
    QString m_facts;
    QString m_photo;
    ProductTable m_products;
    LineListModel m_history;
    LineListModel m_variants;
};

} // namespace evertill
