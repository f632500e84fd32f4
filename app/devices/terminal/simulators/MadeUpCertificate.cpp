#include "app/devices/terminal/simulators/MadeUpCertificate.h"

#include "sync/protocol/Result.h"

#include <QObject>
#include <QSslKey>
#include <openssl/x509v3.h>

namespace evertill {

namespace {

using KeyPair = std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)>;

KeyPair newKeyPair()
{
    return {EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"), EVP_PKEY_free};
}

QSslCertificate certify(const QByteArray &name, const KeyPair &key, const QByteArray &issuer, const KeyPair &issuersKey)
{
    const std::unique_ptr<X509, decltype(&X509_free)> made(X509_new(), X509_free);
    const std::unique_ptr<X509_EXTENSION, decltype(&X509_EXTENSION_free)> role(
        X509V3_EXT_conf_nid(nullptr, nullptr, NID_basic_constraints, name == issuer ? "critical,CA:TRUE" : "CA:FALSE"),
        X509_EXTENSION_free);
    const auto setName = [](X509_NAME *field, const QByteArray &text) {
        return X509_NAME_add_entry_by_txt(field, "CN", MBSTRING_ASC, reinterpret_cast<const uchar *>(text.constData()),
                                          -1, -1, 0)
               == 1;
    };
    constexpr long day = 86'400;
    const bool isSigned =
        made && role && key && issuersKey && X509_set_version(made.get(), 2) == 1
        && setName(X509_get_subject_name(made.get()), name) && setName(X509_get_issuer_name(made.get()), issuer)
        && X509_gmtime_adj(X509_getm_notBefore(made.get()), -day)
        && X509_gmtime_adj(X509_getm_notAfter(made.get()), 365 * day) && X509_set_pubkey(made.get(), key.get()) == 1
        && X509_add_ext(made.get(), role.get(), -1) == 1 && X509_sign(made.get(), issuersKey.get(), EVP_sha256()) > 0;
    if (!isSigned)
        refuse(ErrorCode::Unavailable, QObject::tr("This computer's TLS library cannot make a certificate."));
    QByteArray der(i2d_X509(made.get(), nullptr), 0);
    auto *output = reinterpret_cast<uchar *>(der.data());
    i2d_X509(made.get(), &output);
    return QSslCertificate(der, QSsl::Der);
}

} // namespace

MadeUpCertificate MadeUpCertificate::forName(const QString &name)
{
    const QByteArray rootName = "Evertill's simulated terminals";
    const KeyPair rootKey = newKeyPair();
    KeyPair key = newKeyPair();
    MadeUpCertificate made{certify(rootName, rootKey, rootName, rootKey).toPem()};
    made.tls.setLocalCertificate(certify(name.toLatin1(), key, rootName, rootKey));
    made.tls.setPrivateKey(QSslKey(key.release()));
    made.tls.setPeerVerifyMode(QSslSocket::VerifyNone);
    made.tls.setCaCertificates({});
    return made;
}

} // namespace evertill
