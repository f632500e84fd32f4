#pragma once

#include <QJsonObject>

namespace evertill {

/// A device's Ed25519 key. It follows from the secret in the device's token, so it needs no keeping, and a device that
/// is found to be a copy gets another along with its number.
class SigningKey
{
public:
    explicit SigningKey(const QString &deviceSecret);

    /// The 32 bytes that RFC 8032 calls the private key.
    QByteArray seed() const;
    QByteArray publicKey() const;
    QByteArray sign(const QByteArray &message) const;

private:
    QByteArray m_secret;
};

/// An outbox entry as it travels from device to device, and through any of them to the server.
struct SignedEntry
{
    QString originId;
    /// The origin's last entry that had a verdict when it signed this one. It knew of any new ids given up to there.
    qint64 base = 0;
    /// The entry's JSON, byte for byte.
    QByteArray body;
    QByteArray signature;

    void signWith(const SigningKey &key);
    bool isSignedBy(const QByteArray &publicKey) const;

    QJsonObject toJson() const;
    /// It checks nothing.
    static SignedEntry fromJson(const QJsonObject &json);
};

/// In the place of a verdict: the server does not know the origin's key, or that key did not sign the entry.
constexpr auto unvouchedVerdict = "unvouched";

} // namespace evertill
