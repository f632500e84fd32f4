#include "models/shop/setup/ShopSetup.h"

#include "models/schema/ShopSchema.h"
#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Clearance.h"
#include "models/shop/staff/CredentialCache.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "sync/replica/recovery/IdentityFile.h"

#include <unicode/uloc.h>

namespace evertill {

namespace {

constexpr qsizetype longestName = 120;

QString checkedLocale(const NewShop &shop)
{
    if (shop.locale.isEmpty())
        return likelyLocale(shop.timezone);
    const QLocale locale(shop.locale);
    if (locale.language() == QLocale::C)
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a locale. One looks like en_GB or de_DE.").arg(shop.locale));
    return locale.name();
}

Row shopRow(const NewShop &shop)
{
    if (shop.name.trimmed().isEmpty() || shop.name.size() > longestName)
        refuse(ErrorCode::Invalid, QObject::tr("The shop needs a name of 1 to %1 characters.").arg(longestName));
    const Currency currency = must(Currency::fromCode(shop.currency));
    if (!QTimeZone::isTimeZoneIdAvailable(shop.timezone.toUtf8()))
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a time zone. One looks like Europe/London or America/New_York.")
                   .arg(shop.timezone));
    if (!parseRounding(shop.rounding))
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a way to round tax. Use half-up or half-even.").arg(shop.rounding));
    const Money cashStep = must(parseCashRounding(shop.cashRounding, currency));
    return {{"name", shop.name.simplified()},     {"currency", currency.code},
            {"currency_digits", currency.digits}, {"locale", checkedLocale(shop)},
            {"timezone", shop.timezone},          {"prices_include_tax", shop.pricesIncludeTax},
            {"tax_rounding", shop.rounding},      {"cash_rounding", currency.toString(cashStep)},
            {"default_tax_ids", QJsonArray()}};
}

Staff checkedOwner(const NewShop &shop)
{
    const QString email = checkedEmail(shop.ownerEmail);
    checkNewPassword(shop.password);
    if (shop.ownerName.size() > longestName)
        refuse(ErrorCode::Invalid, QObject::tr("The owner's name can have at most %1 characters.").arg(longestName));
    const QString name = shop.ownerName.simplified();
    return {.email = email,
            .name = name.isEmpty() ? email.section(u'@', 0, 0) : name,
            .role = Role::Owner,
            .gavePassword = true};
}

} // namespace

Result<> checkNewShop(const NewShop &shop)
{
    return attempt([&] {
        shopRow(shop);
        must(parseStoreCode(shop.storeCode));
        checkedOwner(shop);
    });
}

Result<Staff> foundShop(Replica &replica, const NewShop &shop)
{
    // Slow by design, and so not inside the write.
    const Result<QString> verifier = attempt([&] { return passwordVerifier(shop.password); });
    Result<Staff> founder = replica.write([&](Transaction &transaction) {
        if (ShopProfile::exists(transaction) || transaction.meta.hasServer())
            refuse(ErrorCode::Invalid,
                   QObject::tr("This till already belongs to a shop. Use an empty data folder for a new one."));
        const QString storeCode = must(parseStoreCode(shop.storeCode));
        Staff owner = checkedOwner(shop);
        owner.id = transaction.environment.newId();
        EntryWriter::record(transaction, owner.id, "setup", [&](EntryWriter &entry) {
            const Row row = shopRow(shop);
            const Permissions permissions = Permissions::ofNewShop(must(Currency::fromCode(shop.currency)));
            const QString setId =
                entry.insert(u"permission_sets", permissionSetRow(permissions, transaction.environment.clock.now()));
            entry.insert(u"shops", row, {{"permission_set_id", setId}});
            transaction.meta.set(LocalMeta::StoreId, entry.insert(u"stores", {{"code", storeCode}}));
            entry.insert(
                u"staff",
                {{"id", owner.id}, {"email", owner.email}, {"name", owner.name}, {"role", roleName(owner.role)}});
        });
        transaction.meta.set(LocalMeta::StoreCode, storeCode);
        transaction.meta.set(LocalMeta::DeviceNumber, 1);
        CredentialCache(transaction).renew(owner, must(verifier));
        device::setSetting(transaction, device::lastUser, owner.email);
        return owner;
    });
    writeIdentityFile(replica);
    return founder;
}

QString likelyLocale(const QString &timezone)
{
    const QLocale::Territory country = QTimeZone(timezone.toUtf8()).territory();
    const QLocale system = QLocale::system();
    if (country != QLocale::AnyTerritory && system.territory() != country) {
        // Qt's own choice for a country can be a small language of it: Cornish for Britain.
        std::array<char, ULOC_FULLNAME_CAPACITY> likely{};
        UErrorCode status = U_ZERO_ERROR;
        uloc_addLikelySubtags(qPrintable("und_" + QLocale::territoryToCode(country)), likely.data(), likely.size() - 1,
                              &status);
        return QLocale(QString::fromLatin1(likely.data())).name();
    }
    return system.language() == QLocale::C ? QString("en_US") : system.name();
}

} // namespace evertill
