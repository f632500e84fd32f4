#include "models/retail/Basket.h"

namespace evertill {

Result<Discount> Discount::parse(const QString &text, const Currency &currency)
{
    return attempt([&] {
        return text.trimmed().endsWith(u'%') ? Discount{.percent = must(parsePercent(text))}
                                             : Discount{.amount = must(currency.parse(text))};
    });
}

QString Discount::toString(const Currency &currency) const
{
    return percent.units != 0 ? percent.toString() + u'%' : currency.toString(amount);
}

void BasketLine::reprice(UnitPrice price)
{
    const UnitPrice listed = listPrice.value_or(unitPrice);
    listPrice = price == listed ? std::nullopt : std::optional(listed);
    unitPrice = price;
    labelPrice.reset();
}

qsizetype Basket::add(const BasketLine &line)
{
    BasketLine alike = line;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        alike.quantity = lines.at(index).quantity;
        // A weighed or labelled piece has a line to itself.
        const bool areWhole = alike.quantity.units % Quantity::one == 0 && line.quantity.units % Quantity::one == 0;
        if (alike == lines.at(index) && areWhole && !line.labelPrice) {
            lines[index].quantity.units += line.quantity.units;
            return index;
        }
    }
    lines << line;
    return lines.size() - 1;
}

qint64 Basket::minAge() const
{
    return isReturn || lines.isEmpty() ? 0 : std::ranges::max_element(lines, {}, &BasketLine::minAge)->minAge;
}

} // namespace evertill
