#pragma once

#include "models/shop/catalogue/ProductEdits.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// What the form for a product holds, as the shop types it. Each property is the field of editProduct() with its name:
/// `taxIds` is `tax_ids`.
class ProductForm : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by ProductEditor")
    Q_PROPERTY(QString name MEMBER m_name NOTIFY changed)
    Q_PROPERTY(QString variant MEMBER m_variant NOTIFY changed)
    Q_PROPERTY(QString sku MEMBER m_sku NOTIFY changed)
    Q_PROPERTY(QString price MEMBER m_price NOTIFY changed)
    Q_PROPERTY(QString cost MEMBER m_cost NOTIFY changed)
    Q_PROPERTY(QString unit MEMBER m_unit NOTIFY changed)
    /// Empty if it is not counted.
    Q_PROPERTY(QString stock MEMBER m_stock NOTIFY changed)
    Q_PROPERTY(QString reorderLevel MEMBER m_reorderLevel NOTIFY changed)
    /// "yes" or "no"; empty leaves it to the unit.
    Q_PROPERTY(QString divisible MEMBER m_divisible NOTIFY changed)
    /// Empty leaves it to the category.
    Q_PROPERTY(QString minAge MEMBER m_minAge NOTIFY changed)
    /// "yes" or "no"; empty is yes.
    Q_PROPERTY(QString discountable MEMBER m_discountable NOTIFY changed)
    Q_PROPERTY(QString deposit MEMBER m_deposit NOTIFY changed)
    Q_PROPERTY(QString tare MEMBER m_tare NOTIFY changed)
    /// These two are names, with line breaks between.
    Q_PROPERTY(QString modifiers MEMBER m_modifiers NOTIFY changed)
    Q_PROPERTY(QString levies MEMBER m_levies NOTIFY changed)
    /// With commas between.
    Q_PROPERTY(QString barcodes MEMBER m_barcodes NOTIFY changed)
    Q_PROPERTY(QString category MEMBER m_category NOTIFY changed)
    Q_PROPERTY(QString supplier MEMBER m_supplier NOTIFY changed)
    Q_PROPERTY(QString brand MEMBER m_brand NOTIFY changed)
    Q_PROPERTY(QString supplierCode MEMBER m_supplierCode NOTIFY changed)
    Q_PROPERTY(QString caseSize MEMBER m_caseSize NOTIFY changed)
    Q_PROPERTY(QString lastPaid MEMBER m_lastPaid NOTIFY changed)
    /// With commas between, or "default".
    Q_PROPERTY(QString taxIds MEMBER m_taxIds NOTIFY changed)
    /// "yes" or "no".
    Q_PROPERTY(QString favourite MEMBER m_favourite NOTIFY changed)
    Q_PROPERTY(QString description MEMBER m_description NOTIFY changed)
    /// The hash of the one that is stored.
    Q_PROPERTY(QString photo MEMBER m_photo NOTIFY changed)

public:
    /// The shop's own fields go by their names.
    Q_INVOKABLE QString ownField(const QString &name) const { return m_ownFields.value(name); }
    Q_INVOKABLE void setOwnField(const QString &name, const QString &text) { m_ownFields.insert(name, text); }

    ProductFields fields() const;
    /// Those that are not given become empty.
    void setFields(ProductFields fields);

signals:
    void changed();

private:
    QString m_name;
    QString m_variant;
    QString m_sku;
    QString m_price;
    QString m_cost;
    QString m_unit;
    QString m_stock;
    QString m_reorderLevel;
    QString m_divisible;
    QString m_minAge;
    QString m_discountable;
    QString m_deposit;
    QString m_tare;
    QString m_modifiers;
    QString m_levies;
    QString m_barcodes;
    QString m_category;
    QString m_supplier;
    QString m_brand;
    QString m_supplierCode;
    QString m_caseSize;
    QString m_lastPaid;
    QString m_taxIds;
    QString m_favourite;
    QString m_description;
    QString m_photo;
    ProductFields m_ownFields;
};

} // namespace evertill
