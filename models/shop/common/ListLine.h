#pragma once

#include <QStringList>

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

} // namespace evertill
