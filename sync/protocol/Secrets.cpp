#include "sync/protocol/Secrets.h"

#include <QObject>
#include <QRegularExpression>

#include <sodium.h>

#include <array>

namespace evertill {

namespace {

// Sign-ins use OWASP's first choice for Argon2id; a server computes several at once.
constexpr unsigned long long signInPasses = 2;
constexpr size_t signInMemory = size_t(19) << 20U;
// A passphrase guards a file that a thief can attack at leisure. These two are part of the sealed format.
constexpr unsigned long long sealPasses = 3;
constexpr size_t sealMemory = size_t(64) << 20U;
constexpr qsizetype sealHeader = crypto_pwhash_SALTBYTES + crypto_secretbox_NONCEBYTES;

void startSodium()
{
    static const bool started = sodium_init() >= 0;
    Q_ASSERT(started);
}

uchar *raw(QByteArray &bytes)
{
    return reinterpret_cast<uchar *>(bytes.data());
}

const uchar *raw(const QByteArray &bytes)
{
    return reinterpret_cast<const uchar *>(bytes.constData());
}

/// Keyboards differ in how they compose an accented letter.
QByteArray typedBytes(const QString &password)
{
    return password.normalized(QString::NormalizationForm_C).toUtf8();
}

tl::unexpected<Error> outOfMemory()
{
    return failure(ErrorCode::Storage, QObject::tr("There is too little free memory to check a password."));
}

Result<QByteArray> stretch(const QString &passphrase, const QByteArray &header)
{
    startSodium();
    const QByteArray typed = typedBytes(passphrase);
    QByteArray key(crypto_secretbox_KEYBYTES, 0);
    if (crypto_pwhash(raw(key), key.size(), typed.constData(), typed.size(), raw(header), sealPasses, sealMemory,
                      crypto_pwhash_ALG_ARGON2ID13)
        != 0)
        return outOfMemory();
    return key;
}

} // namespace

QByteArray randomSecret(qsizetype size)
{
    startSodium();
    QByteArray secret(size, 0);
    randombytes_buf(secret.data(), size);
    return secret;
}

QString secretDigest(const QByteArray &secret)
{
    startSodium();
    QByteArray digest(crypto_generichash_BYTES, 0);
    crypto_generichash(raw(digest), digest.size(), raw(secret), secret.size(), nullptr, 0);
    return QString::fromLatin1(digest.toHex());
}

QByteArray slowDigest(const QString &code, const QString &salt)
{
    constexpr unsigned long long passes = 2;
    constexpr size_t memory = size_t(1) << 20U;
    startSodium();
    const QByteArray typed = typedBytes(code);
    const QByteArray spread = QByteArray::fromHex(secretDigest(salt.toUtf8()).toLatin1());
    Q_ASSERT(spread.size() >= crypto_pwhash_SALTBYTES);
    QByteArray digest(crypto_pwhash_BYTES_MIN, 0);
    if (crypto_pwhash(raw(digest), digest.size(), typed.constData(), typed.size(), raw(spread), passes, memory,
                      crypto_pwhash_ALG_ARGON2ID13)
        != 0)
        throw Refusal(outOfMemory().value());
    return digest;
}

Result<QString> makeVerifier(const QString &password)
{
    startSodium();
    const QByteArray typed = typedBytes(password);
    std::array<char, crypto_pwhash_STRBYTES> verifier{};
    if (crypto_pwhash_str_alg(verifier.data(), typed.constData(), typed.size(), signInPasses, signInMemory,
                              crypto_pwhash_ALG_ARGON2ID13)
        != 0)
        return outOfMemory();
    return QString::fromLatin1(verifier.data());
}

bool isVerifier(const QString &verifier)
{
    static const QRegularExpression form(
        R"(\A\$argon2id\$v=19\$m=\d{4,5},t=[1-6],p=1\$[A-Za-z0-9+/]{22}\$[A-Za-z0-9+/]{43}\z)");
    return form.match(verifier).hasMatch();
}

bool passwordMatches(const QString &verifier, const QString &password)
{
    startSodium();
    const QByteArray typed = typedBytes(password);
    return isVerifier(verifier)
           && crypto_pwhash_str_verify(verifier.toLatin1().constData(), typed.constData(), typed.size()) == 0;
}

Result<QByteArray> sealWithPassphrase(const QByteArray &secret, const QString &passphrase)
{
    return attempt([&]() -> QByteArray {
        const QByteArray header = randomSecret(sealHeader);
        const QByteArray key = must(stretch(passphrase, header));
        QByteArray box(secret.size() + crypto_secretbox_MACBYTES, 0);
        crypto_secretbox_easy(raw(box), raw(secret), secret.size(), raw(header) + crypto_pwhash_SALTBYTES, raw(key));
        return header + box;
    });
}

Result<QByteArray> unsealWithPassphrase(const QByteArray &sealed, const QString &passphrase)
{
    return attempt([&] {
        const qsizetype size = sealed.size() - sealHeader - crypto_secretbox_MACBYTES;
        if (size <= 0)
            refuse(ErrorCode::KeyUnavailable, QObject::tr("The stored key is cut short. Use the recovery code."));
        const QByteArray key = must(stretch(passphrase, sealed));
        QByteArray secret(size, 0);
        if (crypto_secretbox_open_easy(raw(secret), raw(sealed) + sealHeader, sealed.size() - sealHeader,
                                       raw(sealed) + crypto_pwhash_SALTBYTES, raw(key))
            != 0)
            refuse(ErrorCode::WrongKey,
                   QObject::tr("That is not this till's passphrase. Try again, or use the recovery code."));
        return secret;
    });
}

QByteArray sealWithKey(const QByteArray &secret, const QByteArray &key)
{
    const QByteArray nonce = randomSecret(crypto_secretbox_NONCEBYTES);
    const QByteArray derived = QByteArray::fromHex(secretDigest("seal" + key).toLatin1());
    QByteArray box(secret.size() + crypto_secretbox_MACBYTES, 0);
    crypto_secretbox_easy(raw(box), raw(secret), secret.size(), raw(nonce), raw(derived));
    return nonce + box;
}

std::optional<QByteArray> unsealWithKey(const QByteArray &sealed, const QByteArray &key)
{
    const QByteArray box = sealed.mid(crypto_secretbox_NONCEBYTES);
    const QByteArray derived = QByteArray::fromHex(secretDigest("seal" + key).toLatin1());
    QByteArray secret(std::max<qsizetype>(0, box.size() - crypto_secretbox_MACBYTES), 0);
    if (secret.isEmpty()
        || crypto_secretbox_open_easy(raw(secret), raw(box), box.size(), raw(sealed), raw(derived)) != 0)
        return std::nullopt;
    return secret;
}

} // namespace evertill
