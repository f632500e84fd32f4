#pragma once

#include "sync/protocol/Result.h"

#include <QByteArray>

namespace evertill {

/// Bytes from the operating system's secure source.
QByteArray randomSecret(qsizetype size);

/// What is stored in place of a random token or code. Those cannot be guessed, so a fast hash is enough.
QString secretDigest(const QByteArray &secret);

/// The same for a code that may be short, such as a pre-printed card's: 16 bytes of Argon2id, which take about a
/// millisecond. Its cost is a part of the stored format. Throws a Refusal.
QByteArray slowDigest(const QString &code, const QString &salt);

/// An Argon2id verifier in the PHC string form, which names its own cost.
Result<QString> makeVerifier(const QString &password);
/// Whether `verifier` is Argon2id at a cost that is safe to compute on request.
bool isVerifier(const QString &verifier);
bool passwordMatches(const QString &verifier, const QString &password);

/// Encrypts `secret` under a key stretched from `passphrase`. The result holds its own salt and nonce.
Result<QByteArray> sealWithPassphrase(const QByteArray &secret, const QString &passphrase);
Result<QByteArray> unsealWithPassphrase(const QByteArray &sealed, const QString &passphrase);

/// The same under a key that is random already. Nothing, if that key did not seal it or it has been altered.
QByteArray sealWithKey(const QByteArray &secret, const QByteArray &key);
std::optional<QByteArray> unsealWithKey(const QByteArray &sealed, const QByteArray &key);

} // namespace evertill
