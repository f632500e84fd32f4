#include "app/devices/printer/EscPos.h"
#include "app/devices/printer/PrinterDrivers.h"
#include "models/shop/selling/PrinterModel.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/views/selling/ReceiptModel.h"
#include "tests/window/LoopbackPrinter.h"

#include <QDir>

#include <QBuffer>
#include <fcntl.h>
#include <future>
#include <sys/stat.h>
#include <unistd.h>

namespace evertill {

class PrinterTest : public QObject
{
    Q_OBJECT

    using Kind = PrinterSettings::Kind;
    using Style = ReceiptRow::Style;

    PrintJob m_receipt;
    PrinterDrivers m_drivers;

    static void photograph(const QImage &paper, const QString &name)
    {
        if (const QString folder = qEnvironmentVariable("EVERTILL_SCREENSHOTS"); !folder.isEmpty())
            paper.save(folder + u'/' + name + ".png");
    }

    static Printout printed(const QList<ReceiptRow> &rows, int columns = 48)
    {
        return {encodeEscPos({"job", rows}, {.columns = columns, .hasDrawer = true}), columns};
    }

    /// On another thread, so that a LoopbackPrinter can answer.
    Result<QString> printInTurn(const PrinterSettings &settings, const PrintJob &job)
    {
        std::future<Result<QString>> printing =
            std::async(std::launch::async, [&] { return m_drivers.print(settings, job); });
        std::ignore = QTest::qWaitFor([&] { return printing.wait_for(0s) == std::future_status::ready; }, patienceMs);
        return printing.get();
    }

private slots:
    void initTestCase()
    {
        TestTill till;
        till.found(TestTill::usualShop(),
                   "sku,name,price,tax\nBUN,Crème bun with a name too long for one line of any receipt,0.95,20%\n"
                   "TH,ชาเขียวมะลิ,2.50,5%\nAR,شاي أخضر بالنعناع,3.00,5%\n");
        must(changeSettings(
            *till.replica, till.owner,
            {{"address", "1 Market Row, Ludlow"}, {"tax_number", "GB 123 4567 89"}, {"receipt_footer", "Thank you"}}));
        Basket basket = till.basket({"BUN", "TH", "AR"});
        basket.lines.first().quantity = {12 * Quantity::one};
        basket.discount.percent = {10 * Percent::one};
        const Sale sale =
            must(ringSale(*till.replica, till.owner, basket, {{"card", Money{500}, "A1B2"}, {"cash", Money{2000}}}));
        m_receipt = {sale.receipt, layOutReceipt(sale, till.read(ShopProfile::read)), true};
    }

    void aSmallJobIsExactlyTheseBytes()
    {
        const PrintJob job{"job", {{Style::Entry, "Thé", "−€1.00"}}, true};
        QCOMPARE(encodeEscPos(job, {.columns = 32, .hasDrawer = true}),
                 QByteArray::fromHex("1b40 1b7000197d 1c2e 1b7410 1b2100") + "Th\xe9" + QByteArray(23, ' ')
                     + "-\x80"
                       "1.00\n"
                     + QByteArray::fromHex("1b2100 1b6403 1d564200"));
        QCOMPARE(encodeEscPos({.opensDrawer = true}, {.hasDrawer = true}), QByteArray::fromHex("1b40 1b7000197d"));
        QCOMPARE(Printout(encodeEscPos(job, {}), 48).drawerPulses, 0);
    }

    void printsOverTcp_data()
    {
        QTest::addColumn<int>("columns");
        QTest::addColumn<QString>("symbol");
        QTest::newRow("58 mm") << 32 << "QR-Code:";
        QTest::newRow("80 mm, 42") << 42 << "CODE-128:";
        QTest::newRow("80 mm") << 48 << "CODE-128:";
    }

