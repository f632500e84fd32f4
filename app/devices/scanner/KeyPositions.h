#pragma once

#include <QChar>
#include <QKeyEvent>

namespace evertill {

/// What that key types on a US keyboard, whatever the computer's layout. Ctrl+] is GS. Null if it types nothing, or the
/// window system does not say where it is.
QChar characterByPosition(const QKeyEvent &key);

} // namespace evertill
