#include "models/shop/chain/Overview.h"

#include "models/shop/books/Invoice.h"
#include "models/shop/chain/StoreBooks.h"
#include "models/shop/common/Plural.h"
#include "models/shop/common/Stores.h"
#include "models/shop/common/WideSums.h"
#include "models/shop/purchasing/PurchaseOrders.h"
#include "models/shop/review/Flags.h"
#include "models/shop/stock/StockRecords.h"
#include "models/shop/stock/Stocktake.h"

namespace evertill {

namespace {

using Place = Concern::Place;
constexpr int daysInWeek = 7;

void addTrade(Overview &overview, ReportSource &source, Instant now)
{
    const ShopProfile &shop = source.shop();
    const QDate today = shop.businessDate(now);
    // By the wall clock, which may have changed meanwhile.
    const Instant then(std::chrono::milliseconds(shop.localTime(now).addDays(-daysInWeek).toMSecsSinceEpoch()));
    const QString day = today.toString(Qt::ISODate);
    for (const QStringList &row :
         source.rows("home", {day, today.addDays(-daysInWeek).toString(Qt::ISODate), formatInstant(then)})) {
        const auto store = std::ranges::find(overview.stores, row.value(0), &StoreDay::storeId);
        for (StoreDay *sums : {store == overview.stores.end() ? nullptr : &*store, &overview.all}) {
            if (!sums)
                continue;
            StoreDay::Trade &trade = row.value(1) == day ? sums->today : sums->lastWeek;
            trade.sales += row.value(2).toLongLong();
            trade.takings += shop.rules.currency.fromScaled(narrowed(parseWide(row.value(3))));
            trade.sold += shop.rules.currency.fromScaled(narrowed(parseWide(row.value(4))));
        }
    }
}

void addTillConcerns(QList<Concern> &concerns, const ReportSource &source)
{
    for (const Till &till : source.silentTills())
        concerns << Concern{Place::Tills, QObject::tr("%1 is silent").arg(till.title()),
                            QObject::tr("Last reached the server %1").arg(source.shop().dateAndTime(till.lastSeen))};
    for (const Till &till : source.tills()) {
        if (till.access == u"active" && !till.proof.isEmpty() && !till.proof.value(u"agreed").toBool())
            concerns << Concern{Place::Tills, QObject::tr("%1 failed its proof of the day").arg(till.title()),
                                till.proofInWords(source.shop())};
    }
}

void addShortDrawers(QList<Concern> &concerns, const QList<ListedShift> &shifts, const Overview &overview,
                     const MoneyFormat &format)
{
    for (const StoreDay &store : overview.stores) {
        Money missing;
        QStringList tills;
        for (const ListedShift &shift : shifts) {
            if (shift.storeId == store.storeId && shift.over() < Money()) {
                missing -= shift.over();
                tills << shift.till;
            }
        }
        tills.removeDuplicates();
        if (missing > Money())
            concerns << Concern{Place::Shifts,
                                QObject::tr("Drawers in %1 were %2 short").arg(store.store, format.amount(missing)),
                                dotted({QObject::tr("Last 7 days"), tills.join(", ")}), store.storeId};
    }
}

void addOwnConcerns(QList<Concern> &concerns, Transaction &transaction, const ShopProfile &shop)
{
    constexpr qsizetype mostLookedAt = 200;
    const auto add = [&](Place place, qint64 count, const QString &one, const QString &many, const QString &detail) {
        if (count > 0)
            concerns << Concern{place, plural(count, one, many), detail};
    };
    add(Place::Review,
        openFlagIds(transaction).size()
            + transaction.sql.value("SELECT count(*) FROM sync_conflicts WHERE resolved_at IS NULL").toLongLong(),
        QObject::tr("1 thing to review"), QObject::tr("%L1 things to review"), QObject::tr("Conflicts and notices"));
    add(Place::LowStock, Catalogue(transaction).count({.narrowing = {.stock = Catalogue::Narrowing::Stock::Low}}),
        QObject::tr("1 product is running low"), QObject::tr("%L1 products are running low"), shop.storeTitle());
    add(Place::Papers,
        std::ranges::count_if(listStockRecords(transaction, mostLookedAt),
                              [&](const ListLine &paper) {
                                  return findStockRecord(transaction, paper.key).value_or(StockRecord()).isAwaited;
                              }),
        QObject::tr("1 transfer to take in"), QObject::tr("%L1 transfers to take in"), shop.storeTitle());
    add(Place::Orders, std::ranges::count_if(listOrders(transaction, mostLookedAt), &PurchaseOrder::isOpen),
        QObject::tr("1 order is still to come"), QObject::tr("%L1 orders are still to come"),
        storeTitle(transaction, {}));
    if (const std::optional<Stocktake> stocktake = openStocktake(transaction))
        concerns << Concern{Place::Stocktake, QObject::tr("A stocktake is under way"), stocktake->heading(shop).title};
    for (const QString &receipt : refundsWithoutCreditNote(transaction).mid(0, 5))
        concerns << Concern{Place::Receipts, QObject::tr("A refund needs a credit note"), receipt, receipt};
}

} // namespace

Money StoreDay::Trade::averageBasket() const
{
    return {sales == 0 ? 0 : narrowed(dividedRounding(sold.minor, sales))};
}

Result<Overview> makeOverview(Replica &replica, Transport &transport, const Staff &staff, bool asksServer)
{
    return attempt([&] {
        const Instant now = replica.environment().clock.now();
        const ShopProfile shop = must(replica.read(ShopProfile::read));
        const QDate today = shop.businessDate(now);
        Overview overview;
        QStringList asked{QString()};
        must(replica.read([&](Transaction &transaction) {
            const QStringList own = asksServer ? storesOfPerson(transaction, staff.id) : QStringList{shop.storeId};
            for (const ListLine &store : listStores(transaction)) {
                if (worksIn(own, store.key))
                    overview.stores << StoreDay{store.key, store.title};
            }
            asked = own.isEmpty() ? asked : own;
            if (staff.isManager())
                addOwnConcerns(overview.concerns, transaction, shop);
        }));
        for (const QString &storeId : std::as_const(asked)) {
            ReportSource source(replica, transport, staff, {today.addDays(1 - daysInWeek), today, asksServer, storeId});
            addTrade(overview, source, now);
            addShortDrawers(overview.concerns, listShifts(source), overview, shop.format());
            addTillConcerns(overview.concerns, source);
            for (const QStringList &row : asksServer ? source.rows("notices", {}) : QList<QStringList>()) {
                const auto store = std::ranges::find(overview.stores, row.value(0), &StoreDay::storeId);
                if (store != overview.stores.end() && store->storeId != shop.storeId)
                    overview.concerns << Concern{Place::Stores,
                                                 plural(row.value(1).toLongLong(), QObject::tr("1 notice in %2"),
                                                        QObject::tr("%L1 notices in %2"))
                                                     .arg(store->store),
                                                 QObject::tr("A manager deals with them on a till there"),
                                                 store->storeId};
            }
            overview.coverage = (overview.coverage + u' ' + source.coverage()).trimmed();
        }
        return overview;
    });
}

} // namespace evertill