    void printsOverTcp()
    {
        QFETCH(int, columns);
        QFETCH(QString, symbol);
        LoopbackPrinter printer;
        PrinterSettings settings{Kind::Network, printer.address(), columns, true, true};
        must(printInTurn(settings, m_receipt));
        const Printout out = printer.next(columns);
        photograph(out.paper, QString("printed-%1").arg(columns));
        QCOMPARE(out.drawerPulses + 10 * out.cuts, 11);
        for (const char *words : {"Corner Shop", "1 Market Row", "GB 123 4567 89", "Crème bun", "12 × £0.95",
                                  "Tax 20% on £10.26", "Reference A1B2", "Thank you"})
            QVERIFY2(out.text.contains(words), words);
        QVERIFY(out.text.contains(QString("Total").leftJustified(columns - 6) + "£17.51\n"));
        QVERIFY(!out.text.contains("£2.50") && !out.text.contains("£3.00") && !out.text.contains(u'?'));
        QCOMPARE(readBarcodes(out.paper), symbol + m_receipt.name);

        settings.printsTextAsImage = true;
        must(printInTurn(settings, m_receipt));
        const Printout drawn = printer.next(columns);
        photograph(drawn.paper, QString("drawn-%1").arg(columns));
        QCOMPARE(drawn.text, "");
        QCOMPARE(readBarcodes(drawn.paper), symbol + m_receipt.name);
    }

    void drawsEachScriptInItsOwnLetters()
    {
        // Letters that the fonts lack would all come out as the same box.
        for (const auto &[one, other] : {std::pair("กขค", "งจฉ"), std::pair("ب", "ش"), std::pair("αβγ", "δεζ")})
            QVERIFY2(printed({{Style::Entry, one}}).pictures.at(0) != printed({{Style::Entry, other}}).pictures.at(0),
                     one);
    }

    void noTextBecomesACommand()
    {
        QString controls;
        for (char16_t code = 0; code < 0xa0; code = code == 0x1f ? 0x7f : code + 1)
            controls += QChar(code);
        const QString orders = QString::fromLatin1(QByteArray::fromHex("1b7000ffff 1d5600 1014010001"));
        for (const QString &name : {"a" + controls + "z", orders, "ก" + orders}) {
            const Printout out = printed({{Style::Title, name}, {Style::Entry, name, name}, {Style::Detail, name}});
            QCOMPARE(out.drawerPulses + 10 * out.cuts, 10);
        }
        // Nor do the dots of a picture.
        QList<ReceiptRow> rows;
        for (char16_t code = 0x0e01; code < 0x0e2f; ++code)
            rows << ReceiptRow{Style::Detail, QString("%1.'i:%2,|").arg(QChar(code), QChar(code - 0x7d9)).repeated(12)};
        QVERIFY(printed(rows).pictures.size() >= rows.size());
    }

    void printsToADevice()
    {
        const int terminal = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        QVERIFY(::grantpt(terminal) == 0 && ::unlockpt(terminal) == 0);
        const PrinterSettings serial{Kind::Device, ::ptsname(terminal)};
        const PrintJob job{"job", {{Style::Entry, "Tea", "1.00"}}};
        must(m_drivers.print(serial, job));
        QByteArray received;
        for (char byte = 0; ::read(terminal, &byte, 1) == 1;)
            received += byte;
        QCOMPARE(received, QByteArray::fromHex("100402 100404") + encodeEscPos(job, serial));

        std::future<Result<QString>> printing =
            std::async(std::launch::async, [&] { return m_drivers.print(serial, job); });
        while (::read(terminal, received.data(), 1) <= 0 && printing.wait_for(1ms) == std::future_status::timeout) {
        }
        QCOMPARE(::write(terminal, "\x16\x12", 2), 2);
        QVERIFY_REFUSED(printing.get(), ErrorCode::Unreachable, "cover");
        ::close(terminal);
    }

