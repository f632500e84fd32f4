#include "models/shop/common/ShopProfile.h"

#include "models/shop/common/OfflineLimits.h"
#include "models/shop/common/TimeZones.h"
#include "sync/protocol/Codes.h"
#include <QJsonArray>

namespace evertill {

namespace {

/// Loading a zone reads a file, and every sale needs it.
QTimeZone zoneNamed(const QString &name)
{
    thread_local QTimeZone last;
    thread_local QString lastName;
    if (std::exchange(lastName, name) != name) {
        last = QTimeZone(name.toUtf8());
        // Zones are renamed, as Europe/Kiev was, and another till's system may be older or newer than this one.
        if (const Result<QString> here = last.isValid() ? name : parseTimeZone(name); here && *here != name)
            last = QTimeZone(here->toUtf8());
    }
    if (!last.isValid())
        refuse(
            ErrorCode::Invalid,
            QObject::tr("This computer does not know the shop's time zone, %1. Update its time zone data.").arg(name));
    return last;
}

/// Unicode's patterns for Taiwan and Myanmar have "B" for the part of the day, which Qt 6.4 prints as it stands.
QString withDayPeriod(const QString &pattern)
{
    QStringList parts = pattern.split(u'\'');
    for (qsizetype unquoted = 0; unquoted < parts.size(); unquoted += 2)
        parts[unquoted].replace(u'B', "AP");
    return parts.join(u'\'');
}

BalanceSettings balanceSettingsIn(const Row &shop, const Currency &currency)
{
    constexpr Money usualOfflineLimit{10'000};
    const QJsonValue limit = shop.value(u"offline_spend_limit");
    const UnitPrice value = UnitPrice::fromStored(shop.value(u"point_value").toString());
    return {shop.value(u"gift_cards").toBool(),
            shop.value(u"accounts").toBool(),
            shop.value(u"gift_card_months").toInt(),
            limit.isString() ? currency.fromStored(limit.toString()) : usualOfflineLimit,
            {currency, Quantity::fromStored(shop.value(u"points_per_unit").toString()),
             value.units > 0 ? value : UnitPrice{powerOfTen(UnitPrice::scale - currency.digits)}}};
}

} // namespace

bool ShopProfile::exists(Transaction &transaction)
{
    return transaction.sql.value("SELECT 1 FROM shops LIMIT 1").isValid();
}

ShopProfile ShopProfile::read(Transaction &transaction)
{
    return ofStore(transaction, transaction.meta.text(LocalMeta::StoreId));
}

ShopProfile ShopProfile::ofStore(Transaction &transaction, const QString &storeId)
{
    const Row shop = transaction.rows.select(u"shops", "ORDER BY id LIMIT 1").value(0);
    if (shop.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("This till has no shop yet. Set up a new one, or join a server."));
    const Row store = transaction.rows.find(u"stores", storeId).value_or(Row());
    const qint64 number = transaction.meta.number(LocalMeta::DeviceNumber);
    const Currency currency{shop.value(u"currency").toString(),
                            std::clamp(shop.value(u"currency_digits").toInt(), 0, amountScale)};
    return {.id = shop.value(u"id").toString(),
            .name = shop.value(u"name").toString(),
            .rules = {currency, shop.value(u"prices_include_tax").toBool(),
                      parseRounding(shop.value(u"tax_rounding").toString()).value_or(Rounding::HalfAwayFromZero),
                      currency.fromStored(shop.value(u"cash_rounding").toString()),
                      shop.value(u"tenders").toVariant().toStringList(), QLocale(shop.value(u"locale").toString()),
                      shop.value(u"hide_decimals").toBool(), shop.value(u"tips").toBool(),
                      currency.fromStored(shop.value(u"cashback_limit").toString())},
            .zone = zoneNamed(store.value(u"timezone").toString(shop.value(u"timezone").toString())),
            .defaultTaxIds = shop.value(u"default_tax_ids").toVariant().toStringList(),
            .scaleLabels = shop.value(u"scale_labels").toString(),
            .storeId = storeId,
            .storeCode =
                store.isEmpty() ? transaction.meta.text(LocalMeta::StoreCode) : store.value(u"code").toString(),
            .storeName = store.value(u"name").toString(),
            .tillNumber = number,
            .dayEndsAt = QTime::fromString(store.value(u"day_ends_at").toString("23:55"), "HH:mm"),
            .dayStartsAt = QTime::fromString(store.value(u"day_starts_at").toString("00:00"), "HH:mm"),
            .sharesInStore = number >= 0 && store.value(u"share_in_store").toBool(),
            .idleLock = shop.contains(u"idle_lock_minutes")
                            ? std::optional(std::chrono::minutes(shop.value(u"idle_lock_minutes").toInt()))
                            : std::nullopt,
            .pinOfflineLimit = std::chrono::hours(shop.value(u"pin_offline_hours").toInt()),
            .longOffline = std::chrono::hours(shop.value(u"long_offline_hours").toInt(offline::trustTime.count())),
            .address = store.value(u"address").toString(),
            .postcode = store.value(u"postcode").toString(),
            .city = store.value(u"city").toString(),
            .country = store.value(u"country").toString(),
            .phone = store.value(u"phone").toString(),
            .taxNumber = shop.value(u"tax_number").toString(),
            .receiptFooter = shop.value(u"receipt_footer").toString(),
            .permissionSetId = shop.value(u"permission_set_id").toString(),
            .logo = shop.value(u"logo").toString(),
            .offersGiftReceipts = shop.value(u"gift_receipts").toBool(),
            .taxesDeposits = shop.value(u"deposits_taxed").toBool(),
            .balances = balanceSettingsIn(shop, currency)};
}

QDate ShopProfile::businessDate(Instant instant) const
{
    const QDateTime local = localTime(instant);
    return local.time() < dayStartsAt ? local.date().addDays(-1) : local.date();
}

Instant ShopProfile::endOf(QDate day) const
{
    const QDateTime start = day.addDays(1).startOfDay(zone).addMSecs(dayStartsAt.msecsSinceStartOfDay());
    return Instant(std::chrono::milliseconds(start.toMSecsSinceEpoch()));
}

QString ShopProfile::dateAndTime(Instant instant) const
{
    return rules.locale.toString(localTime(instant), withDayPeriod(rules.locale.dateTimeFormat(QLocale::ShortFormat)));
}

QString ShopProfile::timeOfDay(Instant instant) const
{
    return rules.locale.toString(localTime(instant).time(),
                                 withDayPeriod(rules.locale.timeFormat(QLocale::ShortFormat)));
}

Letterhead ShopProfile::letterhead() const
{
    return {name,
            address,
            phone,
            taxNumber,
            receiptFooter,
            rules.locale.name(),
            QString::fromUtf8(zone.id()),
            postcode,
            city,
            country,
            rules.hidesDecimals,
            logo};
}

ShopProfile ShopProfile::asIn(const Letterhead &then) const
{
    ShopProfile shop = *this;
    std::tie(shop.name, shop.address, shop.phone, shop.taxNumber, shop.receiptFooter) =
        std::tie(then.shop, then.address, then.phone, then.taxNumber, then.footer);
    std::tie(shop.postcode, shop.city, shop.country, shop.rules.hidesDecimals) =
        std::tie(then.postcode, then.city, then.country, then.hidesDecimals);
    shop.logo = then.logo;
    if (then.locale != rules.locale.name())
        shop.rules.locale = QLocale(then.locale);
    if (then.timezone.toUtf8() != zone.id())
        shop.zone = attempt([&] { return zoneNamed(then.timezone); }).value_or(zone);
    return shop;
}

QString ShopProfile::tillCode() const
{
    return deviceCode(storeCode, tillNumber);
}

} // namespace evertill
