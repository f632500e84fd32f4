#include "tests/bench/FleetLine.h"

#include "sync/protocol/Limits.h"

#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/read.hpp>
#include <boost/asio/read_until.hpp>
#include <boost/asio/ssl/stream.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/write.hpp>

#include <QtEndian>

#include <optional>

namespace evertill {

namespace asio = boost::asio;
using namespace std::chrono_literals;
using NetworkError = boost::system::error_code;

struct FleetNetwork::Shared
{
    asio::ip::tcp::endpoint server;
    bool usesTls = false;
    asio::ssl::context tls{asio::ssl::context::tls_client};
    asio::io_context events{1};
};

struct FleetNetwork::Line::Call : std::enable_shared_from_this<Call>
{
    explicit Call(Shared &network) : socket(network.events)
    {
        if (network.usesTls)
            tls.emplace(socket, network.tls);
    }

    template <class Operation>
    void onStream(Operation operation)
    {
        if (tls)
            operation(*tls);
        else
            operation(socket);
    }

    std::function<void(const NetworkError &, size_t)> then(void (Call::*next)())
    {
        return [self = shared_from_this(), next](const NetworkError &error, size_t) {
            if (!error)
                std::invoke(next, *self);
            else if (const Answer failed = std::exchange(self->answer, {}))
                failed(0, {});
        };
    }

    void shakeHands()
    {
        NetworkError ignored;
        socket.set_option(asio::ip::tcp::no_delay(true), ignored);
        if (tls)
            tls->async_handshake(asio::ssl::stream_base::client,
                                 [next = then(&Call::write)](const NetworkError &error) { next(error, 0); });
        else
            write();
    }

    void write()
    {
        reply.clear();
        idleSince = {};
        onStream([&](auto &stream) {
            asio::async_write(stream, asio::buffer(request.constData(), size_t(request.size())), then(&Call::readHead));
        });
    }

    void readHead()
    {
        onStream([&](auto &stream) {
            asio::async_read_until(stream, asio::dynamic_buffer(reply), "\r\n\r\n", then(&Call::readBody));
        });
    }

    size_t bodyStart() const { return reply.find("\r\n\r\n") + 4; }

    void readBody()
    {
        const size_t length = std::stoul(reply.substr(reply.find("Content-Length: ") + 16, 12));
        onStream([&](auto &stream) {
            asio::async_read(stream, asio::dynamic_buffer(reply),
                             asio::transfer_exactly(bodyStart() + length - reply.size()), then(&Call::finish));
        });
    }

    void finish()
    {
        QByteArray body = QByteArray::fromStdString(reply.substr(bodyStart()));
        // Qt wants a guess at the length before the zlib stream.
        if (reply.find("Content-Encoding: deflate") < bodyStart())
            body = qUncompress(QByteArray(4, '\0') + body);
        idleSince = std::chrono::steady_clock::now();
        if (const Answer done = std::exchange(answer, {}))
            done(std::stoi(reply.substr(9, 3)), body);
    }

    asio::ip::tcp::socket socket;
    std::optional<asio::ssl::stream<asio::ip::tcp::socket &>> tls;
    QByteArray request;
    std::string reply;
    Time idleSince;
    Answer answer;
};

FleetNetwork::FleetNetwork(quint16 loopbackPort, bool usesTls) : m_shared(std::make_unique<Shared>())
{
    m_shared->server = {asio::ip::address_v4::loopback(), loopbackPort};
    m_shared->usesTls = usesTls;
}

FleetNetwork::~FleetNetwork() = default;

void FleetNetwork::at(Time time, const std::function<void()> &work)
{
    const auto timer = std::make_shared<asio::steady_timer>(m_shared->events, time);
    timer->async_wait([timer, work](const NetworkError &) { work(); });
}

void FleetNetwork::run()
{
    m_shared->events.run();
}

void FleetNetwork::stop()
{
    m_shared->events.stop();
}

void FleetNetwork::Line::send(const QByteArray &target, const QByteArray &token, const QByteArray &body,
                              const Answer &answer)
{
    Shared &network = *m_network.m_shared;
    const bool isOpen = m_call != nullptr;
    if (!isOpen)
        m_call = std::make_shared<Call>(network);
    // As a till does.
    const bool packs = network.usesTls && body.size() > 1024;
    const QByteArray sent = packs ? qCompress(body, 1).mid(4) : body;
    m_call->answer = answer;
    m_call->request = (body.isEmpty() ? "GET " : "POST ") + target + " HTTP/1.1\r\nAuthorization: Bearer " + token
                      + "\r\nAccept-Encoding: deflate\r\nContent-Length: " + QByteArray::number(sent.size())
                      + (packs ? "\r\nContent-Encoding: deflate" : "") + "\r\n\r\n" + sent;
    if (isOpen)
        m_call->write();
    else
        m_call->socket.async_connect(
            network.server, [next = m_call->then(&Call::shakeHands)](const NetworkError &error) { next(error, 0); });
}

FleetNetwork::Line::~Line()
{
    hangUp();
    m_call = std::move(m_other);
    hangUp();
}

void FleetNetwork::Line::leaveBehind()
{
    if (m_call)
        m_call->answer = [](int, const QByteArray &) {};
    std::swap(m_call, m_other);
    // It is still busy, or has failed, or has been closed by the server as idle.
    if (m_call
        && (m_call->answer || std::chrono::steady_clock::now() > m_call->idleSince + limits::idleConnection - 1s))
        hangUp();
}

void FleetNetwork::Line::hangUp()
{
    if (const std::shared_ptr<Call> call = std::exchange(m_call, {})) {
        call->answer = nullptr;
        NetworkError ignored;
        call->socket.close(ignored);
    }
}

} // namespace evertill
