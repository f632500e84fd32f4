#include "models/retail/MoneyFormat.h"
#include "models/retail/Pricing.h"
#include "tests/fuzz/Targets.h"

namespace evertill {

namespace {

/// A line each: a price, a quantity, tax rates, a line's discount and the basket's.
void priceTypedBasket(const QStringList &typed, const Currency &currency, const MoneyFormat &format)
{
    const auto part = [&](int place) { return format.plain(typed.value(place)); };
    BasketLine line{.quantity = must(parseQuantity(part(1))), .unitPrice = must(parsePrice(part(0)))};
    for (const Percent rate : must(parseTaxRates(typed.value(2))))
        line.taxes << Tax{QString::number(line.taxes.size()), {}, rate};
    line.discount = Discount::parse(part(3), currency).value_or(Discount());
    const Basket basket{.lines = {line, line, line},
                        .discount = Discount::parse(part(4), currency).value_or(Discount())};
    for (const bool includesTax : {false, true}) {
        const PricedBasket priced = must(priceBasket(basket, {currency, includesTax}));
        Q_ASSERT(priced.total == priced.net + priced.tax && priced.total >= Money());
    }
}

void readAmounts(const QByteArray &input)
{
    static const QList<std::pair<QString, QString>> shops{{"GBP", "en_GB"}, {"EUR", "de_DE"}, {"JPY", "ja_JP"},
                                                          {"KWD", "ar_KW"}, {"INR", "en_IN"}, {"CHF", "fr_CH"}};
    const QString text = QString::fromUtf8(input);
    for (int scale = 0; scale <= 4; ++scale) {
        if (const auto units = parseDecimal(text, scale))
            Q_ASSERT(parseDecimal(formatDecimal(*units, scale), scale) == units);
    }
    std::ignore = parseStockLevel(text);
    for (const auto &[code, locale] : shops) {
        const Currency currency = must(Currency::fromCode(code));
        const MoneyFormat format(currency, QLocale(locale));
        if (const auto amount = format.readAmount(text))
            Q_ASSERT(must(currency.parse(currency.toString(*amount))) == *amount && !format.amount(*amount).isEmpty());
        std::ignore = attempt([&] { priceTypedBasket(text.split(u'\n'), currency, format); });
    }
}

} // namespace

FuzzTarget amountTarget()
{
    return {
        readAmounts, [] {
            return QByteArrayList{
                "1,234.50", "1.234,5", "-0.001", "١٢٫٥", "1.15\n7\n5%+7%\n10%\n2.00", "999999999\n999999\n100%\n\n1%"};
        }};
}

} // namespace evertill
