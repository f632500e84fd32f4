#include "models/views/selling/ParkedListModel.h"

#include "models/shop/common/ListLine.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/BasketHandover.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

ParkedListModel::ParkedListModel(Replica &replica, const ShopProfile &shop, SaleController &sale)
    : RowListModel({"title", "detail", "amount"}), m_replica(replica), m_shop(shop), m_sale(sale)
{
    using namespace std::chrono_literals;
    m_patience.setSingleShot(true);
    m_patience.setInterval(3s);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        m_sale.act([this] {
            const QString ticket = std::exchange(m_ticket, {});
            emit waitingChanged();
            must(m_replica.write([&](Transaction &transaction) { giveUpAsking(transaction, ticket); }));
            refuse(
                ErrorCode::Unreachable,
                tr("The other till does not answer, so the basket stays there. If it had handed the basket over already, that comes under Recall here when they next meet."));
        });
    });
    watchTables(replica, this, {"neighbours_baskets", "baskets_asked", "baskets_handed"}, [this] { followHandover(); });
}

void ParkedListModel::followHandover()
{
    std::ignore = attempt([this] { refresh(); });
    if (m_ticket.isEmpty()
        || m_replica.read([this](Transaction &transaction) { return isBasketAwaited(transaction, m_ticket); })
               .value_or(true))
        return;
    m_patience.stop();
    const QString ticket = std::exchange(m_ticket, {});
    emit waitingChanged();
    // If the cashier has gone on to something else, it stays parked here.
    if (m_sale.basket() == m_askedBeside && m_sale.phase() != SaleController::Paying)
        m_sale.act([&] {
            m_sale.checkout().recall(ticket);
            refresh();
        });
}

void ParkedListModel::park()
{
    m_sale.act([&] {
        m_sale.checkout().park();
        refresh();
    });
}

void ParkedListModel::recall(int row)
{
    m_sale.act([&] {
        const Shown chosen = m_baskets.value(row);
        if (chosen.isOwn) {
            m_sale.checkout().recall(chosen.saleId);
            refresh();
            return;
        }
        m_ticket =
            must(m_replica.write([&](Transaction &transaction) { return askForBasket(transaction, chosen.saleId); }));
        m_askedBeside = m_sale.basket();
        m_patience.start();
        emit waitingChanged();
    });
}

void ParkedListModel::refresh()
{
    QList<Shown> baskets;
    must(m_replica.read([&](Transaction &transaction) {
        for (const ParkedBasket &parked : parkedBaskets(transaction, m_shop.rules.currency))
            baskets << describe(transaction, parked, {});
        for (const NeighboursBasket &other : neighboursBaskets(transaction, m_shop.rules.currency)) {
            if (const auto shown = attempt([&] { return describe(transaction, other.parked, other.till); }))
                baskets << *shown;
        }
    }));
    replaceRows(m_baskets, baskets, &Shown::saleId);
    emit refreshed();
}

ParkedListModel::Shown ParkedListModel::describe(Transaction &transaction, const ParkedBasket &parked,
                                                 const QString &till) const
{
    const Basket &basket = parked.basket;
    QStringList names{basket.isReturn   ? tr("Return")
                      : basket.exchange ? tr("Exchange")
                                        : QString(),
                      findCustomer(transaction, basket.customerId).value_or(Customer()).name, basket.note};
    for (const BasketLine &line : basket.lines.mid(0, 3))
        names << line.name;
    names.removeAll(QString());
    const Savings savings = offersFor(transaction, m_shop, m_sale.checkout().offers().book(), basket).savings;
    return {basket.saleId,
            {names.join(", "),
             dotted({till.isEmpty() ? till : tr("On till %1").arg(till), m_shop.dateAndTime(parked.parkedAt),
                     countInWords(basket, m_shop.rules.locale)}),
             m_shop.format().amount(must(priceBasket(basket, m_shop.rules, savings)).total)},
            till.isEmpty()};
}

QVariant ParkedListModel::valueAt(int row, int role) const
{
    return m_baskets.at(row).roles.at(role);
}

} // namespace evertill
