#pragma once

#include "models/shop/catalogue/ProductEdits.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The form for one product. Its fields are those of editProduct(), as the shop types them.
class ProductEditor : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// One that has been chosen and not saved yet, as an Image can show it.
    Q_PROPERTY(QString newPhoto READ newPhoto NOTIFY photoChanged)

public:
    ProductEditor(Replica &replica, const ShopProfile &shop, const Staff &staff)
        : m_replica(replica), m_shop(shop), m_staff(staff)
    {}

    QString newPhoto() const;

    /// An empty form, if there is no id. Beside the fields it has "isNew", and the choices for "categories",
    /// "suppliers" and "taxes". "ownFields" has the "name", "label" and "hint" of each that the shop has added.
    Q_INVOKABLE QVariantMap load(const QString &productId);
    /// For another variant of that product.
    Q_INVOKABLE QVariantMap loadVariant(const QString &productId);
    Q_INVOKABLE void dropPhoto();

    // These give the problem, if there is one.
    /// Any picture that Qt reads. It is made small enough for a tile.
    Q_INVOKABLE QString choosePhoto(const QString &path);
    /// Only what differs from what was loaded, so that it undoes nothing that another till changed meanwhile.
    Q_INVOKABLE QString save(const QVariantMap &form);
    Q_INVOKABLE QString remove();

signals:
    void saved(const QString &productId);
    void photoChanged();

private:
    QVariantMap stored() const;
    QVariantMap choices() const;
    ProductFields changedFields(const QVariantMap &form) const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    QString m_productId;
    QString m_originalId;
    QVariantMap m_loaded;
    QByteArray m_photo;
};

} // namespace evertill
