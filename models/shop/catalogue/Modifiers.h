#pragma once

#include "models/retail/Basket.h"

#include <QJsonValue>
#include <QList>
#include <QString>

namespace evertill {

struct Transaction;

struct Modifier
{
    QString name;
    /// For each piece. It bears the product's taxes.
    UnitPrice price;

    bool operator==(const Modifier &) const = default;
};

/// Choices that are offered together, such as the kinds of milk.
struct ModifierSet
{
    QString name;
    bool isRequired = false;
    /// 0 for any number.
    qint64 most = 0;
    QList<Modifier> choices;
};

/// For each set, the indexes of its chosen modifiers.
using ModifierChoices = QList<QList<qsizetype>>;

/// Those of the product's that have any choices, in their order.
QList<ModifierSet> modifierSetsOf(Transaction &transaction, const QString &productId);
/// `line` with those modifiers in place of any that it had. Refuses too few and too many.
BasketLine withModifiers(BasketLine line, const QList<ModifierSet> &sets, const ModifierChoices &chosen);
/// Each name is a modifier's, or as in "Milk: Oat" if two sets share it. Refuses one that no set has.
ModifierChoices modifiersNamed(const QList<ModifierSet> &sets, const QStringList &names);

// As a set's `choices` are stored.
QList<Modifier> modifiersFromJson(const QJsonValue &json);
QJsonValue modifiersToJson(const QList<Modifier> &modifiers);

} // namespace evertill
