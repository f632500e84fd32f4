#pragma once

#include <QString>

namespace evertill {

/// What people call a column of a record. One that has no label goes by its name.
QString columnLabel(const QString &field);

} // namespace evertill
