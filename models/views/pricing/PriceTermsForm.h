#pragma once

#include "models/shop/catalogue/PriceRows.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/common/ShopProfile.h"

#include <QObject>
#include <QtQmlIntegration/qqmlintegration.h>

namespace evertill {

/// Where, for whom and when a price is to hold, as it is typed.
class PriceTermsForm : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by a controller")
    /// "All stores" comes first. Empty in a shop that has one.
    Q_PROPERTY(QList<QString> stores READ stores NOTIFY changed)
    Q_PROPERTY(int store MEMBER m_store NOTIFY changed)
    Q_PROPERTY(QString group MEMBER m_group NOTIFY changed)
    Q_PROPERTY(QString fromQuantity MEMBER m_fromQuantity NOTIFY changed)
    Q_PROPERTY(QString starts MEMBER m_starts NOTIFY changed)
    Q_PROPERTY(QString ends MEMBER m_ends NOTIFY changed)
    /// Today, as a day is typed.
    Q_PROPERTY(QString dayHint READ dayHint NOTIFY changed)

public:
    PriceTermsForm(Replica &replica, const ShopProfile &shop) : m_replica(replica), m_shop(shop) {}

    QStringList stores() const;
    QString dayHint() const;
    void load(const PriceTerms &terms);
    /// Throws a Refusal.
    PriceTerms terms() const;

signals:
    void changed();

private:
    QDate today() const { return m_shop.localTime(m_replica.environment().clock.now()).date(); }

    Replica &m_replica;
    const ShopProfile &m_shop;
    QList<ListLine> m_stores;
    int m_store = 0;
    QString m_group;
    QString m_fromQuantity;
    QString m_starts;
    QString m_ends;
};

} // namespace evertill
