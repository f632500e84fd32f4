#include "models/views/RefundModel.h"

#include "models/shop/Receipt.h"

namespace evertill {

namespace {
enum class RefundRole { Name, Detail, Returned };
}

RefundModel::RefundModel(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : RowListModel({"name", "detail", "returned"}), m_replica(replica), m_staff(staff), m_format(shop.format())
{}

void RefundModel::open(const QString &saleId)
{
    const auto found = m_replica.read([&](Transaction &transaction) { return Refundable(transaction, saleId); });
    m_refundable = found ? std::optional(*found) : std::nullopt;
    m_request = {m_replica.environment().newId(), saleId,
                 Refundable::Quantities(found ? found->sale().lines.size() : 0)};
    m_problem = found ? QString() : found.error().message;
    show();
}

void RefundModel::close()
{
    m_refundable.reset();
    m_request = {};
    show();
}

void RefundModel::step(int row, int by)
{
    if (row < 0 || row >= m_lines.size())
        return;
    const Line line = m_lines.at(row);
    m_request.returned[row] = {std::clamp<qint64>(line.returned.units + by * Quantity::one, 0, line.left.units)};
    show();
}

void RefundModel::chooseAll()
{
    if (m_refundable)
        m_request.returned = m_refundable->remaining();
    show();
}

void RefundModel::confirm(bool restock)
{
    if (!m_refundable)
        return;
    m_request.stock = restock ? StockEffect::Moves : StockEffect::None;
    const Result<Sale> refund = ringRefund(m_replica, m_staff, m_request);
    if (!refund) {
        m_problem = tr("The refund was not made. %1").arg(refund.error().message);
        emit changed();
        return;
    }
    close();
    emit refunded();
}

void RefundModel::show()
{
    QList<Line> lines;
    QStringList payments;
    if (m_refundable) {
        const Refundable::Quantities left = m_refundable->remaining();
        for (qsizetype index = 0; index < left.size(); ++index)
            lines << Line{m_refundable->sale().lines[index].name, left[index], m_request.returned.at(index)};
        if (const auto draft = attempt([&] { return m_refundable->draft(m_request.returned); })) {
            for (const Payment &payment : draft->payments)
                payments << tr("%1 by %2").arg(m_format.amount(-payment.amount), methodName(payment.method).toLower());
            if (payments.isEmpty())
                payments << m_format.amount({});
        }
    }
    m_payout = payments.join(tr(" and "));
    replaceRows(m_lines, lines, &Line::name);
    emit changed();
}

QVariant RefundModel::valueAt(int row, int role) const
{
    const Line &line = m_lines.at(row);
    switch (RefundRole(role)) {
    case RefundRole::Name:
        return line.name;
    case RefundRole::Detail:
        return line.left.units == 0 ? tr("Already refunded") : tr("Up to %1").arg(m_format.quantity(line.left));
    case RefundRole::Returned:
        return m_format.quantity(line.returned);
    }
    Q_UNREACHABLE();
}

} // namespace evertill
