#pragma once

#include "models/retail/Units.h"
#include "models/views/catalogue/ProductForm.h"
#include "models/views/common/BackgroundTask.h"

namespace evertill {

/// Fills the form for one product, offers its choices, and saves it.
class ProductEditor : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(evertill::ProductForm *form READ form CONSTANT)
    Q_PROPERTY(bool isNew READ isNew NOTIFY loaded)
    Q_PROPERTY(bool isNewVariant READ isNewVariant NOTIFY loaded)
    Q_PROPERTY(QList<QString> categories MEMBER m_categories NOTIFY loaded)
    Q_PROPERTY(QList<QString> brands MEMBER m_brands NOTIFY loaded)
    Q_PROPERTY(QList<QString> suppliers MEMBER m_suppliers NOTIFY loaded)
    Q_PROPERTY(QList<QString> modifierSets MEMBER m_modifierSets NOTIFY loaded)
    Q_PROPERTY(QList<QString> levies MEMBER m_levies NOTIFY loaded)
    /// See ItemEntry::taxChoices().
    Q_PROPERTY(QVariantList taxes MEMBER m_taxes NOTIFY loaded)
    /// Those that the product bears, the shop's usual ones if it has none of its own.
    Q_PROPERTY(QStringList borneTaxIds READ borneTaxIds NOTIFY loaded)
    /// The "name", "label" and "hint" of each field that the shop has added.
    Q_PROPERTY(QVariantList ownFields MEMBER m_ownFields NOTIFY loaded)
    /// One that has been chosen and not saved yet, as an Image can show it.
    Q_PROPERTY(QString newPhoto READ newPhoto NOTIFY photoChanged)
    Q_PROPERTY(bool isReadingPhoto READ isReadingPhoto NOTIFY photoChanged)

public:
    ProductEditor(Replica &replica, const ShopProfile &shop, const Staff &staff)
        : m_replica(replica), m_shop(shop), m_staff(staff)
    {}

    ProductForm *form() { return &m_form; }
    bool isNew() const { return m_productId.isEmpty(); }
    bool isNewVariant() const { return !m_originalId.isEmpty(); }
    QStringList borneTaxIds() const;
    QString newPhoto() const;
    bool isReadingPhoto() const { return m_shrinking.isRunning(); }

    /// An empty form, if there is no id.
    Q_INVOKABLE void load(const QString &productId);
    /// For another variant of that product.
    Q_INVOKABLE void loadVariant(const QString &productId);
    /// Any picture that Qt reads. It is made small enough for a tile, and then photoRead() comes.
    Q_INVOKABLE void choosePhoto(const QString &path);
    Q_INVOKABLE void dropPhoto();
    /// Either barcodeMade() or barcodeRefused() follows. The barcode is saved with the form.
    Q_INVOKABLE void makeBarcode();
    Q_INVOKABLE static bool isWeight(const QString &unit) { return evertill::isWeight(unit); }

    // These give the problem, if there is one.
    /// Only what differs from what was loaded, so that it undoes nothing that another till changed meanwhile.
    Q_INVOKABLE QString save();
    Q_INVOKABLE QString remove();

signals:
    void loaded();
    void saved(const QString &productId);
    void barcodeMade(const QString &code);
    void barcodeRefused(const QString &problem);
    void photoChanged();
    void photoRead(const QString &problem);

private:
    ProductFields stored() const;
    /// Gives the taxes that a new product most likely bears.
    QString readChoices(Transaction &transaction);
    ProductFields changedFields() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    QString m_productId;
    QString m_originalId;
    ProductFields m_loaded;
    ProductForm m_form;
    QStringList m_categories;
    QStringList m_brands;
    QStringList m_suppliers;
    QStringList m_modifierSets;
    QStringList m_levies;
    QVariantList m_taxes;
    QVariantList m_ownFields;
    QByteArray m_photo;
    /// The one that is being read, unless it has been dropped since.
    QString m_wantedPhoto;
    BackgroundTask m_shrinking;
};

} // namespace evertill
