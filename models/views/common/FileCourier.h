#pragma once

#include "models/views/common/BackgroundTask.h"

#include <QCache>
#include <QTimer>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Sends the till's waiting files and fetches the photos that the screen asks for, each on a thread and a connection of
/// its own, so that no sale's push waits behind them.
class FileCourier : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by SyncController")
    /// Grows when it is worth asking again for a photo that was missing.
    Q_PROPERTY(int round MEMBER m_round NOTIFY changed)
    Q_PROPERTY(int waiting MEMBER m_waiting NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    explicit FileCourier(Replica &replica);

    /// What an Image can show. Empty until the till has the file. `round` only makes a binding follow that property.
    Q_INVOKABLE QString photo(const QString &hash, int round);
    static QString asDataUrl(const QByteArray &photo);

    void recount();
    /// For when the server has just answered.
    void sendWaiting();

signals:
    void changed();

private:
    void fetchWanted();

    Replica &m_replica;
    int m_round = 0;
    int m_waiting = 0;
    QString m_problem;
    QCache<QString, QString> m_urls;
    QStringList m_wanted;
    /// Asked for since m_retry last fired.
    QSet<QString> m_tried;
    QTimer m_retry;
    BackgroundTask m_sender;
    BackgroundTask m_fetcher;
};

} // namespace evertill
