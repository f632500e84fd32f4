#pragma once

#include "models/retail/balances/Balance.h"
#include "models/shop/selling/Printer.h"
#include "models/shop/staff/Staff.h"
#include "models/views/common/LineListModel.h"
#include "models/views/common/SlowWork.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// One balance: how it stands, what has changed it, and its statement.
class BalanceHistory : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by a controller")
    Q_PROPERTY(evertill::LineListModel *lines READ lines CONSTANT)
    // These three are empty while it shows none.
    Q_PROPERTY(QString name MEMBER m_name NOTIFY changed)
    /// "Owes £12.50"
    Q_PROPERTY(QString figure MEMBER m_figure NOTIFY changed)
    Q_PROPERTY(QString remarks MEMBER m_remarks NOTIFY changed)
    Q_PROPERTY(bool isBlocked READ isBlocked NOTIFY changed)

public:
    enum Period { ThisMonth, LastMonth, AllTime };
    Q_ENUM(Period)

    BalanceHistory(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer, SlowWork &work);

    LineListModel *lines() { return &m_lines; }
    bool isBlocked() const { return m_isBlocked; }
    const BalanceRef &balance() const { return m_balance; }

    void show(const BalanceRef &balance);
    Q_INVOKABLE void showCustomer(const QString &customerId, bool ofPoints);
    void refresh();

    /// As a PDF.
    Q_INVOKABLE void writeStatement(const QString &path, evertill::BalanceHistory::Period period);

signals:
    void changed();

private:
    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Printer &m_printer;
    SlowWork &m_work;
    BalanceRef m_balance;
    QString m_name;
    QString m_figure;
    QString m_remarks;
    bool m_isBlocked = false;
    LineListModel m_lines;
};

} // namespace evertill
