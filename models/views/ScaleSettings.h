#pragma once

#include "models/shop/Scanning.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The shop's choice of how its scales lay out their labels.
class ScaleSettings : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QList<QString> countries READ countries CONSTANT)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)

public:
    ScaleSettings(Replica &replica, const Staff &staff) : m_replica(replica), m_staff(staff) {}

    static QStringList countries() { return ScaleLayout::countries(); }

    /// As it is now, since another till may have changed it.
    Q_INVOKABLE QString load();
    Q_INVOKABLE bool save(const QString &setting);

signals:
    void changed();
    void saved();

private:
    void report(const QString &error);

    Replica &m_replica;
    const Staff &m_staff;
    QString m_error;
};

} // namespace evertill
