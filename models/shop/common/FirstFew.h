#pragma once

#include <QObject>
#include <QStringList>

namespace evertill {

/// "Cap, Scarf, 3 more", where `names` are at least the first `most` of `count`.
inline QString firstFew(QStringList names, qsizetype most, qsizetype count)
{
    if (count > most)
        names = names.mid(0, most) << QObject::tr("%L1 more").arg(count - most);
    return names.join(", ");
}

} // namespace evertill
