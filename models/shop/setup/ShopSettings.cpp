#include "models/shop/setup/ShopSettings.h"

#include "models/retail/Countries.h"
#include "models/retail/ScaleLabels.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/setup/Locales.h"
#include "sync/replica/database/FileStore.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

/// From "Voucher, Cheque".
QJsonArray tenderNames(const QString &typed)
{
    constexpr qsizetype longestTenderName = 24;
    QStringList taken{cashMethod.toString(), cardMethod.toString()};
    taken << methodName(taken[0]) << methodName(taken[1]);
    QJsonArray names;
    for (const QString &part : typed.split(u',')) {
        const QString name = part.trimmed();
        if (name.isEmpty())
            continue;
        if (taken.contains(name, Qt::CaseInsensitive))
            refuse(ErrorCode::Invalid, QObject::tr("The till has \"%1\" already. Leave it out.").arg(name));
        if (name.size() > longestTenderName)
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is too long for a button. Use at most %2 characters.")
                                           .arg(name, QString::number(longestTenderName)));
        taken << name;
        names.append(name);
    }
    if (names.size() > mostNamedTenders)
        refuse(ErrorCode::Invalid,
               QObject::tr("There is room for %1 ways to pay beside cash and card.").arg(mostNamedTenders));
    return names;
}

QTime typedTimeOfDay(const QString &typed)
{
    const QTime time = QTime::fromString(withAsciiDigits(typed).replace(u'.', u':'), "H:mm");
    if (!time.isValid())
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is not a time of day. Write it as 23:55.").arg(typed));
    return time;
}

QJsonValue wholeTime(const QString &typed)
{
    constexpr int longest = 9999;
    bool isNumber = false;
    const int number = withAsciiDigits(typed).toInt(&isNumber);
    if (!typed.isEmpty() && (!isNumber || number < 0 || number > longest))
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a whole number of minutes or hours, from 0 to %2.").arg(typed).arg(longest));
    return typed.isEmpty() ? QJsonValue() : number;
}

int typedMonths(const QString &typed)
{
    constexpr int most = 1200;
    bool isNumber = false;
    const int months = withAsciiDigits(typed).toInt(&isNumber);
    if (!isNumber || months < 0 || months > most)
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is not a whole number of months, such as 24.").arg(typed));
    return months;
}

/// Notes in `fields` what it replaces.
QJsonValue typedPointsRule(const QString &name, const QString &typed, const ShopProfile &shop, Row &fields)
{
    const bool isValue = name == u"point_value";
    const int scale = isValue ? UnitPrice::scale : Quantity::scale;
    const qint64 was = isValue ? shop.balances.points.value.units : shop.balances.points.perUnit.units;
    const std::optional<qint64> units = typed.isEmpty() ? 0 : parseDecimal(shop.format().plain(typed), scale);
    if (!units || *units < 0 || *units > powerOfTen(6 + scale) || (isValue && *units == 0 && !typed.isEmpty()))
        refuse(ErrorCode::Invalid,
               (isValue
                    ? QObject::tr("\"%1\" will not do for a point's worth. Type an amount, such as 0.01.")
                    : QObject::tr("\"%1\" is not a number of points. Type one such as 1 or 0.5, or nothing for none."))
                   .arg(typed));
    if (*units != was)
        fields.insert("former_" + name, formatDecimal(was, scale));
    return *units == 0 ? QJsonValue() : formatDecimal(*units, scale);
}

} // namespace

ShopSettings readSettings(Transaction &transaction)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    return {{"name", shop.name},
            {"prices_include_tax", shop.rules.pricesIncludeTax ? "yes" : "no"},
            {"tax_rounding", roundingName(shop.rules.taxRounding)},
            {"cash_rounding",
             shop.rules.cashStep == Money() ? QString() : shop.rules.currency.toString(shop.rules.cashStep)},
            {"address", shop.address},
            {"postcode", shop.postcode},
            {"city", shop.city},
            {"country", shop.country},
            {"locale", shop.rules.locale.name()},
            {"hide_decimals", shop.rules.hidesDecimals ? "yes" : "no"},
            {"phone", shop.phone},
            {"day_ends_at", shop.dayEndsAt.toString("HH:mm")},
            {"day_starts_at", shop.dayStartsAt.toString("HH:mm")},
            {"idle_lock_minutes", shop.idleLock ? QString::number(shop.idleLock->count()) : QString()},
            {"pin_offline_hours",
             shop.pinOfflineLimit.count() > 0 ? QString::number(shop.pinOfflineLimit.count()) : QString()},
            {"long_offline_hours", QString::number(shop.longOffline.count())},
            {"tax_number", shop.taxNumber},
            {"receipt_footer", shop.receiptFooter},
            {"tenders", shop.rules.namedTenders.join(", ")},
            {"tips", shop.rules.takesTips ? "yes" : "no"},
            {"cashback_limit",
             shop.rules.cashbackLimit == Money() ? QString() : shop.rules.currency.toString(shop.rules.cashbackLimit)},
            {"deposits_taxed", shop.taxesDeposits ? "yes" : "no"},
            {"gift_receipts", shop.offersGiftReceipts ? "yes" : "no"},
            {"gift_cards", shop.balances.sellsGiftCards ? "yes" : "no"},
            {"gift_card_months",
             shop.balances.giftCardMonths > 0 ? QString::number(shop.balances.giftCardMonths) : QString()},
            {"accounts", shop.balances.keepsAccounts ? "yes" : "no"},
            {"offline_spend_limit", shop.rules.currency.toString(shop.balances.offlineLimit)},
            {"points_per_unit",
             shop.balances.points.perUnit.units > 0 ? shop.balances.points.perUnit.toString() : QString()},
            {"point_value", shop.balances.points.value.toString(shop.rules.currency.digits)},
            {"share_in_store", shop.sharesInStore ? "yes" : "no"},
            {"scale_labels", shop.scaleLabels}};
}

