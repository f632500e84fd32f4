#include "app/till/TillWindow.h"

#include "app/devices/printer/PrinterDrivers.h"
#include "models/system/Language.h"
#include "models/system/LogFile.h"
#include "sync/platform/Process.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Log.h"

#include <QCommandLineParser>
#include <QFile>
#include <QGuiApplication>
#include <QIcon>
#include <QTextStream>

namespace {

/// For evertill-cli, which gives a Document on the standard input, and reads any problem from the output.
int drawPdf(const QString &path)
{
    using namespace evertill;
    QFile input;
    const Document document = Document::fromJson(
        fromJsonText(input.open(stdin, QIODevice::ReadOnly) ? input.readAll() : QByteArray()).toObject());
    if (document.table.columns.size() < 2)
        return 2;
    const Result<> written = PrinterDrivers().writeDocument(document, path);
    if (!written)
        QTextStream(stdout) << written.error().message << '\n';
    return written ? 0 : 1;
}

} // namespace

int main(int argc, char **argv)
{
    using namespace evertill;
    // The screens need no GPU, and drawing in software starts sooner in less memory. QT_QUICK_BACKEND=rhi overrides it.
    if (!qEnvironmentVariableIsSet("QT_QUICK_BACKEND"))
        QQuickWindow::setGraphicsApi(QSGRendererInterface::Software);
    TillWindow::drawWithoutDelay();
    // These two need no display.
    if (std::any_of(argv + 1, argv + argc, [](const char *each) {
            return QByteArrayList{"-h", "--help", "-v", "--version"}.contains(each);
        }))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QGuiApplication application(argc, argv);
    QCoreApplication::setApplicationName("evertill");
    QCoreApplication::setApplicationVersion(EVERTILL_VERSION);
    QGuiApplication::setDesktopFileName("evertill");
    QGuiApplication::setWindowIcon(QIcon(":/evertill.png"));
    useLanguage();
    // A clean end removes a demo's folder.
    platform::quitWhenAskedTo(application);
    // A printer that goes away in the middle of a job is an error, not the end of the till.
    platform::surviveBrokenPipes();

    QCommandLineParser options;
    options.setApplicationDescription(QObject::tr("A point of sale that works offline."));
    options.addHelpOption();
    options.addVersionOption();
    options.addOptions({{"data", QObject::tr("The till's data folder."), "DIR", DataFolder::usualPath()},
                        {"key-file", QObject::tr("A file of 64 hex digits that replaces the system keychain."), "FILE"},
                        {"kiosk", QObject::tr("Fill the screen.")},
                        {"user", QObject::tr("Sign this person in at once, with EVERTILL_PASSWORD."), "EMAIL"}});
    QCommandLineOption drawing("draw-pdf", {}, "FILE");
    drawing.setFlags(QCommandLineOption::HiddenFromHelp);
    options.addOption(drawing);
    if (!options.parse(QCoreApplication::arguments()) || !options.positionalArguments().isEmpty()) {
        qCritical().noquote() << options.errorText() << QObject::tr("See \"evertill --help\".");
        return 2;
    }
    options.process(application);
    if (options.isSet(drawing))
        return drawPdf(options.value(drawing));

    const LogFile log(options.value("data"), Environment::system().clock);
    logEvent("Evertill " EVERTILL_VERSION " has started, on " + QGuiApplication::platformName() + u'.');
    TillWindow till(options.value("data"), options.value("key-file"), Environment::system());
    if (!till.window())
        return 1;
    if (options.isSet("kiosk"))
        till.showAsKiosk();
    if (options.isSet("user")) {
        QObject::connect(till.flow().access(), &TillAccess::opened, &till.flow(), [&] {
            if (till.flow().stage() == AppFlow::SigningIn)
                till.flow().signIn(options.value("user"), qEnvironmentVariable("EVERTILL_PASSWORD"));
        });
    }
    const int status = QGuiApplication::exec();
    logEvent("Closing.");
    return status;
}
