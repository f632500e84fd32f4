#pragma once

#include "models/retail/offers/OfferBook.h"
#include "models/shop/staff/Staff.h"

#include <atomic>

namespace evertill {

/// A record of `promotions`.
struct StoredPromotion
{
    /// If this till cannot use it, it has only its id and its name.
    Promotion promotion;
    /// Why it cannot.
    QString problem;
};

/// By name.
QList<StoredPromotion> storedPromotions(Transaction &transaction);
/// Of those that this till can use.
OfferBook readOfferBook(Transaction &transaction);

/// The groups that any price or promotion is for, by name.
QStringList customerGroupsWithOffers(Transaction &transaction);

/// Refuses a code unless one of its offers runs now, in this store and for that group of customers.
void checkCoupon(Transaction &transaction, const OfferBook &book, const QString &code, const QString &customerGroup);

/// For managers. Adds one if `shown` has no id. Otherwise it saves only the fields in which `edited` differs, so that
/// what another till has changed meanwhile stays. Gives its id.
Result<QString> savePromotion(Replica &replica, const Staff &staff, const Promotion &shown, const Promotion &edited);
Result<> deletePromotion(Replica &replica, const Staff &staff, const QString &id);

/// Keeps a replica's promotions in memory, and reads them again after any commit that changes one.
class LiveOffers
{
public:
    explicit LiveOffers(Replica &replica);
    ~LiveOffers();
    Q_DISABLE_COPY_MOVE(LiveOffers)

    // These may read, and so are not for use inside a transaction.
    const OfferBook &book() const;
    /// The names of those that this till cannot use.
    const QStringList &leftOut() const;

private:
    void refresh() const;

    Replica &m_replica;
    std::shared_ptr<CommitListeners> m_listeners;
    mutable std::atomic<bool> m_isStale = true;
    mutable OfferBook m_book;
    mutable QStringList m_leftOut;
};

} // namespace evertill
