#include "models/retail/Money.h"

#include <QObject>

namespace evertill {

QStringList Currency::currentCodes()
{
    // As published on 1 January 2026. Qt's and ICU's lists are as old as the system.
    static const QStringList codes =
        QString(
            "AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF "
            "CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD "
            "HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL "
            "LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP "
            "PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT "
            "TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VED VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG")
            .split(u' ');
    return codes;
}

QStringList Currency::knownCodes()
{
    return currentCodes() + QStringList{"ANG", "BGN", "CUC", "HRK", "SLL", "ZWL"};
}

Result<Currency> Currency::fromCode(const QString &code)
{
    // ISO 4217's exceptions to two decimals.
    static const QStringList noDecimals{"BIF", "CLP", "DJF", "GNF", "ISK", "JPY", "KMF", "KRW",
                                        "PYG", "RWF", "UGX", "VND", "VUV", "XAF", "XOF", "XPF"};
    static const QStringList threeDecimals{"BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND"};
    const QString upper = code.trimmed().toUpper();
    if (!knownCodes().contains(upper))
        return failure(
            ErrorCode::Invalid,
            QObject::tr("\"%1\" is not a currency. Use its three-letter code, such as GBP, EUR or USD.").arg(code));
    return Currency{upper, noDecimals.contains(upper) ? 0 : threeDecimals.contains(upper) ? 3 : 2};
}

} // namespace evertill
