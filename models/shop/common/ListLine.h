#pragma once

#include <QStringList>
#include <algorithm>

namespace evertill {

/// A row of a list, in words.
struct ListLine
{
    QString key;
    QString title;
    QString detail;
    QString figure;

    bool operator==(const ListLine &) const = default;
};

/// Those that are not empty, with dots between.
inline QString dotted(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

inline QStringList titlesOf(const QList<ListLine> &lines)
{
    QStringList titles;
    for (const ListLine &line : lines)
        titles << line.title;
    return titles;
}

/// Negative if no line has that key.
inline int placeOf(const QList<ListLine> &lines, const QString &key)
{
    const auto found = std::ranges::find(lines, key, &ListLine::key);
    return found == lines.end() ? -1 : int(found - lines.begin());
}

} // namespace evertill
