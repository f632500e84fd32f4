#pragma once

#include "models/shop/staff/SignIn.h"

namespace evertill {

/// All that a new till needs to join, but for a person's password.
struct Invitation
{
    /// An address that other computers can reach, if the server has one.
    QString server;
    QString code;
    Instant expiresAt;

    bool isOnlyForThisComputer() const;

    /// For copying: the address, "#" and the code.
    QString link() const { return server + u'#' + code; }
    /// From any text that holds a link. Nothing if it holds none.
    static std::optional<Invitation> fromLink(const QString &text);

    /// The texts of as few barcodes as can hold it, with at most that many digits each. None if it takes over nine.
    /// They are digits only, which a scanner types alike on most keyboards and which make the shortest bars. Each
    /// begins with its own number and their count.
    QStringList barcodes(qsizetype mostDigits) const;
    /// For a square code.
    QString oneBarcode() const { return barcodes(std::numeric_limits<int>::max()).first(); }
};

/// Gathers the barcodes of one invitation, in any order.
class InvitationScans
{
public:
    static bool couldBeOne(const QString &scan);

    /// Gives the invitation once it has them all. Refuses, and starts anew, if they do not belong together.
    Result<std::optional<Invitation>> add(const QString &scan);
    qsizetype count() const { return m_parts.size(); }
    qsizetype countRead() const { return m_parts.size() - m_parts.count(QString()); }

private:
    QStringList m_parts;
};

/// For an owner, and online only. A new store code makes a new store.
Result<Invitation> inviteTill(Replica &replica, Transport &transport, const Staff &owner, const QString &storeCode);

} // namespace evertill
