#include "models/views/selling/RefundModel.h"

#include "models/shop/catalogue/Scanning.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

namespace {
enum class RefundRole { Name, Detail, Returned };
}

RefundModel::RefundModel(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                         Question &question, Approval &approval)
    : RowListModel({"name", "detail", "returned"}), m_replica(replica), m_staff(staff), m_sale(sale),
      m_question(question), m_approval(approval), m_shop(shop)
{
    watchTables(replica, this, {"sales"});
}

void RefundModel::open(const QString &saleId)
{
    const auto found = m_replica.read([&](Transaction &transaction) { return Refundable(transaction, saleId); });
    m_refundable = found ? std::optional(*found) : std::nullopt;
    m_request = {m_replica.environment().newId(), saleId,
                 Refundable::Quantities(found ? found->sale().lines.size() : 0)};
    m_outcome.clear();
    m_problem = found ? QString() : found.error().message;
    show();
}

void RefundModel::close()
{
    m_refundable.reset();
    m_request = {};
    m_outcome.clear();
    m_scannedRow = 0;
    show();
}

bool RefundModel::scan(const QString &code)
{
    if (!m_refundable || isReceiptNumber(withoutSymbologyPrefix(code)))
        return false;
    m_question.dismiss();
    m_approval.dismiss();
    m_problem = problemOf([&] {
        const BasketLine scanned = must(m_replica.read([&](Transaction &transaction) {
            ScannedItem item = lookUpScan(transaction, code);
            item.reading.useBy = {};
            return item.line(transaction, item.needsPrice() ? std::optional(UnitPrice()) : std::nullopt);
        }));
        for (int row = 0; row < m_lines.size(); ++row) {
            const Line &line = m_lines.at(row);
            if (m_refundable->sale().lines.at(row).productId == scanned.productId && line.returned < line.left) {
                m_request.returned[row] = std::min(line.left, Quantity{line.returned.units + scanned.quantity.units});
                m_scannedRow = row;
                return;
            }
        }
        refuse(ErrorCode::Invalid, tr("This receipt has no more of %1 to refund.").arg(scanned.name));
    });
    show();
    return true;
}

void RefundModel::refresh()
{
    if (!m_refundable)
        return;
    m_refundable = m_replica.read([&](Transaction &transaction) { return Refundable(transaction, m_request.saleId); })
                       .value_or(*m_refundable);
    const Refundable::Quantities left = m_refundable->remaining();
    for (qsizetype index = 0; index < left.size(); ++index)
        m_request.returned[index] = std::min(m_request.returned.at(index), left.at(index));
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

void RefundModel::askQuantity(int row)
{
    if (row < 0 || row >= m_lines.size())
        return;
    const Line line = m_lines.at(row);
    m_question.ask(Question::WhatQuantity, line.name, [this, row, line](const QString &number) {
        const Quantity quantity = parseDecimal(number, 0) == 0 ? Quantity() : must(parseQuantity(number));
        if (quantity > line.left)
            refuse(ErrorCode::Invalid, tr("Only %1 can still be refunded.").arg(m_shop.format().quantity(line.left)));
        m_request.returned[row] = quantity;
        show();
    });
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
    const auto conclude = [this](const QString &problem) {
        m_problem = problem.isEmpty() ? problem : tr("The refund was not made. %1").arg(problem);
        emit changed();
    };
    conclude(problemOf([&] {
        m_approval.run(tr("Refund %1 for %2").arg(m_payout, m_refundable->sale().receipt),
                       std::bind_front(&RefundModel::ring, this, m_payout), conclude);
    }));
}

void RefundModel::ring(const QString &payout, const Approver &approver)
{
    refresh();
    if (m_payout != payout)
        refuse(ErrorCode::Invalid, tr("Another till has just refunded part of this sale. Check what goes back now."));
    const Sale refund = must(ringRefund(m_replica, m_staff, m_request, approver));
    close();
    m_outcome = tr("Give back %1.").arg(payout);
    emit changed();
    emit refunded(refund);
}

void RefundModel::exchange(bool restock)
{
    if (!m_refundable)
        return;
    m_request.stock = restock ? StockEffect::Moves : StockEffect::None;
    m_problem = problemOf([&] {
        m_sale.checkout().beginExchange(m_request);
        m_sale.show();
    });
    if (m_problem.isEmpty()) {
        close();
        emit exchangeBegun();
    }
    emit changed();
}

void RefundModel::show()
{
    QList<Line> lines;
    m_payout.clear();
    if (m_refundable) {
        const Refundable::Quantities left = m_refundable->remaining();
        for (qsizetype index = 0; index < left.size(); ++index)
            lines << Line{m_refundable->sale().lines[index].name, left[index], m_request.returned.at(index)};
        if (const auto draft = attempt([&] { return m_refundable->draft(m_request.returned); })) {
            QList<Tender> payments;
            for (const Payment &payment : draft->payments)
                payments << Tender{payment.method, -payment.amount, payment.reference, payment.kind};
            m_payout = payments.isEmpty() ? m_shop.format().amount({}) : tendersInWords(payments, m_shop.format());
        }
    }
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
        return line.left.units == 0 ? tr("Already refunded") : tr("Up to %1").arg(m_shop.format().quantity(line.left));
    case RefundRole::Returned:
        return m_shop.format().quantity(line.returned);
    }
    Q_UNREACHABLE();
}

} // namespace evertill
