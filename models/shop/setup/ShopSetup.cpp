#include "models/shop/setup/ShopSetup.h"

#include "models/retail/Countries.h"
#include "models/schema/ShopSchema.h"
#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TimeZones.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/setup/FirstSteps.h"
#include "models/shop/setup/Locales.h"
#include "models/shop/staff/Clearance.h"
#include "models/shop/staff/CredentialCache.h"
#include "models/shop/staff/Pins.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "sync/replica/recovery/IdentityFile.h"

namespace evertill {

namespace {

constexpr qsizetype longestName = 120;

QString checkedShopName(const NewShop &shop)
{
    if (shop.name.trimmed().isEmpty() || shop.name.size() > longestName)
        refuse(ErrorCode::Invalid, QObject::tr("The shop needs a name of 1 to %1 characters.").arg(longestName));
    return shop.name.simplified();
}

QString countryOfNewShop(const NewShop &shop)
{
    return shop.country.trimmed().isEmpty() ? countryOfZone(parseTimeZone(shop.timezone).value_or("UTC"))
                                            : must(parseCountry(shop.country));
}

Row addressOfNewShop(const NewShop &shop)
{
    Row row;
    for (const auto &[column, text] :
         {std::pair{"address", shop.address}, {"postcode", shop.postcode}, {"city", shop.city}, {"phone", shop.phone}})
        setField(row, column, typedField("stores", column, text));
    setField(row, "country", textOrNull(countryOfNewShop(shop)));
    return row;
}

Row shopRow(const NewShop &shop)
{
    const Currency currency = must(Currency::fromCode(shop.currency));
    const QString timezone = must(parseTimeZone(shop.timezone));
    if (!parseRounding(shop.rounding))
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a way to round tax. Use half-up or half-even.").arg(shop.rounding));
    const Money cashStep = must(parseCashRounding(shop.cashRounding, currency));
    const QString locale =
        shop.locale.isEmpty() ? likelyLocale(countryOfNewShop(shop)).name() : must(parseLocale(shop.locale));
    Row row{{"name", checkedShopName(shop)},
            {"currency", currency.code},
            {"currency_digits", currency.digits},
            {"locale", locale},
            {"timezone", timezone},
            {"prices_include_tax", shop.pricesIncludeTax},
            {"tax_rounding", shop.rounding},
            {"cash_rounding", currency.toString(cashStep)},
            {"default_tax_ids", QJsonArray()}};
    if (shop.hidesDecimals)
        row.insert(u"hide_decimals", true);
    return row;
}

struct FirstTaxes
{
    QList<DraftTax> usual;
    QList<DraftTax> others;
};

FirstTaxes taxesOfNewShop(const NewShop &shop)
{
    const QStringList names = typedText(shop.taxName, QObject::tr("The tax's name")).split(u'+');
    FirstTaxes taxes;
    for (const Percent rate : must(parseTaxRates(withAsciiDigits(shop.usualTax.trimmed()))))
        taxes.usual << DraftTax{rate, names.value(taxes.usual.size(), names.first()).trimmed()};
    for (const QString &typed : shop.otherTaxRates) {
        for (const Percent rate : must(parseTaxRates(withAsciiDigits(typed.trimmed()))))
            taxes.others << DraftTax{rate, names.first().trimmed()};
    }
    return taxes;
}

void addFirstTaxes(Transaction &transaction, const Staff &owner, const FirstTaxes &taxes)
{
    if (taxes.usual.isEmpty() && taxes.others.isEmpty())
        return;
    CatalogueEditor::edit(transaction, owner, [&](CatalogueEditor &editor) {
        QJsonArray usualIds;
        for (const DraftTax &tax : taxes.usual)
            usualIds.append(editor.taxAt(*tax.rate, tax.name, usualIds));
        for (const DraftTax &tax : taxes.others)
            editor.taxAt(*tax.rate, tax.name);
        editor.entry().update(u"shops", ShopProfile::read(transaction).id, {{"default_tax_ids", usualIds}});
    });
}

Staff checkedOwner(const NewShop &shop)
{
    const QString email = checkedEmail(shop.ownerEmail);
    checkNewPassword(shop.password);
    if (!shop.pin.isEmpty())
        checkNewPin(shop.pin);
    if (shop.ownerName.size() > longestName)
        refuse(ErrorCode::Invalid, QObject::tr("The owner's name can have at most %1 characters.").arg(longestName));
    const QString name = shop.ownerName.simplified();
    return {.email = email,
            .name = name.isEmpty() ? email.section(u'@', 0, 0) : name,
            .role = Role::Owner,
            .gavePassword = true};
}

} // namespace

Result<> checkNewShop(const NewShop &shop, NewShopPart part)
{
    return attempt([&] {
        switch (part) {
        case NewShopPart::Place:
            checkedShopName(shop);
            addressOfNewShop(shop);
            break;
        case NewShopPart::Money:
            shopRow(shop);
            must(parseStoreCode(shop.storeCode));
            break;
        case NewShopPart::Tax:
            taxesOfNewShop(shop);
            break;
        case NewShopPart::Owner:
            checkedOwner(shop);
            break;
        }
    });
}

Result<> checkNewShop(const NewShop &shop)
{
    return attempt([&] {
        for (const NewShopPart part : {NewShopPart::Place, NewShopPart::Money, NewShopPart::Tax, NewShopPart::Owner})
            must(checkNewShop(shop, part));
    });
}

Result<Staff> foundShop(Replica &replica, const NewShop &shop)
{
    // Slow by design, and so not inside the write.
    const Result<QString> verifier = attempt([&] { return passwordVerifier(shop.password); });
    const Result<QString> pin = attempt([&] { return shop.pin.isEmpty() ? QString() : pinVerifier(shop.pin); });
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
            transaction.meta.set(LocalMeta::StoreId,
                                 entry.insert(u"stores", addressOfNewShop(shop), {{"code", storeCode}}));
            entry.insert(
                u"staff",
                {{"id", owner.id}, {"email", owner.email}, {"name", owner.name}, {"role", roleName(owner.role)}});
        });
        transaction.meta.set(LocalMeta::StoreCode, storeCode);
        transaction.meta.set(LocalMeta::DeviceNumber, 1);
        CredentialCache(transaction).renew(owner, must(verifier));
        device::setSetting(transaction, device::lastUser, owner.email);
        if (!must(pin).isEmpty()) {
            const QString id = pinRowId(owner.id, transaction.meta.text(LocalMeta::StoreId));
            EntryWriter::record(transaction, owner.id, "staff", [&](EntryWriter &entry) {
                entry.insert(pinsTable, {{"id", id}, {"staff_id", owner.id}, {"verifier", *pin}});
            });
        }
        addFirstTaxes(transaction, owner, taxesOfNewShop(shop));
        if (shop.wantsFirstSteps)
            FirstSteps::begin(transaction);
        return owner;
    });
    writeIdentityFile(replica);
    return founder;
}

} // namespace evertill
