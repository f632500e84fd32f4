#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

// The tills of all the shop's stores. For owners, and online only.

struct Till
{
    QString id;
    /// "MAIN02"
    QString code;
    QString label;
    QString store;
    Instant lastSeen;
    /// "active", "revoked", or "handing_in": revoked, and allowed for a day to send the sales that it holds.
    QString access;
    /// As it last told the server. Release 0.1.0 tells neither.
    QString release;
    QStringList abilities;
    bool isOffice = false;
    /// The entries that it had still to send when it last pushed.
    qint64 waiting = 0;
    /// Its last check of a day's sales against the server's: "day", "count", "total" and "agreed". Empty for none.
    QJsonObject proof;

    /// Those of this release that it lacks, and so will ignore.
    QStringList lacks() const;
    /// "MAIN02 · Back counter"
    QString title() const { return label.isEmpty() ? code : code + " · " + label; }
    QString describe(const ShopProfile &shop) const;
    /// "14/03/2026: agreed, at £5,231.40". Empty for an office.
    QString proofInWords(const ShopProfile &shop) const;
    /// Whether it may hold sales, from that business day or before, that the server lacks.
    bool mayHoldBack(QDate day, Instant serverTime, const ShopProfile &shop) const;
    bool operator==(const Till &) const = default;
};

struct TillEdit
{
    QString id;
    std::optional<QString> label;
    std::optional<QString> access;
};

/// Gives them all, after the edit if there is one.
Result<QList<Till>> manageTills(Replica &replica, Transport &transport, const Staff &owner, const TillEdit &edit = {});

/// A route about tills, for which the person must be an owner. Throws a Refusal.
QJsonObject askAboutTills(const Staff &owner, Replica &replica, Transport &transport, const QString &route,
                          const QJsonObject &body);

QList<Till> tillsIn(const QJsonObject &reply);

} // namespace evertill
