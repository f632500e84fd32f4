#include "tests/window/LoopbackPrinter.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

/// The printer, the drawer and the customer's display, as the window uses them.
class PrintingTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;
    std::unique_ptr<LoopbackPrinter> m_printer;

    void plugIn(bool printsEverySale = true)
    {
        const PrinterSettings settings{
            PrinterSettings::Kind::Network, m_printer->address(), 48, printsEverySale, true, false, "/"};
        must(m_till->replica->write([&](Transaction &transaction) { settings.save(transaction); }));
    }

    static void sellTea(WindowDriver &window, const QString &tender)
    {
        window.scan(teaCode);
        window.click("pay");
        window.click(tender);
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found();
        m_printer = std::make_unique<LoopbackPrinter>();
    }

    void setsUpAPrinterAndMarksCopies()
    {
        const QTemporaryDir folder;
        WindowDriver window(*m_till);
        window.click("menu");
        window.click("showSettings");
        window.click("choose Network");
        window.click("savePrinter");
        QTRY_MENTIONS(window, "tillSettings outcome", "not a printer's address");
        window.fill("printerAddress", m_printer->address());
        window.click("hasDrawer");
        window.click("savePrinter");
        window.fill("pdfFolder", folder.path());
        window.click("testPrint");
        const Printout test = m_printer->next();
        QVERIFY(test.text.contains("Test page") && test.drawerPulses == 1);
        QTRY_MENTIONS(window, "printStatus", "was sent");
        window.photograph("settings");
        window.click("savePrinter");
        window.fill("address", "1 Market Row");
        window.click("saveShopSettings");

        sellTea(window, "exactCash");
        const Printout original = m_printer->next();
        QVERIFY(original.text.contains("1 Market Row") && !original.text.contains("COPY")
                && original.drawerPulses == 1);
        window.click("print");
        const Printout copy = m_printer->next();
        QVERIFY(copy.text.contains("COPY") && copy.drawerPulses == 0);
        sellTea(window, "card");
        QCOMPARE(m_printer->next().drawerPulses, 0);

        // The paper finds its own sale again.
        window.scan(readBarcodes(original.paper).section(u':', 1));
        QTRY_HAS(window, "salesList", "count", 1);
        window.click("savePdf");
        QTRY_MENTIONS(window, "printStatus", "Saved as");
        const QString pdf = folder.filePath("MAIN01-20260314-0001.pdf");
        QCOMPARE(readBarcodesInPdf(pdf), "CODE-128:MAIN01-20260314-0001");
        QVERIFY(textOfPdf(pdf).contains("COPY"));
    }

    void printsOnRequestAndStillOpensTheDrawer()
    {
        plugIn(false);
        WindowDriver window(*m_till);
        sellTea(window, "exactCash");
        const Printout kick = m_printer->next();
        QVERIFY(kick.text.isEmpty() && kick.drawerPulses == 1 && kick.cuts == 0);
        window.click("print");
        QVERIFY(!m_printer->next().text.contains("COPY"));
        window.click("showShift");
        window.click("noSale");
        QCOMPARE(m_printer->next().drawerPulses, 1);
        window.click("closeShift");
        window.enter("3.10");
        QVERIFY(m_printer->next().text.contains("Z report MAIN01-1"));
    }

    void aDeadPrinterStopsNoSale()
    {
        plugIn();
        m_printer->switchOff();
        {
            WindowDriver window(*m_till);
            sellTea(window, "exactCash");
            sellTea(window, "exactCash");
            QTRY_SHOWS(window, "outcomeAmount", "£3.10");
            QTRY_MENTIONS(window, "printStatus", "MAIN01-20260314-0002 was not printed");
            window.photograph("dead-printer");

            m_printer->switchOn();
            window.click("printStatus action");
            const Printout late = m_printer->next();
            QVERIFY(late.text.contains("-0002") && !late.text.contains("COPY") && late.drawerPulses == 0);
            QVERIFY(m_printer->isIdle());
        }
        m_till->reopen();
        QCOMPARE(m_till->receipts().size(), 2);
    }

    void theCustomerSeesTheBasketAndTheChange()
    {
        {
            WindowDriver window(*m_till);
            QVERIFY(!window.shows("displayLabel"));
            window.click("menu");
            window.click("showSettings");
            window.click("showCustomerDisplay");
            QTRY_SHOWS(window, "displayLabel", "Corner Shop");
        }
        WindowDriver window(*m_till);
        window.scan(teaCode);
        window.scan("JAM");
        QTRY_SHOWS(window, "displayAmount", "£5.60");
        QCOMPARE(window.await("shown Damson jam")->property("amount"), "£2.50");
        window.photograph("customer-display", "displayLabel");
        window.click("pay");
        window.enter("10");
        QTRY_COMPARE_WITH_TIMEOUT(window.text("displayLabel") + window.text("displayAmount"), "Change due£4.40",
                                  patienceMs);
        window.photograph("customer-change", "displayLabel");
        window.click("menu");
        window.click("signOut");
        QTRY_VERIFY(!window.shows("displayLabel"));
    }
};

EVERTILL_TEST(PrintingTest)

} // namespace evertill

#include "PrintingTest.moc"
