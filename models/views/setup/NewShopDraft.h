#pragma once

#include "models/retail/Pricing.h"
#include "models/shop/setup/ShopSetup.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The steps of setting a shop up, and what has been typed in them. The country suggests what follows it.
class NewShopDraft : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(Step step MEMBER m_step NOTIFY stepChanged)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY stepChanged)
    Q_PROPERTY(QList<QString> countries READ countries NOTIFY stepChanged)
    Q_PROPERTY(QList<QString> currencies READ currencies CONSTANT)
    Q_PROPERTY(QList<QString> timezones READ timezones CONSTANT)
    Q_PROPERTY(QList<QString> locales MEMBER m_locales NOTIFY suggested)
    /// Whether the country came with rates.
    Q_PROPERTY(bool hasSuggestedRates MEMBER m_hasSuggestedRates NOTIFY suggested)
    /// An amount and a date, as the shop would write them.
    Q_PROPERTY(QString moneyExample READ moneyExample NOTIFY changed)
    /// What a customer would pay for something, and how much of that is tax.
    Q_PROPERTY(QString taxExample READ taxExample NOTIFY changed)
    // NewShop's fields. The country and the locale are in words.
    Q_PROPERTY(QString name MEMBER m_name NOTIFY changed)
    Q_PROPERTY(QString country MEMBER m_country NOTIFY changed)
    Q_PROPERTY(QString address MEMBER m_address NOTIFY changed)
    Q_PROPERTY(QString postcode MEMBER m_postcode NOTIFY changed)
    Q_PROPERTY(QString city MEMBER m_city NOTIFY changed)
    Q_PROPERTY(QString phone MEMBER m_phone NOTIFY changed)
    Q_PROPERTY(QString currency MEMBER m_currency NOTIFY changed)
    Q_PROPERTY(QString timezone MEMBER m_timezone NOTIFY changed)
    Q_PROPERTY(QString locale MEMBER m_locale NOTIFY changed)
    Q_PROPERTY(QString cashRounding MEMBER m_cashRounding NOTIFY changed)
    Q_PROPERTY(QString storeCode MEMBER m_storeCode NOTIFY changed)
    Q_PROPERTY(QString taxName MEMBER m_taxName NOTIFY changed)
    Q_PROPERTY(QString usualTax MEMBER m_usualTax NOTIFY changed)
    Q_PROPERTY(QString ownerName MEMBER m_ownerName NOTIFY changed)
    Q_PROPERTY(QString ownerEmail MEMBER m_ownerEmail NOTIFY changed)
    Q_PROPERTY(QString password MEMBER m_password NOTIFY changed)
    Q_PROPERTY(QString passwordAgain MEMBER m_passwordAgain NOTIFY changed)
    Q_PROPERTY(QString pin MEMBER m_pin NOTIFY changed)
    Q_PROPERTY(QString pinAgain MEMBER m_pinAgain NOTIFY changed)
    Q_PROPERTY(QList<QString> otherTaxRates MEMBER m_otherTaxRates NOTIFY changed)
    Q_PROPERTY(bool hidesDecimals MEMBER m_hidesDecimals NOTIFY changed)
    Q_PROPERTY(bool pricesIncludeTax MEMBER m_pricesIncludeTax NOTIFY changed)
    Q_PROPERTY(bool chargesNoTax MEMBER m_chargesNoTax NOTIFY changed)

public:
    /// In the order of NewShopPart.
    enum Step { Place, Money, Tax, Owner };
    Q_ENUM(Step)

    explicit NewShopDraft(QObject *parent = nullptr);

    static QStringList countries();
    static QStringList currencies() { return Currency::currentCodes(); }
    static QStringList timezones();
    QString moneyExample() const;
    QString taxExample() const;
    NewShop shop() const;

    /// Checks this step, and goes on. True once the last one has passed.
    Q_INVOKABLE bool next();
    /// False if this is the first.
    Q_INVOKABLE bool back();
    /// After a change of language.
    Q_INVOKABLE void reword();

signals:
    void changed();
    void stepChanged();
    /// The fields after the country have been filled in anew.
    void suggested();

private:
    void checkStep() const;
    void suggest(const QString &country);
    /// Nothing while the currency or the locale is not one.
    std::optional<PricingRules> rules() const;

    Step m_step = Place;
    QString m_problem;
    QString m_suggestedFor;
    QStringList m_locales;
    bool m_hasSuggestedRates = false;

    QString m_name;
    QString m_country;
    QString m_address;
    QString m_postcode;
    QString m_city;
    QString m_phone;
    QString m_currency;
    QString m_timezone;
    QString m_locale;
    QString m_cashRounding;
    QString m_storeCode = "MAIN";
    QString m_taxName;
    QString m_usualTax;
    QString m_ownerName;
    QString m_ownerEmail;
    QString m_password;
    QString m_passwordAgain;
    QString m_pin;
    QString m_pinAgain;
    QStringList m_otherTaxRates;
    bool m_hidesDecimals = false;
    bool m_pricesIncludeTax = false;
    bool m_chargesNoTax = false;
};

} // namespace evertill
