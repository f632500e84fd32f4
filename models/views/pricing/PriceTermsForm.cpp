#include "models/views/pricing/PriceTermsForm.h"

#include "models/shop/common/DayNames.h"
#include "models/shop/common/Stores.h"

namespace evertill {

QStringList PriceTermsForm::stores() const
{
    QStringList names;
    for (const ListLine &store : m_stores)
        names << store.title;
    return names;
}

QString PriceTermsForm::dayHint() const
{
    return dayInFigures(today(), m_shop.rules.locale);
}

void PriceTermsForm::load(const PriceTerms &terms)
{
    m_stores = m_replica.read(listStores).value_or(QList<ListLine>());
    if (m_stores.size() > 1 || !terms.storeId.isEmpty())
        m_stores.prepend({{}, tr("All stores")});
    else
        m_stores.clear();
    m_store = int(std::ranges::find(std::as_const(m_stores), terms.storeId, &ListLine::key) - m_stores.cbegin());
    m_group = terms.customerGroup;
    m_fromQuantity = terms.fromQuantity.units > 0
                         ? terms.fromQuantity.toString().replace(u'.', m_shop.format().decimalPoint())
                         : QString();
    m_starts = dayInFigures(terms.starts, m_shop.rules.locale);
    m_ends = dayInFigures(terms.ends, m_shop.rules.locale);
    emit changed();
}

PriceTerms PriceTermsForm::terms() const
{
    return {m_stores.value(m_store).key, m_group.simplified(),
            m_fromQuantity.trimmed().isEmpty() ? Quantity()
                                               : must(parseQuantity(m_shop.format().plain(m_fromQuantity))),
            parseDay(m_starts, today(), m_shop.rules.locale), parseDay(m_ends, today(), m_shop.rules.locale)};
}

} // namespace evertill
