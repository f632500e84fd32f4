#include "models/views/selling/BasketModel.h"

#include "models/shop/common/ListLine.h"
#include "models/shop/selling/Receipt.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {
enum class BasketRole { Name, Quantity, Detail, Amount, Note, Extras, Offers, IsMeasured, IsStoredValue };
}

BasketModel::BasketModel(MoneyFormat format)
    : RowListModel({"name", "quantity", "detail", "amount", "note", "extras", "offers", "isMeasured", "isStoredValue"}),
      m_format(std::move(format))
{}

void BasketModel::show(const Basket &basket, const PricedBasket &priced)
{
    QList<ShownLine> lines;
    for (qsizetype index = 0, rung = 0; index < basket.lines.size(); rung += 1 + basket.lines.at(index++).extras.size())
        lines << ShownLine{basket.lines[index], priced.amountsWithExtras.at(index), priced.rung.at(rung).unitPrice,
                           offersOfLine(priced.adjustments, priced.lines.at(rung).adjustmentShares)};
    replaceRows(m_lines, lines, [](const ShownLine &shown) { return shown.line.productId; });
}

QString BasketModel::detailOf(const ShownLine &shown) const
{
    const BasketLine &line = shown.line;
    QStringList parts{line.labelPrice ? tr("Price on label")
                                      : quantityAtPrice(line.quantity, line.unit, shown.price, m_format)};
    if (shown.price != line.unitPrice)
        parts << tr("was %1").arg(m_format.price(line.unitPrice));
    const qint64 size = line.pack ? line.pack->size.units : Quantity::one;
    if (line.pack)
        parts = {tr("%1 × %2 for a pack of %3")
                     .arg(QString::number(line.quantity.units / size), m_format.price(line.pack->price),
                          m_format.quantity(line.pack->size))};
    if (const QString weighed = weighingInWords(line.weightSource, line.tare, line.unit, m_format); !weighed.isEmpty())
        parts << weighed;
    if (line.kind == LineKind::Payout)
        parts.prepend(tr("Payout"));
    if (line.listPrice && !line.pack)
        parts << tr("was %1").arg(m_format.price(*line.listPrice));
    else if (line.listPrice)
        parts << tr("changed");
    if (!line.discount.name.isEmpty())
        parts << line.discount.name;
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
    case BasketRole::Offers:
        return m_lines.at(row).offers;
    case BasketRole::IsMeasured:
        return !line.unit.isEmpty() && line.quantity.units % Quantity::one != 0;
    case BasketRole::IsStoredValue:
        return line.balance.isSet();
    case BasketRole::Extras: {
        QStringList extras;
        for (const LineExtra &extra : line.extras) {
            const QString price = line.pieces().units == Quantity::one
                                      ? m_format.price(extra.price)
                                      : quantityAtPrice(line.pieces(), {}, extra.price, m_format);
            extras << "+ " + dotted({oneLine(extra.name), extra.price == UnitPrice() ? QString() : price});
        }
        return extras.join(u'\n');
    }
    }
    Q_UNREACHABLE();
}

} // namespace evertill
