#include "models/shop/pricing/OfferWords.h"

#include "models/shop/common/DayNames.h"
#include "models/shop/common/ListLine.h"

namespace evertill {

OfferWords::OfferWords(Transaction &transaction) : m_transaction(transaction), m_shop(ShopProfile::read(transaction)) {}

QString OfferWords::nameIn(QStringView table, const QString &id) const
{
    const Row row = m_transaction.rows.find(table, id).value_or(Row());
    return row.isEmpty() || isDeleted(row) ? QObject::tr("(deleted)")
                                           : row.value(u"name").toString(row.value(u"code").toString());
}

QString OfferWords::goods(const DealGroup &group) const
{
    constexpr qsizetype mostNamed = 3;
    QStringList names;
    for (const QString &id : group.categoryIds.mid(0, mostNamed))
        names << nameIn(u"categories", id);
    for (const QString &id : group.productIds.mid(0, mostNamed - names.size()))
        names << nameIn(u"products", id);
    const qsizetype more = group.categoryIds.size() + group.productIds.size() - names.size();
    if (more > 0)
        return QObject::tr("%1 and %2 more").arg(names.join(", "), QString::number(more));
    const QString last = names.isEmpty() ? QString() : names.takeLast();
    return names.isEmpty() ? last : QObject::tr("%1 or %2").arg(names.join(", "), last);
}

QString OfferWords::benefit(const Promotion &promotion) const
{
    const MoneyFormat format = m_shop.format();
    const Discount &off = promotion.off;
    const QString less = off.percent.units != 0 ? format.percent(off.percent) : format.amount(off.amount);
    if (promotion.groups.isEmpty())
        return promotion.minTotal == Money()
                   ? QObject::tr("%1 off the basket").arg(less)
                   : QObject::tr("%1 off a basket of %2 or more").arg(less, format.amount(promotion.minTotal));
    QStringList groups;
    for (const DealGroup &group : promotion.groups)
        groups << (promotion.size() == 1 ? goods(group) : QString::number(group.count) + " × " + goods(group));
    QString gain = QObject::tr("%1 off").arg(less);
    const bool isFree = off.percent.units == 100 * Percent::one;
    if (promotion.price)
        gain = promotion.size() == 1 ? format.amount(*promotion.price)
                                     : QObject::tr("%1 together").arg(format.amount(*promotion.price));
    else if (promotion.cheapest == 1)
        gain = isFree ? QObject::tr("the cheapest is free") : QObject::tr("%1 off the cheapest").arg(less);
    else if (promotion.cheapest > 1)
        gain = QObject::tr("%1 off the %2 cheapest").arg(less, QString::number(promotion.cheapest));
    return groups.join(" + ") + ": " + gain;
}

QString OfferWords::span(QDate starts, QDate ends) const
{
    const QString first = dayInFigures(starts, m_shop.rules.locale);
    const QString last = dayInFigures(ends, m_shop.rules.locale);
    if (starts.isValid() && ends.isValid())
        return starts == ends ? first : first + u'–' + last;
    return starts.isValid() ? QObject::tr("Starts %1").arg(first)
           : ends.isValid() ? QObject::tr("Until %1").arg(last)
                            : QString();
}

QString OfferWords::limits(const Promotion &promotion) const
{
    QStringList days;
    for (const int day : promotion.days)
        days << m_shop.rules.locale.dayName(day, QLocale::ShortFormat);
    QStringList stores;
    for (const QString &id : promotion.storeIds)
        stores << nameIn(u"stores", id);
    return dotted({promotion.code.isEmpty() ? QString() : QObject::tr("Code %1").arg(promotion.code),
                   span(promotion.starts, promotion.ends), days.join(", "), promotion.hours(), stores.join(", "),
                   promotion.customerGroup.isEmpty() ? QString() : QObject::tr("For %1").arg(promotion.customerGroup),
                   promotion.limit == 0 ? QString() : QObject::tr("At most %1 in a sale").arg(promotion.limit)});
}

QString OfferWords::state(const Promotion &promotion) const
{
    const QDate today = m_shop.localTime(m_transaction.environment.clock.now()).date();
    if (promotion.ends.isValid() && promotion.ends < today)
        return QObject::tr("Ended");
    if (promotion.isPaused)
        return QObject::tr("Paused");
    return promotion.starts > today ? QObject::tr("Not yet") : QString();
}

QString OfferWords::terms(const PriceTerms &terms) const
{
    return dotted({terms.storeId.isEmpty() ? QObject::tr("All stores") : nameIn(u"stores", terms.storeId),
                   terms.customerGroup.isEmpty() ? QString() : QObject::tr("For %1").arg(terms.customerGroup),
                   terms.fromQuantity.units == 0
                       ? QString()
                       : QObject::tr("%1 or more").arg(m_shop.format().quantity(terms.fromQuantity)),
                   span(terms.starts, terms.ends)});
}

ListLine OfferWords::change(const PriceEvent &event) const
{
    const auto price = [&](std::optional<UnitPrice> each) {
        return each ? m_shop.format().price(*each) : QObject::tr("(none)");
    };
    return {{},
            dotted({price(event.was) + " → " + price(event.price), terms(event.terms)}),
            dotted({m_shop.dateAndTime(event.at), staffName(m_transaction, event.staffId)})};
}

} // namespace evertill
