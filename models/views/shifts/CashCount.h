#pragma once

#include "models/retail/Denominations.h"
#include "models/shop/common/ShopProfile.h"
#include "models/views/common/RowListModel.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// A drawer's notes and coins, as they are being counted.
class CashCount : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by ShiftListModel")
    Q_PROPERTY(QString total READ total NOTIFY changed)
    /// The same, as it would be typed.
    Q_PROPERTY(QString typedTotal READ typedTotal NOTIFY changed)

public:
    explicit CashCount(const ShopProfile &shop) : RowListModel({"label", "count"}), m_shop(shop) {}

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_heaps.size()); }
    CashPieces pieces() const;
    QString total() const { return m_shop.format().amount(valueOf(pieces())); }
    QString typedTotal() const;

    /// With none of each.
    Q_INVOKABLE void restart();
    /// Gives the problem, if there is one.
    Q_INVOKABLE QString setCount(int row, const QString &typed);
    /// Empty for none.
    Q_INVOKABLE QString countAt(int row) const;

signals:
    void changed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Heap
    {
        Money value;
        qint64 count = 0;

        bool operator==(const Heap &) const = default;
    };

    const ShopProfile &m_shop;
    QList<Heap> m_heaps;
};

} // namespace evertill
