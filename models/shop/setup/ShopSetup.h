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
    /// Empty: one that suits the country.
    QString locale;
    bool pricesIncludeTax = false;
    QString rounding = "half-up";
    /// The smallest coin; empty for none.
    QString cashRounding;
    /// Empty: the email's first part.
    QString ownerName;
    QString ownerEmail;
    QString password;
    /// The owner's; empty for none.
    QString pin;
    /// Empty: the time zone's.
    QString country;
    QString address;
    QString postcode;
    QString city;
    QString phone;
    bool hidesDecimals = false;
    /// What a product bears unless it has taxes of its own: "20%", "5%+7%" for two at once, or empty for none.
    QString usualTax;
    /// For every rate; or for those of the usual tax in turn, as in "GST+PST".
    QString taxName;
    /// Further taxes for products to choose from.
    QStringList otherTaxRates;
    /// Whether the window leads through FirstSteps.
    bool wantsFirstSteps = false;
};

enum class NewShopPart { Place, Money, Tax, Owner };

/// Both find any mistake before a key or a database is made for it.
Result<> checkNewShop(const NewShop &shop, NewShopPart part);
Result<> checkNewShop(const NewShop &shop);

/// Makes an empty till the first of a shop that works alone. Gives its owner, signed in.
Result<Staff> foundShop(Replica &replica, const NewShop &shop);

} // namespace evertill
