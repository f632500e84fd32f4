#pragma once

#include <QString>

namespace evertill {

/// `many` has "%L1" for the count. Each of the program's languages has just these two forms.
inline QString plural(qint64 count, const QString &one, const QString &many)
{
    return count == 1 ? one : many.arg(count);
}

} // namespace evertill
