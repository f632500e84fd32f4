#pragma once

#include "models/shop/Refund.h"
#include "models/views/RowListModel.h"

namespace evertill {

/// The lines of a sale that is being refunded, with how much of each is coming back.
class RefundModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool isOpen READ isOpen NOTIFY changed)
    Q_PROPERTY(QString receipt READ receipt NOTIFY changed)
    /// "£4.00 by card"; empty while nothing is chosen.
    Q_PROPERTY(QString payout MEMBER m_payout NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    RefundModel(Replica &replica, const ShopProfile &shop, const Staff &staff);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_lines.size()); }
    bool isOpen() const { return !m_request.saleId.isEmpty(); }
    QString receipt() const { return m_refundable ? m_refundable->sale().receipt : QString(); }

    Q_INVOKABLE void open(const QString &saleId);
    Q_INVOKABLE void close();
    /// One more or one fewer, within what is left.
    Q_INVOKABLE void step(int row, int by);
    Q_INVOKABLE void chooseAll();
    Q_INVOKABLE void confirm(bool restock);

signals:
    void changed();
    void refunded();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Line
    {
        QString name;
        Quantity left;
        Quantity returned;

        bool operator==(const Line &) const = default;
    };

    void show();

    Replica &m_replica;
    const Staff &m_staff;
    MoneyFormat m_format;
    std::optional<Refundable> m_refundable;
    RefundRequest m_request;
    QList<Line> m_lines;
    QString m_payout;
    QString m_problem;
};

} // namespace evertill
