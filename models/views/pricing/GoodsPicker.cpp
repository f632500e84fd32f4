#include "models/views/pricing/GoodsPicker.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ShopProfile.h"
#include "sync/replica/text/SearchText.h"

namespace evertill {

namespace {

constexpr QChar categoryMark = u'/';

ListLine categoryLine(const QString &id, const QString &name)
{
    return {categoryMark + id, name, QObject::tr("The whole category")};
}

} // namespace

GoodsPicker::GoodsPicker(Replica &replica)
    : m_matches(replica,
                [this](Transaction &transaction, qsizetype count) { return linesOfMatches(transaction, count); }),
      m_picked(replica, [this](Transaction &transaction, qsizetype) { return linesOfPicked(transaction); })
{}

QList<ListLine> GoodsPicker::linesOfMatches(Transaction &transaction, qsizetype count) const
{
    const Catalogue catalogue(transaction);
    QList<ListLine> lines;
    for (const Category &category : m_purpose == Purpose::Group ? catalogue.categories() : QList<Category>()) {
        if (searchWords(category.name).contains(searchWords(m_search)))
            lines << categoryLine(category.id, category.name);
    }
    return lines + catalogue.lines({m_search}, count);
}

QList<ListLine> GoodsPicker::linesOfPicked(Transaction &transaction) const
{
    const MoneyFormat format = ShopProfile::read(transaction).format();
    const Catalogue catalogue(transaction);
    QList<ListLine> lines;
    for (const QString &id : m_goods.categoryIds)
        lines << categoryLine(id, transaction.rows.find(u"categories", id).value_or(Row()).value(u"name").toString());
    QStringList ids = m_goods.productIds;
    ids.removeDuplicates();
    for (const QString &id : std::as_const(ids)) {
        const Product product = catalogue.byId(id).value_or(Product{.name = tr("(deleted)")});
        const qsizetype pieces = m_goods.productIds.count(id);
        lines << ListLine{id, pieces == 1 ? product.name : QString::number(pieces) + " × " + product.name,
                          product.discountable.value_or(true) ? product.sku
                                                              : tr("Never discounted, so it takes no part"),
                          priceInWords(product, format)};
    }
    return lines;
}

void GoodsPicker::setSearch(const QString &text)
{
    m_search = text;
    m_matches.reloadAt({});
    emit changed();
}

void GoodsPicker::open(const DealGroup &goods, Purpose purpose, std::function<void(const DealGroup &)> then)
{
    m_goods = goods;
    m_purpose = purpose;
    m_then = std::move(then);
    m_picked.reloadAt({});
    setSearch({});
}

void GoodsPicker::addMatch()
{
    const QString key = m_matches.chosenKey();
    const bool isCategory = key.startsWith(categoryMark);
    QStringList &ids = isCategory ? m_goods.categoryIds : m_goods.productIds;
    const QString id = key.mid(isCategory ? 1 : 0);
    if (id.isEmpty() || (m_purpose == Purpose::Group && ids.contains(id)))
        return;
    ids << id;
    m_picked.reloadAt(key);
    m_then(m_goods);
}

void GoodsPicker::removePicked()
{
    const QString key = m_picked.chosenKey();
    if (!m_goods.productIds.removeOne(key) && !m_goods.categoryIds.removeOne(key.mid(1)))
        return;
    m_picked.refresh();
    m_then(m_goods);
}

} // namespace evertill
