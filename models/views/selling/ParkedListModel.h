#pragma once

#include "models/shop/selling/OpenBasket.h"
#include "models/views/selling/SaleController.h"

#include <QTimer>

namespace evertill {

/// The baskets that have been set aside on this till, newest first; and then those on the tills that it shares with.
class ParkedListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(int count READ rowCount NOTIFY refreshed)
    /// Of those on this till.
    Q_PROPERTY(int ownCount READ ownCount NOTIFY refreshed)
    /// For another till to hand a basket over.
    Q_PROPERTY(bool isWaiting READ isWaiting NOTIFY waitingChanged)

public:
    ParkedListModel(Replica &replica, const ShopProfile &shop, SaleController &sale);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_baskets.size()); }

    bool isWaiting() const { return !m_ticket.isEmpty(); }
    int ownCount() const { return int(std::ranges::count(m_baskets, true, &Shown::isOwn)); }

    Q_INVOKABLE void park();
    /// Whatever is in the basket is parked in its place.
    Q_INVOKABLE void recall(int row);

signals:
    void refreshed();
    void waitingChanged();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Shown
    {
        QString saleId;
        QStringList roles;
        bool isOwn = true;

        bool operator==(const Shown &) const = default;
    };

    void refresh();
    Shown describe(Transaction &transaction, const ParkedBasket &parked, const QString &till) const;
    void followHandover();

    Replica &m_replica;
    const ShopProfile &m_shop;
    SaleController &m_sale;
    QList<Shown> m_baskets;
    /// Of the basket that has been asked of another till, and the basket that was on the screen then.
    QString m_ticket;
    Basket m_askedBeside;
    QTimer m_patience;
};

} // namespace evertill
