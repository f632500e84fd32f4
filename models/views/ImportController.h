#pragma once

#include "models/shop/SignIn.h"
#include "models/views/BackgroundTask.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Imports a product file in the background, with progress, and reports on it.
class ImportController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QUrl homeFolder READ homeFolder CONSTANT)
    Q_PROPERTY(bool running READ running NOTIFY changed)
    Q_PROPERTY(int percent MEMBER m_percent NOTIFY changed)
    Q_PROPERTY(QString summary MEMBER m_summary NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(QStringList remarks MEMBER m_remarks NOTIFY changed)

public:
    ImportController(Replica &replica, const Staff &staff) : m_replica(replica), m_staff(staff) {}

    static QUrl homeFolder();
    bool running() const { return m_task.isRunning(); }

    Q_INVOKABLE static QString pathOf(const QUrl &file) { return file.toLocalFile(); }
    Q_INVOKABLE void start(const QString &path);
    Q_INVOKABLE void cancel() { m_task.cancel(); }

signals:
    void changed();
    void finished();

private:
    Replica &m_replica;
    const Staff &m_staff;
    int m_percent = 0;
    QString m_summary;
    QString m_error;
    QStringList m_remarks;
    BackgroundTask m_task;
};

} // namespace evertill
