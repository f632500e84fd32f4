#pragma once

#include <QSslConfiguration>

namespace evertill {

/// A new root, and a server's certificate that it has signed.
struct MadeUpCertificate
{
    /// In PEM.
    QByteArray root;
    QSslConfiguration tls;

    /// Throws a Refusal.
    static MadeUpCertificate forName(const QString &name);
};

} // namespace evertill
