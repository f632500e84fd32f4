#include "models/retail/offers/DealTerms.h"

namespace evertill {

DealTerms::DealTerms(const Promotion &deal, qint64 coin)
    : size(deal.size()), limit(deal.limit), counted(deal.cheapest > 0 ? deal.cheapest : size),
      rate(deal.price ? gainPerUnit : deal.off.percent.units), price(deal.price.value_or(Money()).minor * coin),
      amount(deal.off.amount.minor * coin)
{
    for (const DealGroup &group : deal.groups)
        counts.push_back(group.count);
}

} // namespace evertill
