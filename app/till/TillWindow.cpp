#include "app/till/TillWindow.h"

#include <QLoggingCategory>
#include <QMetaEnum>
#include <QQuickImageProvider>
#include <QScreen>
#include <QtQml/qqmlextensionplugin.h>

Q_IMPORT_QML_PLUGIN(Evertill_ViewsPlugin)
Q_IMPORT_QML_PLUGIN(EvertillPlugin)

#include "app/devices/printer/ReceiptBarcode.h"
#include "app/devices/scale/SerialScale.h"
#include "app/devices/terminal/TerminalDrivers.h"
#include "app/devices/terminal/simulators/TerminalSimulator.h"
#include "app/till/WindowPlacement.h"

namespace evertill {

namespace {
Q_LOGGING_CATEGORY(windowLog, "evertill.window", QtInfoMsg)

/// "image://barcode/TEXT" is a square code.
class BarcodeImages : public QQuickImageProvider
{
public:
    BarcodeImages() : QQuickImageProvider(Image) {}

    QImage requestImage(const QString &text, QSize * /*size*/, const QSize & /*wanted*/) override
    {
        return attempt([&] { return receiptBarcode(text, 0); }).value_or(QImage());
    }
};

/// Qt 6.4 stops for about 10 ms to collect QML's garbage whenever its strings, or its objects, have doubled in size.
/// Ours are small, so that would come at every tenth scan. It has no setting for this, and so is given more to double.
QJSValue makeBallast(QJSEngine &engine)
{
    constexpr qsizetype characters = 2'000'000;
    constexpr quint32 arrays = 200;
    // The longest for which Qt sets room aside.
    constexpr uint lengthOfArray = 4000;
    QJSValue ballast = engine.newArray(arrays + 1);
    for (quint32 place = 0; place < arrays; ++place)
        ballast.setProperty(place, engine.newArray(lengthOfArray));
    // Nothing reads it, so it takes no memory.
    ballast.setProperty(arrays, QString(characters, Qt::Uninitialized));
    return ballast;
}

std::shared_ptr<const TerminalSettings> simulateTerminal(const Currency &currency)
{
    using namespace std::chrono_literals;
    const std::shared_ptr simulator = TerminalSimulator::start(zvtProtocol, currency);
    simulator->setOptions({.delay = 2s});
    const auto both =
        std::make_shared<std::pair<TerminalSettings, decltype(simulator)>>(simulator->settings(), simulator);
    return {both, &both->first};
}

} // namespace

TillWindow::TillWindow(const QString &folder, const QString &keyFile, Environment environment)
    : m_flow(folder, keyFile, environment, m_printer, {makeTerminal, makeSerialScale, simulateTerminal})
{
    m_engine.addImportPath("qrc:/");
    m_engine.addImageProvider("barcode", new BarcodeImages);
    QObject::connect(m_flow.preferences(), &Preferences::languageChanged, &m_engine, &QQmlEngine::retranslate);
    m_engine.setInitialProperties({{"app", QVariant::fromValue(&m_flow)}});
    m_engine.load(QUrl("qrc:/Evertill/Main.qml"));
    m_window = qobject_cast<QQuickWindow *>(m_engine.rootObjects().value(0));
    if (!m_window)
        return;

    m_scanner = std::make_unique<ScanFilter>(
        *m_window, [this] { return m_flow.joinDraft()->isOpen() || m_window->property("takesScans").toBool(); },
        [this](const QString &typed, const QString &byPosition) {
            // Any other burst there may be a password manager's.
            if (m_flow.joinDraft()->isOpen())
                return m_flow.joinDraft()->scan(typed, byPosition);
            if (Counter *counter = m_flow.counter(); counter && counter->scan(typed, byPosition))
                m_missSound.play();
            return true;
        });
    QObject::connect(m_window, &QQuickWindow::frameSwapped, &m_flow, [this, shown = -1]() mutable {
        if (std::exchange(shown, m_flow.stage()) != m_flow.stage())
            qCDebug(windowLog) << "Showing" << QMetaEnum::fromType<AppFlow::Stage>().valueToKey(shown) << "in"
                               << m_window->width() << "by" << m_window->height();
        // Not at the launch, which would wait for it.
        if (shown == AppFlow::Trading && m_ballast.isUndefined())
            m_ballast = makeBallast(m_engine);
    });
    showAndRemember(*m_window, *m_flow.preferences());
    // Once the window is up, since the keychain may keep it waiting.
    QTimer::singleShot(0, &m_flow, [this] { m_flow.access()->open(); });
}

void TillWindow::drawWithoutDelay()
{
    if (constexpr auto idleTime = "QT_QPA_UPDATE_IDLE_TIME"; !qEnvironmentVariableIsSet(idleTime))
        qputenv(idleTime, "0");
}

void TillWindow::showAsKiosk()
{
    // With no window manager, nobody else would size it.
    m_window->setGeometry(m_window->screen()->geometry());
    m_window->showFullScreen();
    m_window->requestActivate();
}

} // namespace evertill
