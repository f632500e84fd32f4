#pragma once

#include "models/retail/MoneyFormat.h"
#include "models/retail/Pricing.h"
#include "models/retail/Sale.h"
#include "models/retail/balances/Points.h"
#include "sync/replica/database/Replica.h"

#include <QTimeZone>

namespace evertill {

/// The owner's choices for gift cards, accounts and points.
struct BalanceSettings
{
    /// Whether the window offers them before there are any.
    bool sellsGiftCards = false;
    bool keepsAccounts = false;
    /// From a card's last load. Zero for no expiry.
    int giftCardMonths = 0;
    /// What one till may take off one card or customer unchecked, until it next syncs.
    Money offlineLimit;
    PointsRules points;
};

/// The shop, the store and the till, as selling needs to know them.
struct ShopProfile
{
    QString id;
    QString name;
    PricingRules rules;
    QTimeZone zone;
    QStringList defaultTaxIds;
    /// See ScaleLayout::parse().
    QString scaleLabels;
    QString storeId;
    QString storeCode;
    QString storeName;
    qint64 tillNumber = 0;
    /// When the till syncs and proves its day.
    QTime dayEndsAt;
    /// What is sold earlier belongs to the day before.
    QTime dayStartsAt{0, 0};
    /// Whether its tills sync among themselves too.
    bool sharesInStore = false;
    /// Unset leaves it to the number of staff; zero is never.
    std::optional<std::chrono::minutes> idleLock;
    /// How long PINs work with no word from the server. Zero is for ever.
    std::chrono::hours pinOfflineLimit{0};
    /// A sale made further into an outage is listed for audit.
    std::chrono::hours longOffline{0};
    /// For receipts.
    QString address;
    QString postcode;
    QString city;
    /// The store's, as "DE". Empty in a shop that has never given it.
    QString country;
    QString phone;
    QString taxNumber;
    QString receiptFooter;
    /// Of the permissions in force. Empty for the defaults.
    QString permissionSetId;
    /// A file's hash.
    QString logo;
    bool offersGiftReceipts = false;
    bool taxesDeposits = false;
    BalanceSettings balances;

    /// Refuses with NotFound if the till has no shop yet.
    static ShopProfile read(Transaction &transaction);
    /// With another store's details.
    static ShopProfile ofStore(Transaction &transaction, const QString &storeId);
    static bool exists(Transaction &transaction);

    /// "MAIN02". With the till's number in them, the receipts of two offline tills cannot collide.
    QString tillCode() const;
    /// It has no drawer, and does not sell.
    bool isOffice() const { return tillNumber < 0; }
    QString storeTitle() const { return storeName.isEmpty() ? storeCode : storeName; }
    /// When that business day ends.
    Instant endOf(QDate day) const;
    QDateTime localTime(Instant instant) const { return toDateTime(instant).toTimeZone(zone); }
    /// By the store's wall clock. A sale keeps the one that it was made in.
    QDate businessDate(Instant instant) const;
    /// "2026-03-14"
    QString businessDay(Instant instant) const { return businessDate(instant).toString(Qt::ISODate); }
    /// "14/03/2026 10:00", as the shop writes it.
    QString dateAndTime(Instant instant) const;
    QString timeOfDay(Instant instant) const;
    Letterhead letterhead() const;
    /// As it was when it had that letterhead.
    ShopProfile asIn(const Letterhead &then) const;
    MoneyFormat format() const { return rules.format(); }
};

} // namespace evertill
