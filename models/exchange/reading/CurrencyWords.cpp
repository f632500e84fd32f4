#include "models/exchange/reading/CurrencyWords.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

namespace evertill {

namespace {

QString currencyKey(const QString &word)
{
    return word.toCaseFolded().remove(u'.').remove(u' ');
}

/// The codes of some currencies, a colon, and what people write for them. Words that are also units or multiples, such
/// as "k" and "m", are left out.
const QHash<QString, QStringList> &currenciesByWord()
{
    static const QHash<QString, QStringList> table = [] {
        const QStringList lines{"EUR: € eur euro euros евро ευρώ",
                                "USD CAD AUD NZD SGD HKD: $ usd dollar dollars dólar dólares",
                                "GBP EGP: £ gbp pound pounds",
                                "MXN CLP COP ARS UYU DOP CUP PHP: $ peso pesos",
                                "SEK NOK DKK ISK: kr kronor kroner krónur",
                                "CHF XOF XAF XPF: fr sfr frs franc francs franken cfa fcfa",
                                "PLN: zł zl złotych",
                                "CZK: kč kc",
                                "HUF: ft forint",
                                "RON MDL: lei leu",
                                "BGN: лв лева lv",
                                "RSD MKD: din дин рсд ден den",
                                "BAM: km",
                                "ALL: lek lekë",
                                "RUB BYN: ₽ р руб рубль рубля рублей",
                                "UAH: ₴ грн",
                                "KZT: ₸ тг тенге",
                                "UZS KGS: сум сўм сом so'm soʻm",
                                "GEL: ₾ ლ ლარი",
                                "AMD: ֏ դր դրամ",
                                "TRY: ₺ tl lira",
                                "ILS: ₪ nis ש\"ח ש״ח שח שקל שקלים",
                                "SAR QAR OMR YER IRR: ﷼ ريال ریال رس رق رع sr qr riyal rial",
                                "AED MAD: درهم دإ دم dh dhs dirham",
                                "KWD BHD JOD IQD TND DZD LYD: دينار دك دب دأ دا دع دت دج دل kd bd jd dt da dinar",
                                "EGP: جنيه جم ج le",
                                "INR PKR LKR NPR MUR: ₹ ₨ rs re rupee rupees रु रू रुपये रुपए روپے රු ரூ",
                                "BDT: ৳ tk taka টাকা",
                                "JPY: ¥ 円 yen",
                                "CNY: ¥ 元 块 圆 人民币 rmb yuan",
                                "TWD HKD MOP: $ 元 圓 塊 nt ntd",
                                "KRW: ₩ 원 won",
                                "THB: ฿ บาท บ baht",
                                "VND: ₫ đ vnđ vnd đồng dong",
                                "IDR: rp rupiah",
                                "MYR: rm ringgit",
                                "PHP: ₱ php",
                                "BRL: real reais",
                                "PEN: s/ sol soles",
                                "BOB VES: bs",
                                "PYG: ₲ gs",
                                "CRC: ₡ ¢ colones",
                                "GHS: ₵ ¢ gh¢ ghc cedis",
                                "NGN: ₦ naira",
                                "ZAR: rand",
                                "KES TZS UGX: ksh kshs tsh ush sh shs",
                                "ETB: birr ብር"};
        QHash<QString, QStringList> codes;
        for (const QString &line : lines) {
            for (const QString &word : line.section(u':', 1).split(u' ', Qt::SkipEmptyParts))
                codes[currencyKey(word)] << line.section(u':', 0, 0).split(u' ');
        }
        return codes;
    }();
    return table;
}

} // namespace

CurrencyWords::CurrencyWords(const Currency &own) : m_code(own.code)
{
    if (m_code.isEmpty())
        return;
    m_own << currencyKey(m_code);
    for (const QLocale &locale :
         QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
        if (locale.currencySymbol(QLocale::CurrencyIsoCode) == m_code)
            m_own << currencyKey(locale.currencySymbol().remove(QChar(0x200f)).simplified());
    }
    for (const auto &[word, codes] : currenciesByWord().asKeyValueRange()) {
        if (codes.contains(m_code))
            m_own << word;
    }
}

CurrencyWords::Meaning CurrencyWords::meaningOf(const QString &word) const
{
    const QString key = currencyKey(word);
    if (m_own.contains(key))
        return Meaning::Own;
    if (key == u"¢" || (key == u"p" && m_code == u"GBP") || ((key == u"ct" || key == u"cent") && m_code == u"EUR"))
        return Meaning::Hundredths;
    static const QStringList codes = Currency::knownCodes();
    // "US$" and "$US", but "k€" is thousands.
    static const QRegularExpression signWithLetters(
        R"(\A(?!(?:k|m|t|mio|tsd|mil)\p{Sc})[a-z]{0,3}(\p{Sc})[a-z]{0,3}\z)");
    const QString sign = signWithLetters.match(key).captured(1);
    if (sign.isEmpty() && !currenciesByWord().contains(key) && !codes.contains(word))
        return Meaning::None;
    const auto hasSign = [&](const QString &own) { return !sign.isEmpty() && own.contains(sign); };
    return m_code.isEmpty() || std::ranges::any_of(m_own, hasSign) ? Meaning::Own : Meaning::Foreign;
}

bool isPricedInWholeUnits(const Currency &currency)
{
    static const QStringList small{"AMD", "ARS", "CDF", "COP", "CRC", "HUF", "IDR", "IQD", "IRR", "KHR", "KZT", "LAK",
                                   "LBP", "MGA", "MMK", "MNT", "MWK", "NGN", "PKR", "SOS", "SYP", "TZS", "UZS", "YER"};
    return currency.digits == 0 || small.contains(currency.code);
}

} // namespace evertill
