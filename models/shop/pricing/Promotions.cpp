#include "models/shop/pricing/Promotions.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ColumnLabels.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/pricing/OfferWords.h"
#include "sync/protocol/StaffRules.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

OfferBook bookOf(const QList<StoredPromotion> &all)
{
    QList<Promotion> usable;
    for (const StoredPromotion &each : all) {
        if (each.problem.isEmpty())
            usable << each.promotion;
    }
    return OfferBook(usable);
}

void checkStoresOfOffer(Transaction &transaction, const Staff &staff, const QStringList &storeIds)
{
    for (const QString &id : storeIds) {
        if (!worksIn(storesOfPerson(transaction, staff.id), id))
            refuse(ErrorCode::Denied, QObject::tr("You can set the prices of your own stores only."));
    }
}

} // namespace

QList<StoredPromotion> storedPromotions(Transaction &transaction)
{
    const Currency currency = ShopProfile::read(transaction).rules.currency;
    QList<StoredPromotion> all;
    for (const Row &row :
         transaction.rows.select(u"promotions", "WHERE deleted_at IS NULL ORDER BY name COLLATE ALPHABET, id")) {
        const Result<Promotion> read = Promotion::fromRow(row, currency);
        all << (read ? StoredPromotion{*read}
                     : StoredPromotion{{row.value(u"id").toString(), row.value(u"name").toString()},
                                       read.error().message});
    }
    return all;
}

OfferBook readOfferBook(Transaction &transaction)
{
    return bookOf(storedPromotions(transaction));
}

QStringList customerGroupsWithOffers(Transaction &transaction)
{
    QStringList names;
    transaction.sql.each(
        "SELECT min(name) FROM (SELECT customer_group AS name FROM prices WHERE deleted_at IS NULL UNION"
        " SELECT customer_group FROM promotions WHERE deleted_at IS NULL) WHERE name IS NOT NULL GROUP BY name COLLATE NOCASE",
        {}, [&](const QSqlQuery &row) { names << row.value(0).toString(); });
    return names;
}

void checkCoupon(Transaction &transaction, const OfferBook &book, const QString &code, const QString &customerGroup)
{
    const QList<Promotion> coupons = book.withCode(code);
    if (coupons.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("No offer has the code %1.").arg(code.left(40)));
    const ShopProfile shop = ShopProfile::read(transaction);
    const QDateTime now = shop.localTime(transaction.environment.clock.now());
    if (std::ranges::any_of(coupons, [&](const Promotion &each) {
            return each.runsAt(now, shop.storeId) && each.isFor(customerGroup);
        }))
        return;
    const OfferWords words(transaction);
    refuse(ErrorCode::Invalid, QObject::tr("That coupon does not count for this sale: %1.")
                                   .arg(dotted({words.state(coupons.first()), words.limits(coupons.first())})));
}

Result<QString> savePromotion(Replica &replica, const Staff &staff, const Promotion &shown, const Promotion &edited)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("change offers"));
        const Currency currency = ShopProfile::read(transaction).rules.currency;
        Row fields = edited.toRow(currency);
        for (const QString column : {"name", "code", "customer_group"})
            fields.insert(column, textOrNull(typedText(fields.value(column).toString(), columnLabel(column))));
        const Row before = shown.id.isEmpty() ? Row() : shown.toRow(currency);
        Row whole = transaction.rows.find(u"promotions", shown.id).value_or(Row());
        if (!shown.id.isEmpty() && (whole.isEmpty() || isDeleted(whole)))
            refuse(ErrorCode::NotFound, QObject::tr("That is no longer in the list."));
        for (const QString &column : fields.keys()) {
            if (fields.value(column) == before.value(column))
                fields.remove(column);
            else
                setField(whole, column, fields.value(column));
        }
        const Promotion result = must(Promotion::fromRow(whole, currency));
        if (const auto product = fields.contains(u"code") && !result.code.isEmpty()
                                     ? Catalogue(transaction).byCode(result.code)
                                     : std::nullopt)
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 has that code. A coupon needs one of its own.").arg(product->name));
        checkStoresOfOffer(transaction, staff, shown.storeIds + result.storeIds);
        QString id = shown.id;
        EntryWriter::record(transaction, staff.id, "catalogue", [&](EntryWriter &entry) {
            if (id.isEmpty())
                id = entry.insert(u"promotions", whole);
            else
                entry.update(u"promotions", id, fields);
        });
        return id;
    });
}

Result<> deletePromotion(Replica &replica, const Staff &staff, const QString &id)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("change offers"));
        checkStoresOfOffer(
            transaction, staff,
            transaction.rows.find(u"promotions", id).value_or(Row()).value(u"store_ids").toVariant().toStringList());
        EntryWriter::record(transaction, staff.id, "catalogue",
                            [&](EntryWriter &entry) { entry.remove(u"promotions", id); });
    });
}

LiveOffers::LiveOffers(Replica &replica) : m_replica(replica), m_listeners(replica.source().listeners)
{
    m_listeners->add(this, [this](const QSet<QString> &written) {
        if (written.contains(QStringLiteral("promotions")))
            m_isStale = true;
    });
}

LiveOffers::~LiveOffers()
{
    m_listeners->remove(this);
}

void LiveOffers::refresh() const
{
    if (!m_isStale.exchange(false))
        return;
    const Result<QList<StoredPromotion>> all = m_replica.read(storedPromotions);
    if (!all) {
        m_isStale = true;
        throw Refusal(all.error());
    }
    m_book = bookOf(*all);
    m_leftOut.clear();
    for (const StoredPromotion &each : *all) {
        if (!each.problem.isEmpty())
            m_leftOut << each.promotion.name;
    }
}

const OfferBook &LiveOffers::book() const
{
    refresh();
    return m_book;
}

const QStringList &LiveOffers::leftOut() const
{
    refresh();
    return m_leftOut;
}

} // namespace evertill
