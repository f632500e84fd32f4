#include "models/retail/Basket.h"

#include "models/retail/Units.h"

#include <algorithm>
#include <tuple>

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

Quantity BasketLine::pieces() const
{
    return quantity.units % Quantity::one != 0 || isMeasure(unit) ? Quantity{Quantity::one} : quantity;
}

QList<BasketLine> withExtrasAsLines(const QList<BasketLine> &lines)
{
    if (std::ranges::all_of(lines, [](const BasketLine &line) { return line.extras.isEmpty(); }))
        return lines;
    QList<BasketLine> all;
    for (const BasketLine &line : lines) {
        all << line;
        const qsizetype position = all.size();
        for (const LineExtra &extra : line.extras) {
            BasketLine added{.name = extra.name,
                             .quantity = line.pieces(),
                             .unitPrice = extra.price,
                             .taxes = extra.taxes,
                             .kind = extra.kind,
                             .isDiscountable = line.isDiscountable,
                             .categoryId = line.categoryId,
                             .parentPosition = position};
            if (added.takesDiscounts() && line.discount.percent.units != 0)
                added.discount = line.discount;
            all << added;
        }
    }
    return all;
}

void Basket::removeLines(const std::function<bool(qsizetype)> &goes)
{
    for (qsizetype index = lines.size() - 1; index >= 0; --index) {
        if (goes(index))
            lines.remove(index);
    }
    if (lines.isEmpty())
        std::tie(discount, checkedAge) = std::tuple(Discount(), 0);
}

void BasketLine::reprice(UnitPrice price)
{
    if (pack) {
        pack->price = price;
        price = pack->each();
    }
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
        if (alike == lines.at(index) && areWhole && !line.labelPrice && !line.balance.isSet()
            && line.weightSource == WeightSource::Unsaid && (line.extras.isEmpty() || !isMeasure(line.unit))) {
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
