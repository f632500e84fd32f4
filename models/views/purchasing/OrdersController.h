#pragma once

#include "models/shop/purchasing/PurchaseOrders.h"
#include "models/shop/selling/Printer.h"
#include "models/views/catalogue/Exporter.h"

namespace evertill {

/// The purchase orders of all stores, and the lines of the chosen one.
class OrdersController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    /// It reads nothing while this is unset.
    Q_PROPERTY(bool showing MEMBER m_isShowing NOTIFY showingChanged)
    Q_PROPERTY(evertill::TableModel *orders READ orders CONSTANT)
    Q_PROPERTY(evertill::TableModel *lines READ lines CONSTANT)
    Q_PROPERTY(QString number READ number NOTIFY changed)
    Q_PROPERTY(bool isOpen READ isOpen NOTIFY changed)
    /// It is open, and for this store.
    Q_PROPERTY(bool canReceive READ canReceive NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    OrdersController(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer,
                     Exporter &exporter);

    TableModel *orders() { return &m_orders; }
    TableModel *lines() { return &m_lines; }
    QString number() const { return m_chosen.number; }
    bool isOpen() const { return m_chosen.isOpen(); }
    bool canReceive() const { return isOpen() && m_chosen.storeId == m_shop.storeId; }

    /// Chooses it when the list is next read.
    void aimAt(const QString &orderId) { m_orders.aimAt(orderId); }
    /// Expects nothing more of the chosen one.
    Q_INVOKABLE void closeChosen();
    /// A PDF, or else a spreadsheet.
    Q_INVOKABLE void save(const QString &path, bool asPdf);
    void refresh();

signals:
    void showingChanged();
    void changed();

private:
    void describeChosen();

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Printer &m_printer;
    Exporter &m_exporter;
    bool m_isShowing = false;
    QList<PurchaseOrder> m_listed;
    PurchaseOrder m_chosen;
    QString m_problem;
    TableModel m_orders;
    TableModel m_lines;
};

} // namespace evertill
