#pragma once

#include <QString>

namespace evertill {

/// Call it before writing to a path that a person has named. Throws a Refusal if that is, or links to, one of any
/// till's own files, a till's backup or a key file.
void checkIsNoTillFile(const QString &path);

} // namespace evertill
