#pragma once

#include <QQuickWindow>

namespace evertill {

/// What is wrong with the window as it is drawn now, or with its topmost dialog if it has one: a control with no
/// accessible name, too small for a finger or off the window; text under WCAG AA's contrast; our own words cut short.
QStringList faultsOnScreen(QQuickWindow &window);

/// WCAG's ratio, from 1 to 21.
double contrastOf(const QColor &one, const QColor &other);

} // namespace evertill
