#include "tests/bench/Proxy.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

#include <deque>

namespace evertill {

Proxy::Proxy(const QUrl &server) : m_server(server)
{
    start();
    m_port.wait(0);
}

Proxy::~Proxy()
{
    quit();
    wait();
}

QString Proxy::url() const
{
    QUrl own = m_server;
    own.setPort(m_port);
    return own.toString();
}

void Proxy::run()
{
    QTcpServer door;
    door.listen(QHostAddress::LocalHost);
    connect(&door, &QTcpServer::newConnection, &door, [&] {
        while (QTcpSocket *till = door.nextPendingConnection()) {
            auto *server = new QTcpSocket(till);
            server->connectToHost(QHostAddress::LocalHost, quint16(m_server.port()));
            server->waitForConnected();
            relay(till, server, bytesUp);
            relay(server, till, bytesDown);
            connect(till, &QTcpSocket::disconnected, till, &QObject::deleteLater);
        }
    });
    m_port = door.serverPort();
    m_port.notify_all();
    exec();
}

void Proxy::relay(QTcpSocket *from, QTcpSocket *to, std::atomic<qint64> &count)
{
    to->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    connect(from, &QTcpSocket::readyRead, to,
            [this, from, to, &count, held = std::make_shared<std::deque<QByteArray>>()] {
                count += held->emplace_back(from->readAll()).size();
                QTimer::singleShot(roundTrip.load() / 2, Qt::PreciseTimer, to, [to, held] {
                    to->write(held->front());
                    held->pop_front();
                });
            });
}

} // namespace evertill
