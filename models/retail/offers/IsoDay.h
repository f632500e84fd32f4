#pragma once

#include <QDate>
#include <QString>

namespace evertill {

/// "2026-03-14", and no other form. Empty text is no day. Throws a Refusal.
QDate parseIsoDay(const QString &text);

} // namespace evertill
