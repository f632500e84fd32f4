#pragma once

#include "app/devices/printer/PrinterDrivers.h"
#include "app/devices/scanner/MissSound.h"
#include "app/devices/scanner/ScanFilter.h"
#include "models/views/shell/AppFlow.h"

#include <QQmlApplicationEngine>
#include <QQuickWindow>

namespace evertill {

/// The till's window, wired to its data folder and the scanner.
class TillWindow
{
public:
    TillWindow(const QString &folder, const QString &keyFile, Environment environment);

    /// Qt would otherwise wait 5 ms before it draws each scan and keystroke. It sets a variable of the environment, so
    /// call it before there are threads.
    static void drawWithoutDelay();

    /// Fills the screen, with no title bar.
    void showAsKiosk();

    AppFlow &flow() { return m_flow; }
    /// Null if the QML did not load, which the engine has then reported.
    QQuickWindow *window() const { return m_window; }

private:
    PrinterDrivers m_printer;
    AppFlow m_flow;
    QQmlApplicationEngine m_engine;
    QJSValue m_ballast;
    QQuickWindow *m_window = nullptr;
    std::unique_ptr<ScanFilter> m_scanner;
    MissSound m_missSound;
};

} // namespace evertill
