#include "app/devices/terminal/NexoMessages.h"

#include <QJsonDocument>
#include <QMessageAuthenticationCode>
#include <QPasswordDigestor>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QScopeGuard>
#include <openssl/crypto.h>
#include <openssl/err.h>
#include <openssl/evp.h>

namespace evertill::nexo {

namespace {

constexpr qsizetype keyBytes = 32;
constexpr qsizetype blockBytes = 16;

/// Nothing until the last chunk has come.
std::optional<QByteArray> joinedChunks(const QByteArray &bytes, qsizetype start)
{
    QByteArray body;
    for (qsizetype end = 0; (end = bytes.indexOf("\r\n", start)) >= 0;) {
        bool isNumber = false;
        const int size = bytes.sliced(start, end - start).split(';').first().trimmed().toInt(&isNumber, 16);
        if (!isNumber || size < 0 || (size > 0 && bytes.size() < end + 4 + size))
            break;
        if (size == 0)
            return body;
        body += bytes.sliced(end + 2, size);
        start = end + 4 + size;
    }
    return std::nullopt;
}

} // namespace

QJsonValue number(const QString &digits)
{
    return QJsonObject{{"#", digits}};
}

QByteArray toText(const QJsonObject &json)
{
    // In a string, these quotes would be escaped.
    static const QRegularExpression marked("\\{\"#\":\"(-?[0-9]+(?:\\.[0-9]+)?)\"\\}");
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact)).replace(marked, "\\1").toUtf8();
}

QJsonObject fromText(const QByteArray &text)
{
    QByteArray quoted;
    bool isInString = false;
    bool isEscaped = false;
    bool isInNumber = false;
    for (const char each : text) {
        const bool startsNumber = !isInString && (each == '-' || (each >= '0' && each <= '9'));
        const bool belongs = startsNumber || (isInNumber && (each == '.' || each == '+' || each == 'e' || each == 'E'));
        if (std::exchange(isInNumber, belongs) != belongs)
            quoted += '"';
        quoted += each;
        isInString = isInString != (each == '"' && !isEscaped);
        isEscaped = isInString && each == '\\' && !isEscaped;
    }
    return QJsonDocument::fromJson(quoted).object();
}

std::optional<Money> amountOf(const QJsonValue &value, const Currency &currency)
{
    const QStringList parts = value.toString().toLower().split(u'e');
    bool isNumber = parts.size() == 1;
    const int exponent = parts.size() == 2 ? parts.last().toInt(&isNumber) : 0;
    constexpr int largestExponent = 12;
    if (!isNumber || exponent < -currency.digits || exponent > largestExponent)
        return std::nullopt;
    const std::optional<qint64> minor = parseDecimal(parts.first(), currency.digits + exponent);
    return minor && *minor >= 0 && Money{*minor} <= currency.largestAmount() ? std::optional(Money{*minor})
                                                                             : std::nullopt;
}

SharedKey::SharedKey(QString id, int version, const QString &passphrase)
    : m_id(std::move(id)), m_version(version),
      // Adyen's libraries take a character for a byte.
      m_material(QPasswordDigestor::deriveKeyPbkdf2(QCryptographicHash::Sha1, passphrase.toLatin1(), "AdyenNexoV1Salt",
                                                    4000, 2 * keyBytes + blockBytes))
{}

QByteArray SharedKey::signatureOf(const QByteArray &text) const
{
    return QMessageAuthenticationCode::hash(text, m_material.first(keyBytes), QCryptographicHash::Sha256);
}

