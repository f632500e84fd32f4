#include "sync/peers/PeerTls.h"

#include "sync/protocol/Result.h"

#include <QObject>
#include <QScopeGuard>
#include <QSslKey>
#include <QSslSocket>
#include <openssl/err.h>
#include <openssl/x509.h>

namespace evertill {

namespace {

using OwnedCertificate = std::unique_ptr<X509, decltype(&X509_free)>;

} // namespace

QSslConfiguration peerTls(const QString &deviceId, const SigningKey &key)
{
    const auto forgetErrors = qScopeGuard([] { ERR_clear_error(); });
    const QByteArray seed = key.seed();
    std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)> pair(
        EVP_PKEY_new_raw_private_key(EVP_PKEY_ED25519, nullptr, reinterpret_cast<const uchar *>(seed.constData()),
                                     seed.size()),
        EVP_PKEY_free);
    const OwnedCertificate made(X509_new(), X509_free);
    const QByteArray id = deviceId.toLatin1();
    X509_NAME *name = made ? X509_get_subject_name(made.get()) : nullptr;
    uchar *der = nullptr;
    const bool isSigned = pair && name && X509_set_version(made.get(), 2) == 1
                          && ASN1_INTEGER_set(X509_get_serialNumber(made.get()), 1) == 1
                          && X509_NAME_add_entry_by_txt(name, "CN", MBSTRING_ASC,
                                                        reinterpret_cast<const uchar *>(id.constData()), -1, -1, 0)
                                 == 1
                          && X509_set_issuer_name(made.get(), name) == 1
                          && ASN1_TIME_set_string(X509_getm_notBefore(made.get()), "20000101000000Z") == 1
                          && ASN1_TIME_set_string(X509_getm_notAfter(made.get()), "99991231235959Z") == 1
                          && X509_set_pubkey(made.get(), pair.get()) == 1
                          && X509_sign(made.get(), pair.get(), nullptr) > 0;
    const int size = isSigned ? i2d_X509(made.get(), &der) : 0;
    const auto release = qScopeGuard([&] { OPENSSL_free(der); });
    if (size <= 0 || QSslSocket::activeBackend() != u"openssl")
        refuse(ErrorCode::Unavailable,
               QObject::tr("This computer's TLS library cannot make a key for sharing between tills."));

    QSslConfiguration tls;
    tls.setProtocol(QSsl::TlsV1_3OrLater);
    tls.setLocalCertificate(QSslCertificate(QByteArray(reinterpret_cast<const char *>(der), size), QSsl::Der));
    // Qt has no type for such a key, and takes OpenSSL's as it is.
    tls.setPrivateKey(QSslKey(pair.release()));
    tls.setPeerVerifyMode(QSslSocket::QueryPeer);
    tls.setCaCertificates({});
    tls.setSslOption(QSsl::SslOptionDisableSessionTickets, true);
    return tls;
}

PeerClaim PeerClaim::of(const QSslCertificate &certificate)
{
    const auto forgetErrors = qScopeGuard([] { ERR_clear_error(); });
    const QByteArray der = certificate.toDer();
    const auto *bytes = reinterpret_cast<const uchar *>(der.constData());
    const OwnedCertificate parsed(d2i_X509(nullptr, &bytes, der.size()), X509_free);
    const EVP_PKEY *key = parsed ? X509_get0_pubkey(parsed.get()) : nullptr;
    size_t size = 32;
    QByteArray raw(qsizetype(size), 0);
    if (!key || EVP_PKEY_get_id(key) != EVP_PKEY_ED25519
        || EVP_PKEY_get_raw_public_key(key, reinterpret_cast<uchar *>(raw.data()), &size) != 1)
        return {};
    return {certificate.subjectInfo(QSslCertificate::CommonName).value(0), raw};
}

} // namespace evertill
