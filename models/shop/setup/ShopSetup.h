#pragma once

#include "models/shop/staff/SignIn.h"

namespace evertill {

/// A new shop, as typed.
struct NewShop
{
    QString name;
    QString storeCode;
    QString currency;
    QString timezone;
    /// Empty: one that suits the time zone's country.
    QString locale;
    bool pricesIncludeTax = false;
    QString rounding = "half-up";
    /// The smallest coin; empty for none.
    QString cashRounding;
    /// Empty: the email's first part.
    QString ownerName;
    QString ownerEmail;
    QString password;
};

/// Finds any mistake before a key or a database is made for it.
Result<> checkNewShop(const NewShop &shop);

/// Makes an empty till the first of a shop that works alone. Gives its owner, signed in.
Result<Staff> foundShop(Replica &replica, const NewShop &shop);

/// The locale that a shop in that time zone most likely wants: this computer's, if it is of the same country.
QString likelyLocale(const QString &timezone);

} // namespace evertill
