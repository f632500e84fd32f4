#include "sync/protocol/SignedEntry.h"

#include <sodium.h>

namespace evertill {

namespace {

const uchar *unsignedBytes(const QByteArray &bytes)
{
    return reinterpret_cast<const uchar *>(bytes.constData());
}

/// Its first words keep a signature from passing for one of TLS, which uses the same key.
QByteArray signedText(const SignedEntry &entry)
{
    return "evertill entry\n" + entry.originId.toUtf8() + '\n' + QByteArray::number(entry.base) + '\n' + entry.body;
}

} // namespace

SigningKey::SigningKey(const QString &deviceSecret) : m_secret(crypto_sign_SECRETKEYBYTES, 0)
{
    const QByteArray material = "evertill signing key\n" + deviceSecret.toUtf8();
    std::array<uchar, crypto_sign_SEEDBYTES> derived{};
    std::array<uchar, crypto_sign_PUBLICKEYBYTES> unused{};
    crypto_hash_sha256(derived.data(), unsignedBytes(material), material.size());
    crypto_sign_seed_keypair(unused.data(), reinterpret_cast<uchar *>(m_secret.data()), derived.data());
}

QByteArray SigningKey::seed() const
{
    QByteArray bytes(crypto_sign_SEEDBYTES, 0);
    crypto_sign_ed25519_sk_to_seed(reinterpret_cast<uchar *>(bytes.data()), unsignedBytes(m_secret));
    return bytes;
}

QByteArray SigningKey::publicKey() const
{
    QByteArray bytes(crypto_sign_PUBLICKEYBYTES, 0);
    crypto_sign_ed25519_sk_to_pk(reinterpret_cast<uchar *>(bytes.data()), unsignedBytes(m_secret));
    return bytes;
}

QByteArray SigningKey::sign(const QByteArray &message) const
{
    QByteArray signature(crypto_sign_BYTES, 0);
    crypto_sign_detached(reinterpret_cast<uchar *>(signature.data()), nullptr, unsignedBytes(message), message.size(),
                         unsignedBytes(m_secret));
    return signature;
}

void SignedEntry::signWith(const SigningKey &key)
{
    signature = key.sign(signedText(*this));
}

bool SignedEntry::isSignedBy(const QByteArray &publicKey) const
{
    if (signature.size() != crypto_sign_BYTES || publicKey.size() != crypto_sign_PUBLICKEYBYTES)
        return false;
    const QByteArray text = signedText(*this);
    return crypto_sign_verify_detached(unsignedBytes(signature), unsignedBytes(text), text.size(),
                                       unsignedBytes(publicKey))
           == 0;
}

QJsonObject SignedEntry::toJson() const
{
    return {{"origin", originId},
            {"base", base},
            {"entry", QString::fromUtf8(body)},
            {"signature", QString::fromLatin1(signature.toHex())}};
}

SignedEntry SignedEntry::fromJson(const QJsonObject &json)
{
    return {json.value(u"origin").toString(), json.value(u"base").toInteger(), json.value(u"entry").toString().toUtf8(),
            QByteArray::fromHex(json.value(u"signature").toString().toLatin1())};
}

} // namespace evertill
