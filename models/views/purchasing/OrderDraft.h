#pragma once

#include "models/shop/purchasing/SuggestedOrder.h"
#include "models/shop/stock/StockJob.h"
#include "models/views/common/LatestTask.h"
#include "models/views/staff/Session.h"
#include "models/views/tables/TableModel.h"

namespace evertill {

/// What one store should order from one supplier. What a person types over the suggestion is kept on this till until
/// the order is placed.
class OrderDraft : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::TableModel *table READ table CONSTANT)
    Q_PROPERTY(QList<QString> suppliers READ suppliers NOTIFY changed)
    Q_PROPERTY(QList<QString> stores READ stores NOTIFY changed)
    Q_PROPERTY(int supplier MEMBER m_supplier NOTIFY asked)
    Q_PROPERTY(int store MEMBER m_store NOTIFY asked)
    Q_PROPERTY(bool listsAll MEMBER m_listsAll NOTIFY filtered)
    /// How many products it would order.
    Q_PROPERTY(int size READ size NOTIFY changed)
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    OrderDraft(Replica &replica, const ShopProfile &shop, Session &session);

    TableModel *table() { return &m_table; }
    QStringList suppliers() const;
    QStringList stores() const;
    int size() const { return int(m_lines.size()); }
    bool busy() const { return m_task.isRunning(); }

    /// For when the page opens.
    Q_INVOKABLE void begin();
    /// Forgets what has been typed over the suggestion.
    Q_INVOKABLE void reset();
    Q_INVOKABLE void place(const QString &note);

signals:
    void asked();
    void filtered();
    void changed();
    void placed(const QString &orderId);

private:
    QString storeId() const { return m_stores.value(m_store).key; }
    void suggest();
    void edit(const QString &productId, const QString &column, const QString &number);
    void forgetTyped(StockJob &job) const;
    void show();

    Replica &m_replica;
    const ShopProfile &m_shop;
    Session &m_session;
    QList<ListLine> m_suppliers;
    QList<ListLine> m_stores;
    int m_supplier = 0;
    int m_store = 0;
    bool m_listsAll = true;
    QList<Need> m_needs;
    QList<StockLine> m_lines;
    /// What the suggestion lacks.
    QString m_caveat;
    QString m_problem;
    TableModel m_table;
    LatestTask m_task;
};

} // namespace evertill
