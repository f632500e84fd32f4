#include "models/shop/catalogue/Modifiers.h"

#include "sync/replica/database/Replica.h"

#include <QJsonArray>
#include <QObject>
#include <algorithm>

namespace evertill {

QList<ModifierSet> modifierSetsOf(Transaction &transaction, const QString &productId)
{
    QList<ModifierSet> sets;
    const QString ids =
        transaction.sql.value(QStringLiteral("SELECT modifier_set_ids FROM products WHERE id = ?"), {productId})
            .toString();
    if (ids.isEmpty())
        return sets;
    for (const Row &row : transaction.rows.select(
             u"modifier_sets", "WHERE deleted_at IS NULL AND instr(?, id) ORDER BY position, id", {ids})) {
        const ModifierSet set{row.value(u"name").toString(), row.value(u"required").toBool(),
                              row.value(u"most").toInteger(), modifiersFromJson(row.value(u"choices"))};
        if (!set.choices.isEmpty())
            sets << set;
    }
    return sets;
}

BasketLine withModifiers(BasketLine line, const QList<ModifierSet> &sets, const ModifierChoices &chosen)
{
    QList<LineExtra> modifiers;
    for (qsizetype place = 0; place < sets.size(); ++place) {
        const ModifierSet &set = sets.at(place);
        // In the set's own order, so that two alike make one line.
        QList<qsizetype> picks = chosen.value(place);
        std::ranges::sort(picks);
        if (set.isRequired && picks.isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("%1 needs a choice under \"%2\".").arg(line.name, set.name));
        if (set.most > 0 && picks.size() > set.most)
            refuse(ErrorCode::Invalid, QObject::tr("Choose at most %1 under \"%2\".").arg(set.most).arg(set.name));
        for (const qsizetype pick : std::as_const(picks))
            modifiers << LineExtra{LineKind::Modifier, set.choices.at(pick).name, set.choices.at(pick).price,
                                   line.taxes};
    }
    line.extras.removeIf([](const LineExtra &extra) { return extra.kind == LineKind::Modifier; });
    line.extras = modifiers + line.extras;
    return line;
}

ModifierChoices modifiersNamed(const QList<ModifierSet> &sets, const QStringList &names)
{
    ModifierChoices chosen(sets.size());
    const auto choose = [&](const QString &name) {
        for (qsizetype place = 0; place < sets.size(); ++place) {
            for (qsizetype pick = 0; pick < sets.at(place).choices.size(); ++pick) {
                const QString &own = sets.at(place).choices.at(pick).name;
                if (QStringList{own, sets.at(place).name + ": " + own}.contains(name, Qt::CaseInsensitive)
                    && !chosen.at(place).contains(pick)) {
                    chosen[place] << pick;
                    return;
                }
            }
        }
        refuse(ErrorCode::NotFound,
               QObject::tr("\"%1\" is none of that product's modifiers, or is given twice.").arg(name.left(60)));
    };
    for (const QString &name : names)
        choose(name.simplified());
    return chosen;
}

QList<Modifier> modifiersFromJson(const QJsonValue &json)
{
    QList<Modifier> modifiers;
    for (const auto &item : json.toArray()) {
        const QJsonObject choice = item.toObject();
        modifiers << Modifier{choice.value(u"name").toString(),
                              std::max(UnitPrice::fromStored(choice.value(u"price").toString()), UnitPrice())};
    }
    return modifiers;
}

QJsonValue modifiersToJson(const QList<Modifier> &modifiers)
{
    QJsonArray json;
    for (const Modifier &modifier : modifiers)
        json.append(QJsonObject{{"name", modifier.name}, {"price", modifier.price.toString()}});
    return json.isEmpty() ? QJsonValue() : json;
}

} // namespace evertill
