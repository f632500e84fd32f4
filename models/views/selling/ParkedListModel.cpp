#include "models/views/selling/ParkedListModel.h"

#include "models/shop/customers/Customers.h"
#include "models/shop/selling/OpenBasket.h"

namespace evertill {

ParkedListModel::ParkedListModel(Replica &replica, const ShopProfile &shop, SaleController &sale)
    : RowListModel({"title", "detail", "amount"}), m_replica(replica), m_shop(shop), m_sale(sale)
{
    m_sale.act([this] { refresh(); });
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
        m_sale.checkout().recall(m_baskets.value(row).saleId);
        refresh();
    });
}

void ParkedListModel::refresh()
{
    QList<Shown> baskets;
    const OfferBook &book = m_sale.checkout().offers().book();
    must(m_replica.read([&](Transaction &transaction) {
        for (const auto &[basket, parkedAt] : parkedBaskets(transaction, m_shop.rules.currency)) {
            QStringList names{basket.isReturn   ? tr("Return")
                              : basket.exchange ? tr("Exchange")
                                                : QString(),
                              findCustomer(transaction, basket.customerId).value_or(Customer()).name, basket.note};
            for (const BasketLine &line : basket.lines.mid(0, 3))
                names << line.name;
            names.removeAll(QString());
            baskets << Shown{
                basket.saleId,
                {names.join(", "), m_shop.dateAndTime(parkedAt) + " · " + countInWords(basket, m_shop.rules.locale),
                 m_shop.format().amount(
                     must(priceBasket(basket, m_shop.rules, offersFor(transaction, m_shop, book, basket).savings))
                         .total)}};
        }
    }));
    replaceRows(m_baskets, baskets, &Shown::saleId);
    emit refreshed();
}

QVariant ParkedListModel::valueAt(int row, int role) const
{
    return m_baskets.at(row).roles.at(role);
}

} // namespace evertill
