#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/views/common/BackgroundTask.h"

#include <QTimer>
#include <QtQmlIntegration>

namespace evertill {

/// Backs the till up once a day while the window is open, and when asked.
class BackupController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by SyncController")
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    /// "Last made 14/03/2026 09:30"
    Q_PROPERTY(QString latest READ latest NOTIFY changed)
    /// Empty if none has been chosen.
    Q_PROPERTY(QString folder READ folder NOTIFY changed)
    Q_PROPERTY(QString problem READ problem NOTIFY changed)

public:
    BackupController(Replica &replica, const ShopProfile &shop);

    bool busy() const { return m_task.isRunning(); }
    QString latest() const;
    QString folder() const;
    QString problem() const;

    Q_INVOKABLE void backUpNow();

signals:
    void changed();

private:
    Replica &m_replica;
    const ShopProfile &m_shop;
    QTimer m_check;
    BackgroundTask m_task;
};

} // namespace evertill
