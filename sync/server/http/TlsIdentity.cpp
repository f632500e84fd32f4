#include "sync/server/http/TlsIdentity.h"

#include "sync/protocol/Codes.h"
#include "sync/protocol/Endorsements.h"

#include <QFile>
#include <QObject>
#include <QRandomGenerator>

#include <openssl/err.h>
#include <openssl/pem.h>

namespace evertill {

namespace {

using OwnedBio = std::unique_ptr<BIO, decltype(&BIO_free)>;
using OwnedCertificate = std::unique_ptr<X509, decltype(&X509_free)>;
using OwnedKey = std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)>;

constexpr auto ownCommonName = "Evertill server";

void requireSsl(bool worked)
{
    if (!worked)
        refuse(ErrorCode::Unavailable, QObject::tr("OpenSSL could not make the server's certificate."));
}

QByteArray writtenBy(const std::function<int(BIO *)> &write)
{
    const OwnedBio memory(BIO_new(BIO_s_mem()), BIO_free);
    requireSsl(memory && write(memory.get()) == 1);
    QByteArray bytes(qsizetype(BIO_ctrl_pending(memory.get())), 0);
    BIO_read(memory.get(), bytes.data(), int(bytes.size()));
    return bytes;
}

OwnedBio readerOf(const QByteArray &pem)
{
    OwnedBio reader(BIO_new_mem_buf(pem.constData(), int(pem.size())), BIO_free);
    requireSsl(reader != nullptr);
    return reader;
}

std::vector<OwnedCertificate> chainOf(const TlsIdentity &identity)
{
    const OwnedBio reader = readerOf(identity.certificate);
    std::vector<OwnedCertificate> chain;
    while (X509 *next = PEM_read_bio_X509(reader.get(), nullptr, nullptr, nullptr))
        chain.emplace_back(next, X509_free);
    ERR_clear_error();
    return chain;
}

OwnedKey privateKeyOf(const TlsIdentity &own)
{
    return {PEM_read_bio_PrivateKey(readerOf(own.privateKey).get(), nullptr, nullptr, nullptr), EVP_PKEY_free};
}

QByteArray certificatePem(X509 *certificate)
{
    return writtenBy([&](BIO *out) { return PEM_write_bio_X509(out, certificate); });
}

QByteArray pinOfCertificate(X509 *certificate)
{
    return certificatePin(writtenBy([&](BIO *out) { return i2d_X509_bio(out, certificate); }));
}

/// In PEM. It is trusted through a pin, so it names no host and never expires.
QByteArray certifyKey(EVP_PKEY *key, const char *commonName, EVP_PKEY *signer)
{
    const OwnedCertificate owned(X509_new(), X509_free);
    requireSsl(key && signer && owned);
    X509 *made = owned.get();
    const auto setName = [](X509_NAME *name, const char *text) {
        return X509_NAME_add_entry_by_txt(name, "CN", MBSTRING_UTF8, reinterpret_cast<const uchar *>(text), -1, -1, 0);
    };
    // Browsers refuse two certificates with one issuer and one serial number.
    const quint64 serial = QRandomGenerator::system()->generate64() | 1U;
    requireSsl(X509_set_version(made, X509_VERSION_3) == 1
               && ASN1_INTEGER_set_uint64(X509_get_serialNumber(made), serial) == 1
               && ASN1_TIME_set_string_X509(X509_getm_notBefore(made), "20260101000000Z") == 1
               && ASN1_TIME_set_string_X509(X509_getm_notAfter(made), "99991231235959Z") == 1
               && setName(X509_get_subject_name(made), commonName) == 1
               && setName(X509_get_issuer_name(made), ownCommonName) == 1 && X509_set_pubkey(made, key) == 1
               && X509_sign(made, signer, EVP_sha256()) > 0);
    return certificatePem(made);
}

TlsIdentity freshIdentity()
{
    const OwnedKey key(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"), EVP_PKEY_free);
    return {certifyKey(key.get(), ownCommonName, key.get()), writtenBy([&](BIO *out) {
                return PEM_write_bio_PrivateKey(out, key.get(), nullptr, nullptr, 0, nullptr, nullptr);
            })};
}

QVariantList identityRow(const TlsIdentity &own)
{
    return {own.certificate, own.privateKey, pinOfCertificate(chainOf(own).at(0).get()).toHex()};
}

void replaceOwnIdentity(Postgres &database, const TlsIdentity &own)
{
    database.query("UPDATE server_identity SET certificate = $1, private_key = $2, pin = $3", identityRow(own));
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

TlsIdentity TlsIdentity::endorsedBy(const TlsIdentity &own) const
{
    const std::vector<OwnedCertificate> chain = chainOf(*this);
    // Whoever tries to serve it will say what is wrong with it.
    if (chain.empty())
        return *this;
    return {certificate + '\n'
                + certifyKey(X509_get0_pubkey(chain.front().get()), endorsement::ofOperator, privateKeyOf(own).get())
                + own.certificate,
            privateKey};
}

void TlsIdentity::ensureOwn(Postgres &database)
{
    if (database.query("SELECT FROM server_identity").isEmpty())
        database.query("INSERT INTO server_identity VALUES ($1, $2, $3)", identityRow(freshIdentity()));
}

TlsIdentity TlsIdentity::own(Postgres &database)
{
    const PgRows stored = database.query("SELECT certificate, private_key FROM server_identity");
    if (stored.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("The database has no certificate. Restart the server to make one."));
    return {stored.bytes(0, 0).toByteArray(), stored.bytes(0, 1).toByteArray()};
}

QByteArray TlsIdentity::ownPin(Postgres &database)
{
    return QByteArray::fromHex(database.query("SELECT pin FROM server_identity").bytes(0, 0).toByteArray());
}

void TlsIdentity::renewOwn(Postgres &database)
{
    database.query("SELECT FROM server_identity FOR UPDATE");
    const TlsIdentity old = own(database);
    TlsIdentity next = freshIdentity();
    next.certificate += certifyKey(privateKeyOf(next).get(), endorsement::ofSuccessor, privateKeyOf(old).get());
    const std::vector<OwnedCertificate> earlier = chainOf(old);
    // An endorsement stands between each two own certificates.
    for (size_t place = 0; place < std::min<size_t>(earlier.size(), 2 * endorsement::renewalsKept - 1); ++place)
        next.certificate += certificatePem(earlier.at(place).get());
    replaceOwnIdentity(database, next);
}

void TlsIdentity::keepIfLater(Postgres &database, const TlsIdentity &beforeRestore)
{
    const QByteArray restored = ownPin(database);
    if (std::ranges::any_of(chainOf(beforeRestore),
                            [&](const OwnedCertificate &each) { return pinOfCertificate(each.get()) == restored; }))
        replaceOwnIdentity(database, beforeRestore);
}

} // namespace evertill
