#include "models/views/pricing/ProductPrices.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/pricing/OfferWords.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

ProductPrices::ProductPrices(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : m_replica(replica), m_shop(shop), m_staff(staff),
      m_prices(replica, [this](Transaction &transaction, qsizetype) { return linesOfPrices(transaction); }),
      m_history(replica,
                [this](Transaction &transaction, qsizetype count) {
                    const OfferWords words(transaction);
                    QList<ListLine> lines;
                    for (const PriceEvent &event : priceHistory(transaction, m_productId, count)) {
                        lines << words.change(event);
                        lines.last().key = QString::number(lines.size());
                    }
                    return lines;
                }),
      m_terms(replica, shop)
{
    watchTables(replica, &m_prices, {"products", "prices"});
    watchTables(replica, &m_history, {"price_changes"});
    connect(&m_prices, &LineListModel::chosen, this, &ProductPrices::changed);
}

QList<ListLine> ProductPrices::linesOfPrices(Transaction &transaction) const
{
    const Catalogue catalogue(transaction);
    const OfferWords words(transaction);
    const MoneyFormat format = m_shop.format();
    const std::optional<UnitPrice> own = catalogue.byId(m_productId).value_or(Product()).ownPrice;
    const QList<PriceRow> rows = priceRowsOf(transaction, m_productId);
    const QDate today = catalogue.today();
    QList<ListLine> lines{
        {m_productId, words.terms({}), tr("Regular price"), own ? format.price(*own) : tr("Ask price")}};
    for (const auto &[id, terms, price] : rows) {
        const auto inStore = regularPriceAmong(rows, terms.storeId, std::max(today, terms.starts));
        const QString kind = terms.isRegular()                            ? tr("Regular price")
                             : terms.ends.isValid() && terms.ends < today ? tr("Ended")
                             : price < (inStore ? inStore : own)
                                 ? tr("Special price")
                                 : tr("Not used, since it is no lower than the regular price");
        if (!terms.isOwn(today))
            lines << ListLine{id, words.terms(terms), kind, format.price(price)};
    }
    return lines;
}

void ProductPrices::open(const QString &productId)
{
    m_productId = productId;
    m_prices.reloadAt(productId);
    m_history.reloadAt({});
    m_terms.load({});
    m_price.clear();
    m_problem.clear();
    emit changed();
}

PriceRow ProductPrices::chosen() const
{
    const auto found = m_replica.read([&](Transaction &transaction) {
        const QList<PriceRow> rows = priceRowsOf(transaction, m_productId);
        const auto row = std::ranges::find(rows, m_prices.chosenKey(), &PriceRow::id);
        return row != rows.end()
                   ? *row
                   : PriceRow{
                       .price =
                           Catalogue(transaction).byId(m_productId).value_or(Product()).ownPrice.value_or(UnitPrice())};
    });
    return found.value_or(PriceRow());
}

void ProductPrices::loadChosen()
{
    const PriceRow row = chosen();
    m_terms.load(row.terms);
    m_price = row.price.toString(m_shop.rules.currency.digits).replace(u'.', m_shop.format().decimalPoint());
    m_problem.clear();
    emit changed();
}

void ProductPrices::set(const std::function<QString()> &work)
{
    m_problem = problemOf([&] {
        m_prices.reloadAt(work());
        m_terms.load({});
        m_price.clear();
    });
    emit changed();
}

void ProductPrices::save()
{
    set([&] {
        const UnitPrice price = must(parsePrice(must(m_shop.format().plainAmount(m_price))));
        return must(setPrice(m_replica, m_staff, m_productId, m_terms.terms(), price));
    });
}

void ProductPrices::remove()
{
    if (const PriceRow row = chosen(); !row.id.isEmpty())
        set([&] { return must(setPrice(m_replica, m_staff, m_productId, row.terms, std::nullopt)); });
}

} // namespace evertill
