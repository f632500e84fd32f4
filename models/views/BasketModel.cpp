#include "models/views/BasketModel.h"

#include "models/shop/Receipt.h"

namespace evertill {

namespace {
enum class BasketRole { Name, Quantity, Detail, Amount };
}

BasketModel::BasketModel(MoneyFormat format)
    : RowListModel({"name", "quantity", "detail", "amount"}), m_format(std::move(format))
{}

void BasketModel::show(const Basket &basket, const PricedBasket &priced)
{
    QList<ShownLine> lines;
    for (qsizetype index = 0; index < basket.lines.size(); ++index)
        lines << ShownLine{basket.lines[index], priced.lines[index].beforeBasketDiscount()};
    replaceRows(m_lines, lines, [](const ShownLine &shown) { return shown.line.productId; });
}

QVariant BasketModel::valueAt(int row, int role) const
{
    const BasketLine &line = m_lines.at(row).line;
    switch (BasketRole(role)) {
    case BasketRole::Name:
        return line.name;
    case BasketRole::Quantity:
        return m_format.quantity(line.quantity);
    case BasketRole::Detail:
        return quantityAtPrice(line.quantity, line.unit, line.unitPrice, m_format);
    case BasketRole::Amount:
        return m_format.amount(m_lines.at(row).amount);
    }
    Q_UNREACHABLE();
}

} // namespace evertill
