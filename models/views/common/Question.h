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
        IsOldEnough
    };
    Q_ENUM(Kind)
    /// Gets the answer as the parse functions read it. A Refusal leaves the question open.
    using Listener = std::function<void(const QString &number)>;

    explicit Question(const ShopProfile &shop) : m_shop(shop) {}

    Kind kind() const { return m_kind; }
    QString subject() const { return m_subject; }

    void ask(Kind kind, const QString &subject, Listener listener);
    Q_INVOKABLE void answer(const QString &typed);
    Q_INVOKABLE void dismiss();

signals:
    void changed();

private:
    const ShopProfile &m_shop;
    Kind m_kind = Nothing;
    QString m_subject;
    QString m_problem;
    Listener m_listener;
};

} // namespace evertill
