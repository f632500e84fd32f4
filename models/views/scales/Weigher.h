#pragma once

#include "models/retail/Basket.h"
#include "models/views/common/Question.h"
#include "models/views/scales/LiveScale.h"

namespace evertill {

/// Gives a weighed line its quantity: from the scale at once if that is ready, and otherwise by a question.
class Weigher : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by ItemEntry")
    /// While the question is open: the weight that would be taken, or what is in the way. Empty with no scale.
    Q_PROPERTY(QString live MEMBER m_live NOTIFY changed)
    Q_PROPERTY(bool isReady MEMBER m_isReady NOTIFY changed)

public:
    using Taker = std::function<void(const BasketLine &)>;

    Weigher(const ShopProfile &shop, Question &question, LiveScale &scale);

    /// Throws what `take` does.
    void weigh(const BasketLine &line, Quantity tare, const Taker &take);

signals:
    void changed();

private:
    void askFor(const BasketLine &line, const Taker &take);
    void takeFromScale(BasketLine line, const Taker &take);
    void show();

    const ShopProfile &m_shop;
    Question &m_question;
    LiveScale &m_scale;
    QString m_unit;
    Quantity m_tare;
    QString m_live;
    bool m_isReady = false;
};

} // namespace evertill
