#include "sync/server/http/TlsStream.h"
#include "tests/support/TestTill.h"

#include <boost/asio/io_context.hpp>

namespace evertill {

/// One thread serves every socket, so no peer may keep it.
class TlsStreamTest : public QObject
{
    Q_OBJECT

    using Tcp = boost::asio::ip::tcp;
    using Context = std::unique_ptr<SSL_CTX, decltype(&SSL_CTX_free)>;

    /// Both ends of a connection on loopback, after their handshake.
    struct Line
    {
        Line(SSL_CTX *serving, SSL_CTX *calling) : peer(SSL_new(calling), SSL_free)
        {
            Tcp::acceptor acceptor(sockets, {boost::asio::ip::address_v4::loopback(), 0});
            theirs.connect(acceptor.local_endpoint());
            acceptor.accept(ours);
            theirs.set_option(Tcp::no_delay(true));
            theirs.native_non_blocking(true);
            SSL_set_fd(peer.get(), theirs.native_handle());
            stream = std::make_unique<TlsStream>(ours, serving);
            stream->async_handshake(noteEnding());
            while (SSL_get_error(peer.get(), SSL_connect(peer.get())) == SSL_ERROR_WANT_READ && !ending)
                sockets.run_one_for(10ms);
            finish();
        }

        std::function<void(TlsStream::Failure, size_t)> noteEnding()
        {
            ending.reset();
            sockets.restart();
            return [this](TlsStream::Failure failure, size_t) { ending = failure; };
        }

        /// Gives the turns that the thread took, between any two of which it could have served another socket.
        size_t finish() { return sockets.run_for(std::chrono::milliseconds(patienceMs)); }

        boost::asio::io_context sockets;
        Tcp::socket ours{sockets};
        Tcp::socket theirs{sockets};
        std::unique_ptr<SSL, decltype(&SSL_free)> peer;
        std::unique_ptr<TlsStream> stream;
        std::optional<TlsStream::Failure> ending;
    };

    Context m_serving{SSL_CTX_new(TLS_server_method()), SSL_CTX_free};
    Context m_calling{SSL_CTX_new(TLS_client_method()), SSL_CTX_free};

private slots:
    void initTestCase()
    {
        const QTemporaryDir folder;
        const QByteArray key = folder.filePath("key").toUtf8();
        const QByteArray certificate = folder.filePath("certificate").toUtf8();
        QCOMPARE(runProgram({"openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256",
                             "-nodes", "-subj", "/CN=test", "-keyout", key, "-out", certificate})
                     .status,
                 0);
        QCOMPARE(SSL_CTX_use_certificate_chain_file(m_serving.get(), certificate.constData()), 1);
        QCOMPARE(SSL_CTX_use_PrivateKey_file(m_serving.get(), key.constData(), SSL_FILETYPE_PEM), 1);
    }

    void aReadGivesWayAfterEachRecordWithNoData()
    {
        constexpr size_t records = 20;
        Line line(m_serving.get(), m_calling.get());
        QVERIFY(line.ending == TlsStream::Failure());
        for (size_t record = 0; record < records; ++record) {
            QCOMPARE(SSL_key_update(line.peer.get(), SSL_KEY_UPDATE_NOT_REQUESTED), 1);
            QCOMPARE(SSL_do_handshake(line.peer.get()), 1);
        }
        QCOMPARE(SSL_write(line.peer.get(), "sale", 4), 4);

        std::string read(4, ' ');
        line.stream->async_read_some(boost::asio::buffer(read), line.noteEnding());
        QVERIFY(line.finish() >= records);
        QCOMPARE(read, "sale");
    }

    void nothingIsWrittenAfterAWriteThatWasCancelled()
    {
        Line line(m_serving.get(), m_calling.get());
        const std::string record(SSL3_RT_MAX_PLAIN_LENGTH, 'x');
        while (line.ending == TlsStream::Failure()) {
            line.stream->async_write_some(boost::asio::buffer(record), line.noteEnding());
            line.sockets.poll();
        }
        QVERIFY(!line.ending);
        line.ours.cancel();
        line.finish();
        QVERIFY(line.ending == boost::asio::error::operation_aborted);

        line.stream->async_write_some(boost::asio::buffer(record), line.noteEnding());
        line.sockets.poll();
        QVERIFY(line.ending == boost::asio::error::connection_reset);
    }
};

EVERTILL_TEST(TlsStreamTest)

} // namespace evertill

#include "TlsStreamTest.moc"
