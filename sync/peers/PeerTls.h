#pragma once

#include "sync/protocol/SignedEntry.h"

#include <QSslConfiguration>

namespace evertill {

// Devices show each other a certificate that they have made themselves, with their id and their key. No authority, name
// or date counts: only whether the server has given that key for that id.

/// For either end. It asks for the other's certificate, and leaves that to PeerClaim. Throws a Refusal.
QSslConfiguration peerTls(const QString &deviceId, const SigningKey &key);

/// Who a certificate says that it is. The handshake has shown that the other end has that key.
struct PeerClaim
{
    QString deviceId;
    /// Empty unless it is an Ed25519 key.
    QByteArray publicKey;

    static PeerClaim of(const QSslCertificate &certificate);
};

} // namespace evertill
