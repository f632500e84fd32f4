#pragma once

#include <QThread>
#include <QUrl>

#include <atomic>
#include <chrono>

class QTcpSocket;

namespace evertill {

/// Stands between a till and a server on loopback. It counts the bytes, and can hold each back for a while.
class Proxy : public QThread
{
public:
    explicit Proxy(const QUrl &server);
    ~Proxy() override;
    Q_DISABLE_COPY_MOVE(Proxy)

    /// As the server's, but for the port.
    QString url() const;

    std::atomic<std::chrono::milliseconds> roundTrip{};
    std::atomic<qint64> bytesUp = 0;
    std::atomic<qint64> bytesDown = 0;

protected:
    void run() override;

private:
    void relay(QTcpSocket *from, QTcpSocket *to, std::atomic<qint64> &count);

    QUrl m_server;
    std::atomic<int> m_port = 0;
};

} // namespace evertill
