#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Staff.h"
#include "models/views/common/LineListModel.h"
#include "models/views/pricing/PriceTermsForm.h"

namespace evertill {

/// One product's prices, their history, and a form for another.
class ProductPrices : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    /// The product's own comes first. Choosing one puts it in the form.
    Q_PROPERTY(evertill::LineListModel *prices READ prices CONSTANT)
    Q_PROPERTY(evertill::LineListModel *history READ history CONSTANT)
    Q_PROPERTY(evertill::PriceTermsForm *terms READ terms CONSTANT)
    Q_PROPERTY(QString price MEMBER m_price NOTIFY changed)
    Q_PROPERTY(bool canRemove READ canRemove NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    ProductPrices(Replica &replica, const ShopProfile &shop, const Staff &staff);

    LineListModel *prices() { return &m_prices; }
    LineListModel *history() { return &m_history; }
    PriceTermsForm *terms() { return &m_terms; }
    bool canRemove() const { return m_prices.chosenRow() > 0; }

    Q_INVOKABLE void open(const QString &productId);
    Q_INVOKABLE void loadChosen();
    /// On other terms than the chosen one's, it is a further price.
    Q_INVOKABLE void save();
    Q_INVOKABLE void remove();

signals:
    void changed();

private:
    QList<ListLine> linesOfPrices(Transaction &transaction) const;
    /// Of the product's own price, if no other is chosen.
    PriceRow chosen() const;
    void set(const std::function<QString()> &work);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    QString m_productId;
    LineListModel m_prices;
    LineListModel m_history;
    PriceTermsForm m_terms;
    QString m_price;
    QString m_problem;
};

} // namespace evertill
