#include "sync/server/TlsIdentity.h"

#include "sync/protocol/Codes.h"

#include <QFile>
#include <QObject>

#include <openssl/pem.h>

namespace evertill {

namespace {

void requireSsl(bool worked)
{
    if (!worked)
        refuse(ErrorCode::Unavailable, QObject::tr("OpenSSL could not make the server's certificate."));
}

QByteArray writtenBy(const std::function<int(BIO *)> &write)
{
    const std::unique_ptr<BIO, decltype(&BIO_free)> memory(BIO_new(BIO_s_mem()), BIO_free);
    requireSsl(memory && write(memory.get()) == 1);
    QByteArray bytes(qsizetype(BIO_ctrl_pending(memory.get())), 0);
    BIO_read(memory.get(), bytes.data(), int(bytes.size()));
    return bytes;
}

} // namespace

Result<TlsIdentity> TlsIdentity::fromFiles(const QString &certificatePath, const QString &keyPath)
{
    const auto contents = [](const QString &path) {
        constexpr qint64 largest = 1'000'000;
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(path, file.errorString()));
        return file.read(largest);
    };
    return attempt([&] { return TlsIdentity{contents(certificatePath), contents(keyPath)}; });
}

void TlsIdentity::ensureOwn(Postgres &database)
{
    if (!database.query("SELECT FROM server_identity").isEmpty())
        return;
    const std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)> key(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"),
                                                                  EVP_PKEY_free);
    const std::unique_ptr<X509, decltype(&X509_free)> owned(X509_new(), X509_free);
    requireSsl(key && owned);
    X509 *made = owned.get();
    X509_NAME *name = X509_get_subject_name(made);
    // It is known by its pin, so it names no host and never expires.
    requireSsl(X509_set_version(made, X509_VERSION_3) == 1 && ASN1_INTEGER_set(X509_get_serialNumber(made), 1) == 1
               && ASN1_TIME_set_string_X509(X509_getm_notBefore(made), "20260101000000Z") == 1
               && ASN1_TIME_set_string_X509(X509_getm_notAfter(made), "99991231235959Z") == 1
               && X509_NAME_add_entry_by_txt(name, "CN", MBSTRING_ASC,
                                             reinterpret_cast<const uchar *>("Evertill server"), -1, -1, 0)
                      == 1
               && X509_set_issuer_name(made, name) == 1 && X509_set_pubkey(made, key.get()) == 1
               && X509_sign(made, key.get(), EVP_sha256()) > 0);
    database.query("INSERT INTO server_identity VALUES ($1, $2, $3)",
                   {writtenBy([&](BIO *out) { return PEM_write_bio_X509(out, made); }), writtenBy([&](BIO *out) {
                        return PEM_write_bio_PrivateKey(out, key.get(), nullptr, nullptr, 0, nullptr, nullptr);
                    }),
                    certificatePin(writtenBy([&](BIO *out) { return i2d_X509_bio(out, made); })).toHex()});
}

TlsIdentity TlsIdentity::own(Postgres &database)
{
    const PgRows stored = database.query("SELECT certificate, private_key FROM server_identity");
    return {stored.bytes(0, 0).toByteArray(), stored.bytes(0, 1).toByteArray()};
}

QByteArray TlsIdentity::ownPin(Postgres &database)
{
    return QByteArray::fromHex(database.query("SELECT pin FROM server_identity").bytes(0, 0).toByteArray());
}

} // namespace evertill
