#pragma once

#include "models/shop/ProductEdits.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Changes or deletes one product from the sale screen.
class ProductEditor : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")

public:
    ProductEditor(Replica &replica, const ShopProfile &shop, const Staff &staff)
        : m_replica(replica), m_shop(shop), m_staff(staff)
    {}

    /// Its "name", "price", "stock" and "description", as the shop types them.
    Q_INVOKABLE QVariantMap load(const QString &productId);
    // These give the problem, if there is one.
    /// Only what differs from what was loaded, so that it undoes nothing that another till changed meanwhile.
    Q_INVOKABLE QString save(const QVariantMap &form);
    Q_INVOKABLE QString remove();

signals:
    void saved();

private:
    QVariantMap stored() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    QString m_productId;
    QVariantMap m_loaded;
};

} // namespace evertill
