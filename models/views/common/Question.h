#pragma once

#include "models/shop/common/ShopProfile.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The one thing that the cashier is being asked, which is nearly always a number.
class Question : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(Kind kind READ kind NOTIFY changed)
    Q_PROPERTY(QString subject READ subject NOTIFY changed)
    /// Answers that need only be tapped. Some questions take nothing else.
    Q_PROPERTY(QList<QString> choices READ choices NOTIFY changed)
    /// Why the last answer would not do.
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    enum Kind {
        Nothing,
        WhatPrice,
        WhatNewPrice,
        WhatShelfPrice,
        WhatQuantity,
        WhatWeight,
        WhatDiscount,
        IsDateRight,
        IsCashRight,
        IsAmountRight,
        IsOldEnough,
        WhatPayout,
        WhatTip,
        WhatCashback,
        WhatLoad,
        IsRiskTaken,
        WhichReason,
        WhichPayout
    };
    Q_ENUM(Kind)
    /// Gets the answer as the parse functions read it. A Refusal leaves the question open.
    using Listener = std::function<void(const QString &number)>;

    struct Choices
    {
        QStringList labels;
        /// Gets the index.
        std::function<void(int)> listener;
    };

    explicit Question(const ShopProfile &shop) : m_shop(shop) {}

    Kind kind() const { return m_kind; }
    QString subject() const { return m_subject; }

    QStringList choices() const { return m_choices.labels; }
    void ask(Kind kind, const QString &subject, Listener listener, Choices choices = {});
    /// What follows if the question that has just been asked is denied.
    void onDenial(std::function<void()> then) { m_afterDenial = std::move(then); }
    /// Asks for one of `reasons`. If there are none, it calls `then` at once, with nothing.
    void askReason(const QString &subject, const QStringList &reasons,
                   const std::function<void(const QString &)> &then);
    Q_INVOKABLE void answer(const QString &typed);
    Q_INVOKABLE void choose(int index);
    /// Answers no to whether something is right.
    Q_INVOKABLE void deny();
    Q_INVOKABLE void dismiss();

signals:
    void changed();

private:
    void conclude(const std::function<void()> &work);

    const ShopProfile &m_shop;
    Kind m_kind = Nothing;
    QString m_subject;
    QString m_problem;
    Listener m_listener;
    Choices m_choices;
    std::function<void()> m_afterDenial;
    qint64 m_asked = 0;
};

} // namespace evertill
