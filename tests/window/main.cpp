#include "tests/support/Testing.h"

#include <QGuiApplication>
#include <QQuickWindow>

int main(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "xcb");
    if (!qEnvironmentVariableIsSet("QT_QUICK_BACKEND"))
        QQuickWindow::setGraphicsApi(QSGRendererInterface::Software);
    const QGuiApplication application(argc, argv);
    return evertill::runTests(QCoreApplication::arguments());
}
