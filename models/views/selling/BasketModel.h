#pragma once

#include "models/retail/MoneyFormat.h"
#include "models/retail/Pricing.h"
#include "models/views/common/RowListModel.h"

namespace evertill {

/// The lines of the basket on the screen.
class BasketModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by SaleController")

public:
    explicit BasketModel(MoneyFormat format);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_lines.size()); }
    void show(const Basket &basket, const PricedBasket &priced);
    void setFormat(const MoneyFormat &format)
    {
        m_format = format;
        rewordRows();
    }

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct ShownLine
    {
        BasketLine line;
        Money amount;
        /// Its special price, or else the line's.
        UnitPrice price;
        QString offers;

        bool operator==(const ShownLine &) const = default;
    };

    QString detailOf(const ShownLine &shown) const;

    MoneyFormat m_format;
    QList<ShownLine> m_lines;
};

} // namespace evertill
