#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/views/scales/LiveScale.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The form of this till's scale.
class ScaleSetup : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    // See ScaleSettings.
    Q_PROPERTY(QString protocol MEMBER m_protocol NOTIFY changed)
    Q_PROPERTY(QString port MEMBER m_port NOTIFY changed)
    Q_PROPERTY(QString baud MEMBER m_baud NOTIFY changed)
    Q_PROPERTY(QString unit MEMBER m_unit NOTIFY changed)
    /// What the scale that is saved says now. Empty with none.
    Q_PROPERTY(QString reading READ reading NOTIFY weighed)
    Q_PROPERTY(bool answers READ answers NOTIFY weighed)

public:
    ScaleSetup(Replica &replica, const ShopProfile &shop, const Staff &staff, LiveScale &scale);

    QString reading() const;
    bool answers() const { return m_scale.problem().isEmpty(); }

    Q_INVOKABLE void load();
    /// Gives the problem, if there is one.
    Q_INVOKABLE QString save();

signals:
    void changed();
    void weighed();

private:
    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    LiveScale &m_scale;
    QString m_protocol;
    QString m_port;
    QString m_baud;
    QString m_unit;
};

} // namespace evertill
