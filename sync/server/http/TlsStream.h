#pragma once

#include <boost/asio/compose.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/post.hpp>
#include <boost/beast/core/buffers_range.hpp>

#include <openssl/err.h>
#include <openssl/ssl.h>

#include <memory>
#include <string>

namespace evertill {

/// The server's side of TLS on a socket, for one operation at a time. Asio's own stream keeps four buffers of 17 KB for
/// each connection, and nearly all of ours are idle; this one has OpenSSL use the socket itself, and keeps none.
class TlsStream
{
public:
    using Socket = boost::asio::ip::tcp::socket;
    using Failure = boost::system::error_code;
    using executor_type = Socket::executor_type;

    TlsStream(Socket &socket, SSL_CTX *context) : m_socket(socket), m_session(SSL_new(context), SSL_free)
    {
        Failure failure;
        m_socket.native_non_blocking(true, failure);
        if (failure || !m_session || SSL_set_fd(m_session.get(), m_socket.native_handle()) != 1) {
            m_session.reset();
            return;
        }
        SSL_set_mode(m_session.get(), SSL_MODE_ACCEPT_MOVING_WRITE_BUFFER | SSL_MODE_RELEASE_BUFFERS);
        // Otherwise one read would last for as long as a peer kept sending records with no data, and stop all others.
        SSL_clear_mode(m_session.get(), SSL_MODE_AUTO_RETRY);
        SSL_set_accept_state(m_session.get());
    }

    // Asio and Beast call these by their names.

    executor_type get_executor() { return m_socket.get_executor(); }

    template <class Handler>
    void async_handshake(Handler &&handler)
    {
        repeat([](SSL *session, size_t &) { return SSL_do_handshake(session); }, std::forward<Handler>(handler));
    }

    template <class Buffers, class Handler>
    void async_read_some(const Buffers &buffers, Handler &&handler)
    {
        boost::asio::mutable_buffer room;
        for (const boost::asio::mutable_buffer each : boost::beast::buffers_range_ref(buffers))
            room = room.size() > 0 ? room : each;
        repeat(
            [room](SSL *session, size_t &done) {
                return room.size() == 0 ? 1 : SSL_read_ex(session, room.data(), room.size(), &done);
            },
            std::forward<Handler>(handler));
    }

    template <class Buffers, class Handler>
    void async_write_some(const Buffers &buffers, Handler &&handler)
    {
        std::string record(std::min<size_t>(boost::asio::buffer_size(buffers), SSL3_RT_MAX_PLAIN_LENGTH), '\0');
        boost::asio::buffer_copy(boost::asio::buffer(record), buffers);
        repeat(
            [bytes = std::move(record)](SSL *session, size_t &done) {
                return bytes.empty() ? 1 : SSL_write_ex(session, bytes.data(), bytes.size(), &done);
            },
            std::forward<Handler>(handler));
    }

private:
    /// Until `call` no longer has to wait for the socket. The handler never runs before this has returned.
    template <class Call, class Handler>
    void repeat(Call call, Handler &&handler)
    {
        auto step = [this, call = std::move(call), done = size_t(0), ending = Failure(),
                     hasEnded = false](auto &self, const Failure &ofWait = {}) mutable {
            // OpenSSL keeps the record that it was writing, and would send it in the place of the next.
            if (ofWait && m_session && SSL_want_write(m_session.get()))
                m_session.reset();
            if (hasEnded || ofWait) {
                self.complete(ofWait ? ofWait : ending, done);
                return;
            }
            ERR_clear_error();
            const int state = m_session ? SSL_get_error(m_session.get(), call(m_session.get(), done)) : SSL_ERROR_SSL;
            if (state == SSL_ERROR_WANT_READ || state == SSL_ERROR_WANT_WRITE) {
                m_socket.async_wait(state == SSL_ERROR_WANT_READ ? Socket::wait_read : Socket::wait_write,
                                    std::move(self));
                return;
            }
            hasEnded = true;
            if (state == SSL_ERROR_ZERO_RETURN) {
                ending = boost::asio::error::eof;
            } else if (state != SSL_ERROR_NONE) {
                ending = boost::asio::error::connection_reset;
                m_session.reset();
            }
            boost::asio::post(m_socket.get_executor(), std::move(self));
        };
        std::decay_t<Handler> kept(std::forward<Handler>(handler));
        boost::asio::async_compose<std::decay_t<Handler>, void(Failure, size_t)>(std::move(step), kept, m_socket);
    }

    Socket &m_socket;
    /// Null once it has failed, after which OpenSSL must not be asked again.
    std::unique_ptr<SSL, decltype(&SSL_free)> m_session;
};

} // namespace evertill