std::optional<QByteArray> SharedKey::crypt(const QByteArray &bytes, const QByteArray &nonce, bool encrypts) const
{
    if (nonce.size() != blockBytes)
        return std::nullopt;
    QByteArray vector = m_material.last(blockBytes);
    for (qsizetype index = 0; index < blockBytes; ++index)
        vector[index] = char(vector.at(index) ^ nonce.at(index));
    const auto forgetErrors = qScopeGuard([] { ERR_clear_error(); });
    const std::unique_ptr<EVP_CIPHER_CTX, decltype(&EVP_CIPHER_CTX_free)> cipher(EVP_CIPHER_CTX_new(),
                                                                                 EVP_CIPHER_CTX_free);
    const auto raw = [](const QByteArray &each) { return reinterpret_cast<const uchar *>(each.constData()); };
    QByteArray result(bytes.size() + blockBytes, 0);
    auto *const output = reinterpret_cast<uchar *>(result.data());
    int most = 0;
    int rest = 0;
    const bool isDone = cipher
                        && EVP_CipherInit_ex(cipher.get(), EVP_aes_256_cbc(), nullptr, raw(m_material) + keyBytes,
                                             raw(vector), encrypts ? 1 : 0)
                               == 1
                        && EVP_CipherUpdate(cipher.get(), output, &most, raw(bytes), int(bytes.size())) == 1
                        && EVP_CipherFinal_ex(cipher.get(), output + most, &rest) == 1;
    return isDone ? std::optional(result.first(most + rest)) : std::nullopt;
}

QByteArray SharedKey::seal(const QJsonObject &message, QByteArray nonce) const
{
    while (nonce.size() < blockBytes)
        nonce += char(QRandomGenerator::system()->bounded(256));
    const QString name = message.keys().value(0);
    const QByteArray text = toText(message);
    const auto base64 = [](const QByteArray &bytes) { return QString::fromLatin1(bytes.toBase64()); };
    return toText({{name, QJsonObject{{"MessageHeader", message.value(name)[u"MessageHeader"]},
                                      {"NexoBlob", base64(crypt(text, nonce, true).value_or(QByteArray()))},
                                      {"SecurityTrailer", QJsonObject{{"AdyenCryptoVersion", 1},
                                                                      {"KeyIdentifier", m_id},
                                                                      {"KeyVersion", m_version},
                                                                      {"Nonce", base64(nonce)},
                                                                      {"Hmac", base64(signatureOf(text))}}}}}});
}

std::optional<QJsonObject> SharedKey::open(const QByteArray &sealed) const
{
    const QJsonObject outer = fromText(sealed);
    const QJsonValue envelope = outer.value(outer.keys().value(0));
    const auto bytesOf = [](const QJsonValue &value) { return QByteArray::fromBase64(value.toString().toLatin1()); };
    const std::optional<QByteArray> text =
        crypt(bytesOf(envelope[u"NexoBlob"]), bytesOf(envelope[u"SecurityTrailer"][u"Nonce"]), false);
    const QByteArray claimed = bytesOf(envelope[u"SecurityTrailer"][u"Hmac"]);
    if (!text || claimed.size() != keyBytes
        || CRYPTO_memcmp(claimed.constData(), signatureOf(*text).constData(), keyBytes) != 0)
        return std::nullopt;
    return fromText(*text);
}

std::optional<HttpMessage> HttpMessage::parse(const QByteArray &bytes, bool isClosed)
{
    static const QRegularExpression lengthField(R"(\r\ncontent-length: *([0-9]{1,9})\b)");
    static const QRegularExpression chunkedField(R"(\r\ntransfer-encoding: *chunked)");
    const qsizetype headEnd = bytes.indexOf("\r\n\r\n");
    if (headEnd < 0)
        return std::nullopt;
    const QString head = QString::fromLatin1(bytes.first(headEnd).toLower());
    const QByteArray rest = bytes.sliced(headEnd + 4);
    const QRegularExpressionMatch length = lengthField.match(head);
    std::optional<QByteArray> body;
    if (head.contains(chunkedField))
        body = joinedChunks(rest, 0);
    else if (length.hasMatch() ? rest.size() >= length.captured(1).toInt() : isClosed)
        body = length.hasMatch() ? rest.first(length.captured(1).toInt()) : rest;
    return body ? std::optional(HttpMessage{bytes.first(bytes.indexOf("\r\n")), *body}) : std::nullopt;
}

} // namespace evertill::nexo
