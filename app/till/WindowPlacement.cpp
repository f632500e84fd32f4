#include "app/till/WindowPlacement.h"

#include <QScreen>

namespace evertill {

WindowPlacement WindowPlacement::within(QSize room, const Preferences &preferences)
{
    // The frame's size is only known once the window shows.
    constexpr QSize frame(8, 48);
    const QSize wanted = preferences.windowSize().isValid() ? preferences.windowSize() : QSize(1280, 800);
    const QSize size = wanted.boundedTo(room - frame);
    return {size, preferences.isMaximised().value_or(size != wanted)};
}

void showAndRemember(QQuickWindow &window, Preferences &preferences)
{
    const WindowPlacement placement = WindowPlacement::within(window.screen()->availableSize(), preferences);
    window.setMinimumSize(window.minimumSize().boundedTo(placement.size));
    window.resize(placement.size);
    window.setVisibility(placement.isMaximised ? QWindow::Maximized : QWindow::Windowed);
    QObject::connect(&window, &QWindow::windowStateChanged, &preferences, [&preferences](Qt::WindowState state) {
        if (state == Qt::WindowMaximized || state == Qt::WindowNoState)
            preferences.setMaximised(state == Qt::WindowMaximized);
    });
    QObject::connect(&window, &QWindow::visibleChanged, &preferences, [&window, &preferences](bool isVisible) {
        if (!isVisible && window.windowStates() == Qt::WindowNoState)
            preferences.setWindowSize(window.size());
    });
}

} // namespace evertill