Result<> changeSettings(Replica &replica, const Staff &staff, const ShopSettings &changes)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBe(Role::Owner, transaction, QObject::tr("change the shop's settings"));
        const QStringList names = readSettings(transaction).keys();
        const ShopProfile shop = ShopProfile::read(transaction);
        Row ofShop;
        Row ofStore;
        for (auto change = changes.begin(); change != changes.end(); ++change) {
            const QString &name = change.key();
            if (!names.contains(name))
                refuse(ErrorCode::Invalid,
                       QObject::tr("\"%1\" is not a setting. Use one of %2.").arg(name.left(40), names.join(", ")));
            const QString text = typedText(*change, QObject::tr("A setting"));
            QJsonValue value = textOrNull(text);
            if (name == u"name") {
                value = requiredText(text, QObject::tr("The shop's name"));
            } else if (QStringList{"prices_include_tax", "hide_decimals", "tips", "deposits_taxed", "gift_receipts",
                                   "gift_cards", "accounts", "share_in_store"}
                           .contains(name)) {
                value = typedYesOrNo(text);
            } else if (name.startsWith(u"point")) {
                value = typedPointsRule(name, text, shop, ofShop);
            } else if (name == u"gift_card_months" && !text.isEmpty()) {
                value = typedMonths(text);
            } else if (name.endsWith(u"_limit") && !text.isEmpty()) {
                value = shop.rules.currency.toString(must(shop.format().readAmount(text)));
            } else if (name == u"locale") {
                value = must(parseLocale(text));
            } else if (name == u"country" && !text.isEmpty()) {
                value = must(parseCountry(text));
            } else if (name == u"tax_rounding") {
                if (!parseRounding(text))
                    refuse(ErrorCode::Invalid, QObject::tr("Tax is rounded half-up or half-even."));
            } else if (name == u"cash_rounding") {
                value = shop.rules.currency.toString(
                    must(parseCashRounding(shop.format().plain(text), shop.rules.currency)));
            } else if (name == u"tenders") {
                value = tenderNames(text);
            } else if (name.endsWith(u"_hours") || name.endsWith(u"_minutes")) {
                value = wholeTime(text);
            } else if (name == u"day_ends_at" || name == u"day_starts_at") {
                const QTime time = typedTimeOfDay(text);
                if (name == u"day_starts_at" && time > QTime(12, 0))
                    refuse(ErrorCode::Invalid, QObject::tr("A business day starts between 00:00 and 12:00."));
                value = time.toString("HH:mm");
            } else if (name == u"scale_labels") {
                must(ScaleLayout::parse(text));
                value = textOrNull(text.toUpper());
            }
            (transaction.rows.schema().table(u"shops").column(name) ? ofShop : ofStore).insert(name, value);
        }
        EntryWriter::record(transaction, staff.id, "settings", [&](EntryWriter &entry) {
            entry.update(u"shops", shop.id, ofShop);
            entry.update(u"stores", shop.storeId, ofStore);
        });
    });
}

Result<> setLogo(Replica &replica, const Staff &staff, const QByteArray &picture)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBe(Role::Owner, transaction, QObject::tr("change the shop's settings"));
        if (!picture.isEmpty() && photoType(picture).isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("A logo must be a JPEG or a PNG."));
        const QJsonValue hash = picture.isEmpty() ? QJsonValue() : FileStore(transaction).add(picture);
        EntryWriter::record(transaction, staff.id, "settings", [&](EntryWriter &entry) {
            entry.update(u"shops", ShopProfile::read(transaction).id, {{"logo", hash}});
        });
    });
}

} // namespace evertill
