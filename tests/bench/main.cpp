#include "app/till/TillWindow.h"
#include "tests/bench/Bench.h"
#include "tests/bench/Measuring.h"

#include <QCommandLineParser>
#include <QDir>
#include <QGuiApplication>
#include <QQuickWindow>

#include <sys/resource.h>

#include <iostream>

int main(int argc, char **argv)
{
    using namespace evertill;
    const QList<std::pair<QString, void (*)(const Bench &)>> works{
        {"backlog", benchBacklog},   {"join", benchJoin},     {"sale", benchSale},         {"counter", benchCounter},
        {"launch", benchLaunch},     {"fleet", benchFleet},   {"wire", benchWire},         {"idle", benchIdle},
        {"reports", benchReports},   {"offers", benchOffers}, {"balances", benchBalances}, {"sharing", benchSharing},
        {"products", benchProducts}, {"import", benchImport}};
    QStringList names;
    for (const auto &[name, work] : works)
        names << name;

    qputenv("QT_QPA_PLATFORM", "xcb");
    QQuickWindow::setGraphicsApi(QSGRendererInterface::Software);
    TillWindow::drawWithoutDelay();
    const QGuiApplication application(argc, argv);
    QCommandLineParser options;
    options.addHelpOption();
    options.addPositionalArgument("WORK", "Some of " + names.join(", ") + ". The default is all.", "[WORK...]");
    options.addOptions({{"baselines", "The folder of the peers to run beside each work.", "DIR"},
                        {"scale", "Of each work's size, such as 0.1 or 10.", "FACTOR", "1"},
                        {"seconds", "How long the fleet trades.", "N", "300"},
                        {"plain", "The fleet uses no TLS or compression."},
                        {"no-features", "The shops have no promotions, points or sharing."}});
    options.process(application);
    const Bench bench{options.value("scale").toDouble(),
                      options.isSet("baselines") ? QDir(options.value("baselines")).absolutePath() : QString(),
                      QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../../bench"),
                      std::chrono::seconds(options.value("seconds").toInt()),
                      !options.isSet("plain"),
                      !options.isSet("no-features")};
    const QStringList wanted = options.positionalArguments().isEmpty() ? names : options.positionalArguments();
    if (bench.scale <= 0 || bench.fleetTime <= 0s
        || !std::ranges::all_of(wanted, [&](const QString &name) { return names.contains(name); }))
        options.showHelp(2);

    rlimit files{};
    ::getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = files.rlim_max;
    ::setrlimit(RLIMIT_NOFILE, &files);
    QDir().mkpath(bench.cache);
    QLocale::setDefault(QLocale::English);

    printTableHead();
    const Result<> outcome = attempt([&] {
        for (const QString &name : wanted)
            works.at(names.indexOf(name)).second(bench);
    });
    if (!outcome)
        std::cerr << outcome.error().message.toStdString() << '\n';
    return outcome ? 0 : 1;
}
