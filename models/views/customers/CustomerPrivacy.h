#pragma once

#include "models/shop/staff/Staff.h"
#include "models/views/common/SlowWork.h"

namespace evertill {

/// What a customer may ask for: a copy of their data, and to be erased.
class CustomerPrivacy : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")

public:
    CustomerPrivacy(Replica &replica, const Staff &staff, SlowWork &work)
        : m_replica(replica), m_staff(staff), m_work(work)
    {}

    /// As JSON.
    Q_INVOKABLE void saveData(const QString &customerId, const QString &path);
    /// Gives the problem, if there is one.
    Q_INVOKABLE QString erase(const QString &customerId);

private:
    Replica &m_replica;
    const Staff &m_staff;
    SlowWork &m_work;
};

} // namespace evertill
