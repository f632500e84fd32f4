#include "models/retail/MoneyFormat.h"

#include "models/retail/Barcode.h"

#include <QObject>
#include <QRegularExpression>

namespace evertill {

MoneyFormat::MoneyFormat(Currency currency, const QLocale &locale, bool hidesDecimals)
    : m_currency(std::move(currency)), m_locale(locale), m_hidesDecimals(hidesDecimals)
{
    if (m_locale.currencySymbol(QLocale::CurrencyIsoCode) == m_currency.code) {
        // The full-width yen and won signs are only in East Asian fonts.
        m_symbol = m_locale.currencySymbol().replace(u'￥', u'¥').replace(u'￦', u'₩');
        return;
    }
    // Away from home most symbols are ambiguous, as "$" and "kr" are; these are not.
    static const QHash<QString, QString> unmistakable{{"EUR", "€"}, {"GBP", "£"}, {"INR", "₹"}};
    m_symbol = unmistakable.value(m_currency.code, m_currency.code + QChar::Nbsp);
}

QString MoneyFormat::amount(Money money) const
{
    return withSymbol(money.minor, m_currency.digits);
}

QString MoneyFormat::price(UnitPrice unitPrice) const
{
    return withSymbol(unitPrice.units, UnitPrice::scale);
}

QString MoneyFormat::quantity(Quantity count) const
{
    return (count.units < 0 ? QString("−") : QString()) + number(qAbs(count.units), Quantity::scale, 0);
}

QString MoneyFormat::percent(Percent rate) const
{
    return (rate.units < 0 ? m_locale.negativeSign() : QString()) + number(qAbs(rate.units), Percent::scale, 0)
           + m_locale.percent();
}

QString MoneyFormat::plain(const QString &typed) const
{
    static const QRegularExpression grouped(R"(\A[1-9][0-9]{0,2}(_[0-9]{2,3})*_[0-9]{3}(\.[0-9]*)?\z)");
    QString text = withAsciiDigits(typed.simplified());
    QString marked = text;
    marked.replace(m_locale.groupSeparator(), "_").replace(u' ', u'_').replace(u'\'', u'_');
    marked.replace(decimalPoint(), ".");
    if (grouped.match(marked).hasMatch())
        return marked.remove(u'_');
    const QString pointed = QString(text).replace(decimalPoint(), ".").replace(u',', u'.');
    // What is no number either way is left for a message to quote.
    return pointed.count(u'.') > 1 ? text : pointed;
}

Result<QString> MoneyFormat::plainAmount(const QString &typed) const
{
    if (looksLikeBarcode(typed))
        return failure(ErrorCode::Invalid,
                       QObject::tr("%1 looks like a barcode. If it is an amount, type it as %1%2%3.")
                           .arg(typed.trimmed(), decimalPoint(), m_locale.toString(0)));
    return plain(typed);
}

Result<Money> MoneyFormat::readAmount(const QString &typed) const
{
    return attempt([&] { return must(m_currency.parse(must(plainAmount(typed)))); });
}

QString MoneyFormat::number(qint64 units, int scale, int minDecimals) const
{
    // QLocale only formats fractions through a double, so the two halves go separately.
    QString text = m_locale.toString(units / powerOfTen(scale));
    const QString decimals = formatDecimal(units, scale, minDecimals).section(u'.', 1);
    if (!decimals.isEmpty())
        text += decimalPoint();
    for (const QChar digit : decimals)
        text += m_locale.toString(digit.digitValue());
    return text;
}

QString MoneyFormat::withSymbol(qint64 units, int scale) const
{
    QString text = m_locale.toCurrencyString(qlonglong(1), m_symbol).trimmed();
    const bool isBare = m_hidesDecimals && units % powerOfTen(scale) == 0;
    text.replace(m_locale.toString(1), number(qAbs(units), scale, isBare ? 0 : m_currency.digits));
    return units < 0 ? "−" + text : text;
}

} // namespace evertill
