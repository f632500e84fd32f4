#pragma once

#include "models/shop/catalogue/PriceChange.h"
#include "models/views/catalogue/CatalogueController.h"
#include "models/views/pricing/PriceTermsForm.h"

namespace evertill {

/// Changes the prices of all the products that are listed, and undoes that.
class BulkPrices : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(QList<QString> roundings READ roundings CONSTANT)
    Q_PROPERTY(evertill::PriceTermsForm *terms READ terms CONSTANT)
    /// The change that undo() would take back, in words. Empty if there is none.
    Q_PROPERTY(QString lastChange READ lastChange NOTIFY changed)

public:
    BulkPrices(Replica &replica, const ShopProfile &shop, const Staff &staff, CatalogueController &catalogue);

    QStringList roundings() const;
    PriceTermsForm *terms() { return &m_terms; }
    QString lastChange() const { return dotted({m_last.title, m_last.detail}); }

    Q_INVOKABLE void begin();
    /// What change() would make of the first few, a line each; or the problem. `way` is "+", "-" or "=".
    Q_INVOKABLE QString foresee(const QString &way, const QString &number, bool isPercent, int rounding) const;
    Q_INVOKABLE void change(const QString &way, const QString &number, bool isPercent, int rounding);
    Q_INVOKABLE void undo();

signals:
    void changed();

private:
    QStringList roundingRules() const;
    PriceChange priceChange(const QString &way, const QString &number, bool isPercent, int rounding) const;
    void readLast();

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    CatalogueController &m_catalogue;
    PriceTermsForm m_terms;
    ListLine m_last;
};

} // namespace evertill
