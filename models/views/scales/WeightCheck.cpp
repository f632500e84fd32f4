#include "models/views/scales/WeightCheck.h"

#include "models/retail/Pricing.h"
#include "models/shop/common/QuantityWords.h"

namespace evertill {

void checkTypedWeight(Question &question, const ShopProfile &shop, const BasketLine &line,
                      const std::function<void()> &take, const std::function<void()> &askAgain)
{
    // Hundreds are usual for goods that are priced by the gram, but then they cost little.
    constexpr Quantity heavy{100 * Quantity::one};
    constexpr Money dear{5'000};
    const bool isHeavy = !line.unit.isEmpty() && line.quantity >= heavy;
    const Money amount = isHeavy ? amountAt(line.quantity, line.unitPrice, shop.rules.currency) : Money();
    if (amount <= dear) {
        take();
        return;
    }
    const MoneyFormat format = shop.format();
    question.ask(Question::IsAmountRight,
                 QObject::tr("%1 of %2 for %3.")
                     .arg(quantityInUnit(line.quantity, line.unit, format), line.name, format.amount(amount)),
                 [take](const QString &) { take(); });
    question.onDenial(askAgain);
}

} // namespace evertill
