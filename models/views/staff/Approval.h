#pragma once

#include "models/shop/staff/Staff.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Asks for a manager's PIN, for one thing that the cashier may not do alone.
class Approval : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// Empty while nothing is being asked.
    Q_PROPERTY(QString request MEMBER m_request NOTIFY changed)
    /// See pinChoices().
    Q_PROPERTY(QVariantList managers MEMBER m_managers NOTIFY managersChanged)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    using Listener = std::function<void(const Approver &)>;

    Approval(Replica &replica, const Staff &staff) : m_replica(replica), m_staff(staff) {}

    /// A manager, or an empty request, goes straight on.
    void ask(const QString &request, const Listener &listener);
    Q_INVOKABLE void answer(const QString &staffId, const QString &pin);
    Q_INVOKABLE void dismiss();

signals:
    void changed();
    void managersChanged();
    /// A wrong PIN has gone into the audit trail.
    void refused();

private:
    Replica &m_replica;
    const Staff &m_staff;
    QString m_request;
    QVariantList m_managers;
    QString m_problem;
    Listener m_listener;
};

/// Those who can give a PIN here, each with "id", "name" and "detail".
QVariantList pinChoices(Replica &replica, Role least);

} // namespace evertill
