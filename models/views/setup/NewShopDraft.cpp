#include "models/views/setup/NewShopDraft.h"

#include "models/retail/Countries.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TimeZones.h"
#include "models/shop/setup/CountryCustoms.h"
#include "models/shop/setup/Locales.h"
#include "models/shop/staff/Pins.h"
#include "models/system/Language.h"
#include "models/views/common/Problem.h"

#include <QCollator>

namespace evertill {

NewShopDraft::NewShopDraft(QObject *parent) : QObject(parent)
{
    connect(this, &NewShopDraft::changed, this, [this] {
        if (!std::exchange(m_problem, {}).isEmpty())
            emit stepChanged();
    });
    if (const QString country = likelyCountry(); !country.isEmpty())
        m_country = countryName(country, localeOfLanguage());
}

QStringList NewShopDraft::countries()
{
    const QLocale language = localeOfLanguage();
    QStringList names;
    for (const QString &code : countryCodes())
        names << countryName(code, language);
    std::ranges::sort(names, QCollator(language));
    return names;
}

QStringList NewShopDraft::timezones()
{
    return timeZoneNames();
}

std::optional<PricingRules> NewShopDraft::rules() const
{
    const Result<Currency> currency = Currency::fromCode(m_currency);
    const Result<QString> locale = parseLocale(m_locale);
    if (!currency || !locale)
        return std::nullopt;
    return PricingRules{.currency = *currency,
                        .pricesIncludeTax = m_pricesIncludeTax,
                        .locale = QLocale(*locale),
                        .hidesDecimals = m_hidesDecimals};
}

QString NewShopDraft::moneyExample() const
{
    const auto chosen = rules();
    const Result<QString> zone = parseTimeZone(m_timezone);
    if (!chosen || !zone)
        return {};
    const ShopProfile sample{.rules = *chosen, .zone = QTimeZone(zone->toUtf8())};
    return tr("An amount looks like %1, and it is now %2.")
        .arg(sample.format().price({1250 * UnitPrice::one}), sample.dateAndTime(Environment::system().clock.now()));
}

QString NewShopDraft::taxExample() const
{
    const auto chosen = rules();
    const Result<QList<Percent>> rates = parseTaxRates(withAsciiDigits(shop().usualTax));
    if (!chosen || !rates || rates->isEmpty())
        return {};
    BasketLine line{.unitPrice = {(chosen->currency.digits == 0 || m_hidesDecimals ? 1000 : 10) * UnitPrice::one}};
    for (const Percent rate : *rates)
        line.taxes << evertill::Tax{QString::number(line.taxes.size()), {}, rate};
    const auto priced = priceBasket({.lines = {line}}, *chosen);
    if (!priced)
        return {};
    const MoneyFormat format = chosen->format();
    return tr("For a price of %1 the customer pays %2, of which %3 is tax.")
        .arg(format.price(line.unitPrice), format.amount(priced->total), format.amount(priced->tax));
}

NewShop NewShopDraft::shop() const
{
    return {.name = m_name,
            .storeCode = m_storeCode,
            .currency = m_currency,
            .timezone = m_timezone,
            .locale = m_locale,
            .pricesIncludeTax = m_pricesIncludeTax,
            .cashRounding = MoneyFormat().plain(m_cashRounding),
            .ownerName = m_ownerName,
            .ownerEmail = m_ownerEmail,
            .password = m_password,
            .pin = m_pin,
            .country = m_country,
            .address = m_address,
            .postcode = m_postcode,
            .city = m_city,
            .phone = m_phone,
            .hidesDecimals = m_hidesDecimals,
            .usualTax = m_chargesNoTax ? QString() : m_usualTax.trimmed(),
            .taxName = m_taxName,
            .otherTaxRates = m_chargesNoTax ? QStringList() : m_otherTaxRates,
            .wantsFirstSteps = true};
}

void NewShopDraft::checkStep() const
{
    must(checkNewShop(shop(), NewShopPart(m_step)));
    if (m_step == Place && m_country.trimmed().isEmpty())
        refuse(ErrorCode::Invalid, tr("Choose the shop's country. It suggests the currency and the tax."));
    if (m_step == Money && !currencies().contains(m_currency.trimmed().toUpper()))
        refuse(ErrorCode::Invalid,
               tr("%1 has been withdrawn. Choose the currency that took its place.").arg(m_currency));
    if (m_step == Tax && !m_chargesNoTax && must(parseTaxRates(withAsciiDigits(shop().usualTax))).isEmpty())
        refuse(ErrorCode::Invalid,
               tr("Type the rate that most of your goods bear, or say that the shop charges no tax."));
    if (m_step == Owner && m_password != m_passwordAgain)
        refuse(ErrorCode::Invalid, tr("The two passwords differ. Type them again."));
    if (m_step == Owner)
        checkNewPin(m_pin);
    if (m_step == Owner && m_pin != m_pinAgain)
        refuse(ErrorCode::Invalid, tr("The two PINs differ. Type them again."));
}

bool NewShopDraft::next()
{
    m_problem = problemOf([this] { checkStep(); });
    const bool isFinished = m_problem.isEmpty() && m_step == Owner;
    if (m_problem.isEmpty() && !isFinished) {
        if (m_step == Place)
            suggest(must(parseCountry(m_country)));
        m_step = Step(m_step + 1);
    }
    emit stepChanged();
    return isFinished;
}

bool NewShopDraft::back()
{
    const bool isFirst = m_step == Place;
    m_step = isFirst ? Place : Step(m_step - 1);
    m_problem.clear();
    emit stepChanged();
    return !isFirst;
}

void NewShopDraft::reword()
{
    emit changed();
    emit stepChanged();
}

void NewShopDraft::suggest(const QString &country)
{
    if (std::exchange(m_suggestedFor, country) == country)
        return;
    const CountryCustoms customs = CountryCustoms::of(country);
    const QLocale locale(customs.locale);
    QStringList rates = customs.taxRates;
    rates.replaceInStrings(".", locale.decimalPoint() == u"," ? "," : ".");
    m_locales = localeChoices(country);
    m_currency = customs.currency;
    m_timezone = customs.timezone;
    m_locale = localeInWords(locale);
    m_cashRounding = QString(customs.cashRounding).replace(u'.', locale.decimalPoint() == u"," ? u',' : u'.');
    m_hidesDecimals = customs.hidesDecimals;
    m_pricesIncludeTax = customs.pricesIncludeTax;
    m_taxName = customs.taxName;
    m_usualTax = rates.value(0);
    m_otherTaxRates = rates.mid(1);
    m_hasSuggestedRates = !rates.isEmpty();
    emit suggested();
    emit changed();
}

} // namespace evertill