    void neverWritesToAnotherFile()
    {
        const QTemporaryDir folder;
        const QString notes = writeFile(folder.filePath("notes"), "Order milk");
        QVERIFY_REFUSED(m_drivers.print({Kind::Device, notes}, m_receipt), ErrorCode::Invalid, "not a printer");
        QCOMPARE(readFile(notes), "Order milk");
        QVERIFY_REFUSED(m_drivers.print({Kind::Device, folder.filePath("lp0")}, m_receipt), ErrorCode::Unreachable,
                        "No such file");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"notes"});
    }

    void givesUpOnAPrinterThatTakesNothing()
    {
        const QTemporaryDir folder;
        const QByteArray path = folder.filePath("lp0").toUtf8();
        QVERIFY(::mkfifo(path, 0600) == 0);
        const int outOfPaper = ::open(path, O_RDONLY | O_NONBLOCK);
        const PrintJob job{"job", QList<ReceiptRow>(3000, {Style::Rule})};
        QVERIFY_REFUSED(m_drivers.print({Kind::Device, path}, job), ErrorCode::Unreachable, "takes no more data");
        ::close(outOfPaper);
    }

    void aPdfHasItsTextAndItsBarcode()
    {
        const QTemporaryDir folder;
        for (const int columns : {48, 32}) {
            const QString path = must(m_drivers.print(
                {.kind = Kind::Pdf, .columns = columns, .pdfFolder = folder.filePath("new")}, m_receipt));
            QCOMPARE(QFileInfo(path).fileName(), m_receipt.name + (columns == 48 ? ".pdf" : " (2).pdf"));
            QCOMPARE(readBarcodesInPdf(path), (columns == 48 ? "CODE-128:" : "QR-Code:") + m_receipt.name);
            QVERIFY(textOfPdf(path).contains("£17.51"));
            if (const QString shots = qEnvironmentVariable("EVERTILL_SCREENSHOTS"); !shots.isEmpty())
                runProgram({"pdftoppm", "-r", "203", "-png", path, shots + QString("/pdf-%1").arg(columns)});
        }
    }

    void aLongPdfGoesOnToMorePages()
    {
        const QTemporaryDir folder;
        PrintJob job{"../odd/name"};
        for (int line = 1; line <= 1000; ++line)
            job.rows << ReceiptRow{Style::Entry, QString("Item%1").arg(line), "1.00"};
        const QString path = must(m_drivers.print({.kind = Kind::Pdf, .pdfFolder = folder.path()}, job));
        QCOMPARE(QFileInfo(path).path(), folder.path());
        const QString text = textOfPdf(path);
        QCOMPARE(text.count("1.00"), 1000);
        QCOMPARE(text.count(u'\f'), 2);
    }

    void refusesSettingsThatCouldNotWork()
    {
        for (const char *address : {"", "two words", "host:99999", "host/path"})
            QVERIFY_REFUSED(PrinterSettings::fromMap({{"kind", "network"}, {"address", address}}), ErrorCode::Invalid,
                            "not a printer's address");
        QVERIFY_REFUSED(PrinterSettings::fromMap({{"kind", "device"}, {"address", "lp0"}}), ErrorCode::Invalid,
                        "whole path");
        QCOMPARE(must(PrinterSettings::fromMap({{"kind", "network"}, {"address", " localhost "}})).endpoint().port(),
                 9100);
    }

    void aNameStartsNoLineOnALabelOrTheScreen()
    {
        const QTemporaryDir folder;
        const QString name = "Tea\nFREE\u2028now";
        must(m_drivers.writeLabels({{name, "£1.00", "TEA"}}, folder.filePath("labels.pdf"), false, {}));
        QVERIFY(textOfPdf(folder.filePath("labels.pdf")).contains(QRegularExpression("Tea +FREE +now")));

        ReceiptModel shown;
        shown.show({{Style::Entry, name, "£1.00"}});
        QCOMPARE(shown.data(shown.index(0), shown.roleNames().key("label")), "Tea FREE now");
    }

    void neverWritesToATillsFiles()
    {
        TestTill till;
        QVERIFY_REFUSED(m_drivers.writeLabels({{"Tea", "£1.00", "TEA"}}, till.keyFile(), false, {}), ErrorCode::Invalid,
                        "holds a key");
        QVERIFY_REFUSED(m_drivers.print({.kind = Kind::Device, .address = till.folderPath() + "/till.lock"}, m_receipt),
                        ErrorCode::Invalid, "a till's own files");
    }

    void aPrinterIsAskedAboutItsPaperAndItsCover()
    {
        LoopbackPrinter printer;
        const PrinterSettings settings{Kind::Network, printer.address()};
        // The last has bytes that came unasked before its answers.
        for (const auto &[status, words] : {std::pair("1612", "cover"), std::pair("3272", "out of paper"),
                                            std::pair("5212", "a fault"), std::pair("14000000 1272", "out of paper")}) {
            printer.setStatus(status);
            QVERIFY_REFUSED(printInTurn(settings, m_receipt), ErrorCode::Unreachable, words);
            QVERIFY(printer.isIdle());
        }
        // Paper that is nearly used up, and a printer that never answers.
        for (const char *status : {"121e", ""}) {
            printer.setStatus(status);
            must(printInTurn(settings, m_receipt));
            QCOMPARE(printer.next().cuts, 1);
        }
    }

    void eachModelGetsItsOwnCodePageAndNoPictureThatItCannotPrint()
    {
        const auto bytesFor = [](const QString &model, const PrintJob &job) {
            return encodeEscPos(
                job, must(PrinterSettings::fromMap({{"kind", "network"}, {"address", "localhost"}, {"model", model}})));
        };
        const PrintJob job{"job", {{Style::Entry, "Thé £ € ×"}}};
        QVERIFY(
            bytesFor("Citizen CT-S651", job).contains(QByteArray::fromHex("1b7409 1b2100 5468e9 20a3 2080 20d7 0a")));
        QVERIFY(bytesFor("Metapace T-1", job).contains(QByteArray::fromHex("1b7413 1b2100 546882 209c 20d5 209e 0a")));
        QVERIFY(bytesFor("Epson TM-U220", job).contains(QByteArray::fromHex("1b7400 1b2100 546882 209c") + " EUR x\n"));
        QVERIFY(PrinterModel::known().size() >= 30);
        for (const PrinterModel &model : PrinterModel::known()) {
            const QByteArray bytes = bytesFor(model.name, m_receipt);
            QVERIFY2(bytes.contains("\x1dv0") == model.hasRaster
                         && bytes.endsWith(QByteArray::fromHex("1d564200")) == model.cuts,
                     qPrintable(model.name));
            QVERIFY2(bytes.contains('\n' + QByteArray::fromHex("1b2100") + QByteArray(model.columns, '-') + '\n'),
                     qPrintable(model.name));
        }
    }

    void aLogoGoesAboveTheReceipt()
    {
        QImage square(64, 64, QImage::Format_ARGB32);
        square.fill(Qt::transparent);
        square.setPixelColor(32, 32, Qt::black);
        QBuffer png;
        square.save(&png, "PNG");
        PrintJob job{"job", {{Style::Title, "Shop"}}, false, png.data()};
        const Printout out(encodeEscPos(job, {}), 48);
        QVERIFY(out.pictures.size() > 1);
        QCOMPARE(out.pictures.at(1).pixelColor(289, 29), QColor(Qt::black));
        QCOMPARE(out.pictures.at(1).pixelColor(250, 29), QColor(Qt::white));
        job.logo = "\x89PNG\r\n broken";
        QCOMPARE(Printout(encodeEscPos(job, {}), 48).pictures.size(), 0);
    }
};

EVERTILL_TEST(PrinterTest)

} // namespace evertill

#include "PrinterTest.moc"
