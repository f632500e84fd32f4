#include "models/views/scales/Weigher.h"

#include "models/shop/common/QuantityWords.h"
#include "models/views/scales/WeightCheck.h"

namespace evertill {

Weigher::Weigher(const ShopProfile &shop, Question &question, LiveScale &scale)
    : m_shop(shop), m_question(question), m_scale(scale)
{
    connect(&scale, &LiveScale::changed, this, [this] {
        if (m_question.kind() == Question::WhatWeight)
            show();
    });
}

void Weigher::weigh(const BasketLine &line, Quantity tare, const Taker &take)
{
    m_unit = line.unit;
    m_tare = tare;
    show();
    if (m_isReady)
        takeFromScale(line, take);
    else
        askFor(line, take);
}

void Weigher::askFor(const BasketLine &line, const Taker &take)
{
    m_question.ask(Question::WhatWeight, QString("%1 (%2)").arg(line.name, line.unit),
                   [this, line, take](const QString &number) {
                       const bool hasScale = m_scale.settings().isSet();
                       if (number.isEmpty() && hasScale) {
                           takeFromScale(line, take);
                           return;
                       }
                       BasketLine typed = line;
                       typed.quantity = must(parseQuantity(number));
                       typed.weightSource = hasScale ? WeightSource::Typed : WeightSource::Unsaid;
                       checkTypedWeight(
                           m_question, m_shop, typed,
                           [this, typed, take] {
                               take(typed);
                               m_scale.watch().markTaken();
                           },
                           [this, line, take] { askFor(line, take); });
                   });
}

void Weigher::takeFromScale(BasketLine line, const Taker &take)
{
    const NetWeight weight = must(m_scale.watch().weight(m_unit, m_tare));
    std::tie(line.quantity, line.tare, line.weightSource) =
        std::tuple(weight.quantity, weight.tare, WeightSource::Scale);
    take(line);
    m_scale.watch().markTaken();
}

void Weigher::show()
{
    const Result<NetWeight> weight = m_scale.watch().weight(m_unit, m_tare);
    m_isReady = weight.has_value();
    m_live = !m_scale.settings().isSet() ? QString()
             : weight                    ? quantityInUnit(weight->quantity, m_unit, m_shop.format())
                                         : weight.error().message;
    emit changed();
}

} // namespace evertill
