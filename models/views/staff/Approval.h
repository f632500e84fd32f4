#pragma once

#include "models/shop/staff/Staff.h"
#include "models/views/common/BackgroundTask.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Asks for a manager's PIN, for one thing that the permissions do not let this person do alone.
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
    Q_PROPERTY(bool takesOwner MEMBER m_takesOwner NOTIFY changed)

public:
    using Work = std::function<void(const Approver &)>;
    using Outcome = std::function<void(const QString &problem)>;

    explicit Approval(Replica &replica) : m_replica(replica) {}

    /// Runs `work` with no approver, and says that it is done or passes its Refusal on. But if an approval would do,
    /// this asks for one and gives false. `work` then runs again if that comes, and `later` is told how it went.
    bool run(const QString &request, const Work &work, const Outcome &later);
    Q_INVOKABLE void answer(const QString &staffId, const QString &pin);
    Q_INVOKABLE void dismiss();

signals:
    void changed();
    void managersChanged();

private:
    void conclude(const Result<Staff> &manager);

    Replica &m_replica;
    QString m_request;
    QVariantList m_managers;
    QString m_problem;
    bool m_takesOwner = false;
    Work m_work;
    Outcome m_later;
    /// Counts the requests, so that a PIN which is still being checked cannot approve the next.
    int m_requestNumber = 0;
    /// A person's id, and a PIN.
    std::optional<std::pair<QString, QString>> m_next;
    BackgroundTask m_check;
};

/// Those who can give a PIN here, each with "id", "name" and "detail".
QVariantList pinChoices(Replica &replica, Role least);

} // namespace evertill
