#include "models/retail/ShortNames.h"

#include <QSet>
#include <algorithm>

namespace evertill {

QString nameAmong(const QString &name, const QStringList &others)
{
    const QStringList words = name.split(u' ', Qt::SkipEmptyParts);
    QSet<qsizetype> telling{0};
    qsizetype last = 0;
    for (const QString &other : others) {
        if (other == name || !other.startsWith(words.value(0) + u' '))
            continue;
        const QStringList theirs = other.split(u' ', Qt::SkipEmptyParts);
        const qsizetype shared = std::ranges::mismatch(words, theirs).in1 - words.begin();
        telling << std::min(shared, words.size() - 1);
        last = std::max(last, std::min(shared, words.size() - 1));
    }
    QString shown;
    for (qsizetype place = 0; place < words.size(); ++place) {
        if (place >= last || telling.contains(place))
            shown += (place == 0 ? "" : " ") + words.at(place);
        else if (!shown.endsWith(u'…'))
            shown += u'…';
    }
    return shown;
}

} // namespace evertill
