#pragma once

#include "models/views/shell/Preferences.h"

#include <QQuickWindow>

namespace evertill {

struct WindowPlacement
{
    QSize size;
    bool isMaximised = false;

    /// As it was last left, within `room`: the part of the screen that panels leave free. The first time, a small
    /// screen is filled.
    static WindowPlacement within(QSize room, const Preferences &preferences);
};

/// Shows the window as WindowPlacement says, and from then on remembers how it is left.
void showAndRemember(QQuickWindow &window, Preferences &preferences);

} // namespace evertill
