#include "models/retail/LineKind.h"

#include <QStringList>

#include <array>

namespace evertill {

namespace {

constexpr std::array<LineRules, 5> lineRules{{{"goods", true, true, true, true, false},
                                              {"modifier", true, true, true, true, false},
                                              {"deposit", false, false, false, true, false},
                                              {"payout", false, false, false, false, true},
                                              {"stored_value", false, false, false, false, false}}};

} // namespace

const LineRules &rulesOf(LineKind kind)
{
    return lineRules.at(size_t(kind));
}

LineKind parseLineKind(const QString &name)
{
    if (name.isEmpty())
        return LineKind::Goods;
    const auto *const found = std::ranges::find_if(lineRules, [&](const LineRules &each) { return name == each.name; });
    return found == lineRules.end() ? LineKind::StoredValue : LineKind(found - lineRules.begin());
}

QString turnoverCondition(const QString &column)
{
    QString condition = column + " IS NULL";
    for (const LineRules &rules : lineRules) {
        if (rules.isTurnover)
            condition += QString(" OR %1 = '%2'").arg(column, rules.name);
    }
    return u'(' + condition + u')';
}

} // namespace evertill
