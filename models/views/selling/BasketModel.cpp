#include "models/views/selling/BasketModel.h"

#include "models/shop/selling/Receipt.h"

namespace evertill {

namespace {
enum class BasketRole { Name, Quantity, Detail, Amount, Note };
}

BasketModel::BasketModel(MoneyFormat format)
    : RowListModel({"name", "quantity", "detail", "amount", "note"}), m_format(std::move(format))
{}

void BasketModel::show(const Basket &basket, const PricedBasket &priced)
{
    QList<ShownLine> lines;
    for (qsizetype index = 0; index < basket.lines.size(); ++index)
        lines << ShownLine{basket.lines[index], priced.lines[index].beforeBasketDiscount()};
    replaceRows(m_lines, lines, [](const ShownLine &shown) { return shown.line.productId; });
}

QString BasketModel::detailOf(const ShownLine &shown) const
{
    const BasketLine &line = shown.line;
    QStringList parts{line.labelPrice ? tr("Price on label")
                                      : quantityAtPrice(line.quantity, line.unit, line.unitPrice, m_format)};
    if (line.listPrice)
        parts << tr("was %1").arg(m_format.price(*line.listPrice));
    if (line.discount != Discount())
        parts << tr("%1 off").arg(line.discount.percent.units != 0 ? m_format.percent(line.discount.percent)
                                                                   : m_format.amount(line.discount.amount));
    return parts.join(" · ");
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
        return detailOf(m_lines.at(row));
    case BasketRole::Amount:
        return m_format.amount(m_lines.at(row).amount);
    case BasketRole::Note:
        return line.note;
    }
    Q_UNREACHABLE();
}

} // namespace evertill
