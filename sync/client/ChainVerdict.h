#pragma once

#include <QSslCertificate>

namespace evertill {

/// What a pin makes of the certificates that a server has sent. See Endorsements.h.
struct ChainVerdict
{
    /// The first is the pinned one, or its key is endorsed, step by step, by the pinned one's.
    bool isPinnedServer = false;
    /// Of the server's newest own certificate, if that is later than the pinned one.
    QByteArray newerPin;

    static ChainVerdict of(const QList<QSslCertificate> &chain, const QByteArray &pin);
};

} // namespace evertill
