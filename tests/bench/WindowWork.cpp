#include "app/till/TillWindow.h"
#include "models/schema/ShopSchema.h"
#include "models/views/catalogue/ProductTable.h"
#include "tests/bench/BenchShop.h"
#include "tests/bench/Peers.h"

#include <QDir>

namespace evertill {

namespace {

/// A copy of the cached one, which is made if need be. It is left closed.
void becomeLargeTill(TestTill &till, const Bench &bench)
{
    const int products = bench.scaled(1'000'000);
    const QString kept = QString("%1/till-%2-%3%4")
                             .arg(bench.cache)
                             .arg(products)
                             .arg(shopSchema().hash().left(8), bench.usesFeatures ? "" : "-bare");
    if (QDir(kept).exists()) {
        till.becomeCopyOf(kept);
        till.close();
    } else {
        openShop(till, products, Stock::None);
        if (bench.usesFeatures)
            useFeatures(till, products);
        sellMany(till, products / 10, std::min(products, 1000), 90 * 24h);
        till.close();
        copyFolder(till.path({}), kept + ".new");
        QDir().rename(kept + ".new", kept);
    }
    timeProgram({"sync"});
}

QStringList windowOn(const TestTill &till)
{
    return {programPath("evertill"), "--data", till.folderPath(), "--key-file", till.keyFile()};
}

/// Until the program writes those words to standard error.
std::unique_ptr<QProcess> startUntil(const QStringList &command, const QByteArray &words)
{
    auto process = startProgram(command, {"QT_LOGGING_RULES=evertill.window.debug=true", "QT_FORCE_STDERR_LOGGING=1"});
    process->setReadChannel(QProcess::StandardError);
    for (QByteArray said; !said.contains(words); said += process->readAll()) {
        if (!process->waitForReadyRead(patienceMs))
            refuse(ErrorCode::Invalid, command.first() + " did not start: " + said);
    }
    return process;
}

void stopProgram(QProcess &process)
{
    process.terminate();
    finish(process);
}

/// The medians of nine.
TimedRun timeLaunch(const QStringList &command, const QByteArray &words)
{
    QList<double> times;
    QList<double> sizes;
    while (times.size() < 9) {
        std::unique_ptr<QProcess> process;
        times << millisecondsOf([&] { process = startUntil(command, words); });
        sizes << peakMegabytes(process->processId());
        stopProgram(*process);
    }
    return {percentile(times, 50) / 1000, percentile(sizes, 50)};
}

struct Responses
{
    QList<double> scans;
    QList<double> keys;
    QList<double> keysOfParts;
};

/// `settle` is timed too, after each scan and each keystroke.
Responses workCounter(Counter &counter, int products, quint32 seed, const std::function<void()> &settle)
{
    constexpr int samples = 600;
    const auto timed = [&](const std::function<void()> &act) {
        QCoreApplication::processEvents();
        return millisecondsOf([&] {
            act();
            settle();
        });
    };
    QRandomGenerator dice(seed);
    Responses times;
    while (times.scans.size() < samples) {
        times.scans << timed([&] { counter.scan(barcodeOf(dice.bounded(products))); });
        if (!counter.entry()->missed().isEmpty())
            refuse(ErrorCode::Invalid, counter.entry()->missed());
        if (times.scans.size() % 10 == 0)
            counter.sale()->clear();
    }
    while (times.keys.size() < samples) {
        // One word in full, and the start of another.
        const QString typed = wordOf(dice.bounded(20'000)) + u' ' + wordOf(dice.bounded(20'000)).left(2);
        for (qsizetype length = 1; length <= typed.size(); ++length)
            times.keys << timed([&] { counter.products()->setSearch(typed.left(length)); });
    }
    while (times.keysOfParts.size() < samples) {
        for (const QString &typed : {wordOf(dice.bounded(20'000)).mid(1), barcodeOf(dice.bounded(products)).right(6)}) {
            for (qsizetype length = 1; length <= typed.size(); ++length)
                times.keysOfParts << timed([&] { counter.products()->setSearch(typed.left(length)); });
        }
    }
    return times;
}

Responses workModels(TestTill &till, int products)
{
    till.reopen();
    const auto end = qScopeGuard([&] { till.close(); });
    const ShopProfile shop = till.read(ShopProfile::read);
    PrinterDrivers printer;
    PrintQueue printQueue(printer);
    SyncController sync(*till.replica, shop);
    Checkout checkout(*till.replica);
    TillDevices devices(*till.replica, {});
    Counter counter(*till.replica, must(till.signInAs("owner")), checkout, sync, printQueue, devices);
    return workCounter(counter, products, 1, [] {});
}

Responses workWindow(const TestTill &till, int products)
{
    TillWindow window(till.folderPath(), till.keyFile(), Environment::system());
    AppFlow &flow = window.flow();
    const auto reach = [&](AppFlow::Stage stage) {
        if (!QTest::qWaitFor([&] { return flow.stage() == stage; }, patienceMs))
            refuse(ErrorCode::Invalid, "The window did not open the till.");
    };
    reach(AppFlow::SigningIn);
    flow.signIn(ownerEmail, ownerPassword);
    reach(AppFlow::Trading);
    return workCounter(*flow.counter(), products, 2, [&] {
        QEventLoop loop;
        QObject::connect(window.window(), &QQuickWindow::frameSwapped, &loop, &QEventLoop::quit, Qt::QueuedConnection);
        window.window()->update();
        loop.exec();
    });
}

} // namespace

void benchCounter(const Bench &bench)
{
    const int products = bench.scaled(1'000'000);
    TestTill till;
    becomeLargeTill(till, bench);
    const Responses inModels = workModels(till, products);
    const Responses drawn = workWindow(till, products);
    const QJsonObject floor = bareSqlCipher(bench, products, 1);

    printFigure(
        QString("A scan among %L1 products, until its line is in the basket's model and on disk, p99").arg(products),
        percentile(inModels.scans, 99), "ms", bareSqlCipherFigure(floor, "scan_p99_ms"));
    printFigure("… in the window, until it is drawn", percentile(drawn.scans, 99), "ms");
    printFigure("… median", percentile(drawn.scans, 50), "ms");
    printFigure("A keystroke, until its results are in the list's model, p99", percentile(inModels.keys, 99), "ms",
                bareSqlCipherFigure(floor, "search_p99_ms"));
    printFigure("… in the window, until they are drawn", percentile(drawn.keys, 99), "ms");
    printFigure("… median", percentile(drawn.keys, 50), "ms");
    printFigure("A keystroke of a word's or a barcode's end, until in the model, p99",
                percentile(inModels.keysOfParts, 99), "ms");
}

void benchProducts(const Bench &bench)
{
    const int products = bench.scaled(1'000'000);
    TestTill till;
    becomeLargeTill(till, bench);
    till.reopen();
    const ShopProfile shop = till.read(ShopProfile::read);
    const Staff owner = must(till.signInAs("owner"));
    ProductTable listed(*till.replica, shop, owner);
    TableModel &table = *listed.table();
    const auto timed = [&](const std::function<void()> &act) {
        return millisecondsOf([&] {
            act();
            while (listed.busy())
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        });
    };
    const auto show = [&](const QString &work, const std::function<void()> &act) {
        printFigure(work, timed(act), "ms");
        if (table.rowCount() == 0)
            refuse(ErrorCode::Invalid, "The table is empty after: " + work);
    };
    const QStringList headings = [&] {
        show(QString("The back office's table of %L1 products, until its first rows are in the model").arg(products),
             [&] { listed.setProperty("showing", true); });
        return table.property("headings").toStringList();
    }();
    show("… its next rows", [&] { table.fetchMore({}); });
    show("… a price changed in place", [&] {
        if (!table.edit(table.keyAt(0), int(headings.indexOf("Price")), "2.49"))
            refuse(ErrorCode::Invalid, table.property("problem").toString());
    });
    show("… one category", [&] { listed.setCategory(1); });
    listed.setCategory(0);
    QRandomGenerator dice(3);
    QList<double> keys;
    while (keys.size() < 600) {
        const QString typed = wordOf(dice.bounded(20'000));
        for (qsizetype length = 1; length <= typed.size(); ++length)
            keys << timed([&] { listed.setSearch(typed.left(length)); });
    }
    printFigure("… a keystroke, p99", percentile(keys, 99), "ms");
    listed.setSearch({});
    for (const QString heading : {"SKU", "Price", "Category"})
        show("… sorted by " + heading, [&] { table.sortBy(int(headings.indexOf(heading))); });
}

void benchLaunch(const Bench &bench)
{
    TestTill till;
    becomeLargeTill(till, bench);
    const TimedRun empty = timeLaunch({QCoreApplication::applicationDirPath() + "/empty-window"}, "Showing");
    const TimedRun ours = timeLaunch(windowOn(till), "Showing SigningIn");
    printFigure(QString("Launch to the sign-in screen, with %L1 products and %L2 sales")
                    .arg(bench.scaled(1'000'000))
                    .arg(bench.scaled(100'000)),
                ours.seconds * 1000, "ms", {{"an empty window", empty.seconds * 1000}});
    printFigure("… memory", ours.megabytes, "MB", {{"an empty window", empty.megabytes}});
}

void benchIdle(const Bench & /*bench*/)
{
    const TestServer server;
    TestTill till;
    openShop(till, 1000, Stock::Counted);
    must(till.join(server, server.newTenant().code));
    till.close();
    const auto window = startUntil(windowOn(till) + QStringList{"--user", ownerEmail}, "Showing Trading");
    QThread::sleep(3);
    const double before = processorSeconds(window->processId());
    // Long enough for a wait at the server to end and begin again.
    constexpr int seconds = 30;
    QThread::sleep(seconds);
    printFigure("An idle till, on the sale screen", (processorSeconds(window->processId()) - before) / seconds * 100,
                "% of a core");
    stopProgram(*window);
}

} // namespace evertill
