#pragma once

#include <QString>
#include <QStringList>

namespace evertill {

/// `name` without the words that it shares with the `others` that start as it does, for where there is no room for all
/// of it: "Cola… Zero… 500ml".
QString nameAmong(const QString &name, const QStringList &others);

} // namespace evertill
