#pragma once

#include "models/retail/Money.h"

#include <QJsonObject>

#include <optional>

// The bytes of Adyen's local Terminal API: nexo's JSON, encrypted under a shared key, in HTTP. Nothing here trusts what
// it reads.

namespace evertill::nexo {

/// A value that toText() writes as a JSON number, with exactly these digits.
QJsonValue number(const QString &digits);
QByteArray toText(const QJsonObject &json);
/// Every number becomes a string of its own characters, so that no amount passes through a float. Empty if `text` is
/// no object.
QJsonObject fromText(const QByteArray &text);
/// Nothing if it is negative, or finer than the currency.
std::optional<Money> amountOf(const QJsonValue &value, const Currency &currency);

/// Version 1 of Adyen's scheme: AES-256-CBC and HMAC-SHA256, with keys from PBKDF2.
class SharedKey
{
public:
    SharedKey(QString id, int version, const QString &passphrase);

    /// `message` has one member, such as "SaleToPOIRequest". `nonce` is 16 bytes, and random if it is not given.
    QByteArray seal(const QJsonObject &message, QByteArray nonce = {}) const;
    /// Nothing unless it was sealed with this key.
    std::optional<QJsonObject> open(const QByteArray &sealed) const;

private:
    std::optional<QByteArray> crypt(const QByteArray &bytes, const QByteArray &nonce, bool encrypts) const;
    QByteArray signatureOf(const QByteArray &text) const;

    QString m_id;
    int m_version;
    /// The HMAC's key, the cipher's, and the vector that a nonce is mixed with.
    QByteArray m_material;
};

struct HttpMessage
{
    QByteArray firstLine;
    QByteArray body;

    /// Nothing until all of it is in `bytes`. One that gives no length ends when the connection does.
    static std::optional<HttpMessage> parse(const QByteArray &bytes, bool isClosed);
};

} // namespace evertill::nexo
