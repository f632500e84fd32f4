#pragma once

#include "models/shop/staff/Staff.h"
#include "sync/peers/PeerAddress.h"

namespace evertill {

constexpr QStringView zvtProtocol = u"zvt";
constexpr QStringView adyenProtocol = u"adyen";

/// This till's card terminal. They stay in its encrypted database, and never sync.
struct TerminalSettings
{
    /// Empty for none.
    QString protocol;
    /// "HOST:PORT", or a host alone.
    QString address;
    /// ZVT's six digits, or the passphrase of Adyen's shared key.
    QString secret;
    // The rest is Adyen's.
    /// "V400m-123456789"
    QString terminalId;
    QString keyId;
    int keyVersion = 1;
    /// In PEM: the root that vouches for the terminal's certificate.
    QByteArray authority;

    static TerminalSettings read(Transaction &transaction);
    /// Tidied, and with the usual port and password where those are missing. Refuses what cannot work.
    Result<TerminalSettings> checked() const;
    /// For a manager.
    Result<> save(Replica &replica, const Staff &staff) const;

    bool isSet() const { return !protocol.isEmpty(); }
    /// Of settings that have been checked.
    PeerAddress endpoint() const { return must(PeerAddress::parse(address)); }
    bool operator==(const TerminalSettings &) const = default;
};

/// The certificates in a PEM or DER file, as TerminalSettings::authority has them. Throws a Refusal.
QByteArray readAuthority(const QString &path);

} // namespace evertill
