#include "models/views/selling/PriceChecker.h"

#include "models/shop/catalogue/Catalogue.h"

namespace evertill {

PriceChecker::PriceChecker(Replica &replica, const ShopProfile &shop)
    : m_replica(replica), m_shop(shop),
      m_matches(replica,
                [this](Transaction &transaction, qsizetype count) {
                    return m_search.trimmed().isEmpty() ? QList<ListLine>()
                                                        : Catalogue(transaction).lines({m_search}, count);
                }),
      m_stores(replica, [this](Transaction &, qsizetype) { return storeLines(); })
{
    connect(&m_matches, &LineListModel::chosen, this, &PriceChecker::showChosen);
}

void PriceChecker::setOpen(bool isOpen)
{
    m_isOpen = isOpen;
    setSearch({});
}

void PriceChecker::setSearch(const QString &text)
{
    m_search = text;
    show(PriceCheck());
    m_matches.reloadAt({});
}

bool PriceChecker::scan(const QString &code)
{
    setSearch({});
    show(m_replica.read(
        [&](Transaction &transaction) { return checkPrice(transaction, lookUpScan(transaction, code)); }));
    return m_problem.isEmpty();
}

void PriceChecker::showChosen()
{
    if (m_search.trimmed().isEmpty())
        return;
    show(m_replica.read([&](Transaction &transaction) {
        // A pack's code, or a label's, can be typed too.
        const auto typed = attempt([&] { return lookUpScan(transaction, m_search.trimmed()); });
        const std::optional<Product> chosen = Catalogue(transaction).byId(m_matches.chosenKey());
        return typed && m_matches.chosenRow() <= 0 ? checkPrice(transaction, *typed)
               : chosen                            ? checkPrice(transaction, {*chosen})
                                                   : PriceCheck();
    }));
}

void PriceChecker::show(const Result<PriceCheck> &check)
{
    m_check = check.value_or(PriceCheck());
    m_problem = check ? QString() : check.error().message;
    m_stores.refresh();
    emit changed();
}

QList<ListLine> PriceChecker::storeLines() const
{
    QList<ListLine> lines;
    for (const StoreStock &store : m_check.stores) {
        const ListLine line{store.code, store.name, store.isHere ? tr("This store") : tr("As of the last sync"),
                            stockInWords({.tracksStock = true, .stock = store.stock}, m_shop.format())};
        lines.insert(store.isHere ? 0 : lines.size(), line);
    }
    return lines;
}

} // namespace evertill
