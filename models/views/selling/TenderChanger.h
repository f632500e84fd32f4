#pragma once

#include "models/retail/Sale.h"
#include "models/shop/common/ShopProfile.h"
#include "models/views/staff/Approval.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The form by which a manager says how a finished sale was really paid.
class TenderChanger : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// Those of the sale's that can be changed: "£3.00 in cash".
    Q_PROPERTY(QList<QString> payments READ payments NOTIFY loaded)
    Q_PROPERTY(QList<QString> methods READ methods NOTIFY loaded)
    /// What came of the last change.
    Q_PROPERTY(QString outcome MEMBER m_outcome NOTIFY concluded)
    Q_PROPERTY(bool wentWell MEMBER m_wentWell NOTIFY concluded)

public:
    TenderChanger(Replica &replica, const ShopProfile &shop, const Staff &staff, Approval &approval)
        : m_replica(replica), m_shop(shop), m_staff(staff), m_approval(approval)
    {}

    QStringList payments() const;
    QStringList methods() const;

    Q_INVOKABLE void load(const QString &saleId);
    /// By indexes into `payments` and `methods`. Gives the problem, if there is one.
    Q_INVOKABLE QString save(int payment, int method, const QString &reference, const QString &reason);
    Q_INVOKABLE void dismiss() { conclude({}, true); }

signals:
    void loaded();
    void concluded();

private:
    void conclude(const QString &outcome, bool wentWell);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Approval &m_approval;
    /// With only those payments.
    Sale m_sale;
    QStringList m_methods;
    QString m_outcome;
    bool m_wentWell = true;
};

} // namespace evertill
