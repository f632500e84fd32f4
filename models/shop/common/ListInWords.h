#pragma once

#include <QObject>
#include <QStringList>

namespace evertill {

/// "name, price and cost", in the language of the texts around it. A QLocale would use that of the shop's numbers.
inline QString listInWords(QStringList items)
{
    if (items.size() < 2)
        return items.value(0);
    const QString last = items.takeLast();
    return QObject::tr("%1 and %2").arg(items.join(", "), last);
}

} // namespace evertill
