#include <QGuiApplication>
#include <QQmlApplicationEngine>
#include <QQuickWindow>

// The least that a Qt Quick program can be, to hold the till's launch against.
int main(int argc, char **argv)
{
    QQuickWindow::setGraphicsApi(QSGRendererInterface::Software);
    const QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.loadData("import QtQuick\nWindow { width: 1280; height: 800; visible: true }");
    QObject::connect(qobject_cast<QQuickWindow *>(engine.rootObjects().value(0)), &QQuickWindow::frameSwapped, &engine,
                     [] { qInfo("Showing"); });
    return QGuiApplication::exec();
}
