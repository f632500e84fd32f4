#pragma once

#include "models/views/CategoryListModel.h"
#include "models/views/ImportController.h"
#include "models/views/ProductListModel.h"
#include "models/views/RefundModel.h"
#include "models/views/SaleController.h"
#include "models/views/SalesListModel.h"
#include "models/views/ScaleSettings.h"
#include "models/views/SyncController.h"

namespace evertill {

/// All that a signed-in person works with. It keeps the lists fresh after a sale, an import or a sync.
class Counter : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by AppFlow")
    Q_PROPERTY(QString staffName READ staffName CONSTANT)
    Q_PROPERTY(evertill::ProductListModel *products READ products CONSTANT)
    Q_PROPERTY(evertill::CategoryListModel *categories READ categories CONSTANT)
    Q_PROPERTY(evertill::SaleController *sale READ sale CONSTANT)
    Q_PROPERTY(evertill::SalesListModel *sales READ sales CONSTANT)
    Q_PROPERTY(evertill::RefundModel *refund READ refund CONSTANT)
    Q_PROPERTY(evertill::ImportController *importer READ importer CONSTANT)
    Q_PROPERTY(evertill::ScaleSettings *scales READ scales CONSTANT)
    Q_PROPERTY(evertill::SyncController *sync READ sync CONSTANT)

public:
    /// Brings back the open basket. Throws a Refusal if that cannot be read.
    Counter(Replica &replica, const ShopProfile &shop, Staff staff, SyncController &sync);

    QString staffName() const { return m_staff.name; }
    ProductListModel *products() { return &m_products; }
    CategoryListModel *categories() { return &m_categories; }
    SaleController *sale() { return &m_sale; }
    SalesListModel *sales() { return &m_sales; }
    RefundModel *refund() { return &m_refund; }
    ImportController *importer() { return &m_importer; }
    ScaleSettings *scales() { return &m_scales; }
    SyncController *sync() { return &m_sync; }

signals:
    void refunded();

private:
    void refresh(const QSet<QString> &tables);

    Staff m_staff;
    SyncController &m_sync;
    ProductListModel m_products;
    CategoryListModel m_categories;
    SaleController m_sale;
    SalesListModel m_sales;
    RefundModel m_refund;
    ImportController m_importer;
    ScaleSettings m_scales;
};

} // namespace evertill
