#pragma once

#include <QStringList>

namespace evertill {

/// Of a log entry's JSON array of changes, those to these tables. It copies their text and parses none, since every
/// other store is sent its part of each sale that touches something which the whole tenant reads.
QByteArray changesToTables(QByteArrayView changes, const QStringList &tables);

} // namespace evertill
