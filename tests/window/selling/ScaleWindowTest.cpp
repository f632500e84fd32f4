#include "tests/support/WiredScale.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

class ScaleWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void onlyASteadyNewWeightIsTaken_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QString>("label");
        QTest::addRow("toledo") << "toledo"
                                << "Toledo 8217";
        QTest::addRow("nci") << "nci"
                             << "NCI";
        QTest::addRow("cas") << "cas"
                             << "CAS";
    }
    void onlyASteadyNewWeightIsTaken()
    {
        using enum ScaleReading::State;
        QFETCH(QString, protocol);
        QFETCH(QString, label);
        TestTill till;
        till.found(TestTill::usualShop(),
                   "sku,name,price,unit,tare\nOLIVES,Olives,10.00,kg,0.020\nHAM,Ham,2.00,100 g,\n");
        WiredScale scale(protocol);
        {
            WindowDriver window(till);
            window.openOffice("Settings");
            window.click("choose " + label);
            window.fill("scalePort", till.path("nothing"));
            window.click("savePrinter");
            QTRY_MENTIONS(window, "scaleReading", "cannot be opened");
            window.fill("scalePort", scale.port());
            window.click("savePrinter");
            scale.show(Steady, "00.520");
            QTRY_SHOWS(window, "scaleReading", "The scale says 0.52 kg.");

            window.scan("OLIVES");
            QTRY_SHOWS(window, "total", "£5.00");
            window.scan("HAM");
            for (const auto &[state, words] : QList<std::pair<ScaleReading::State, QString>>{
                     {Steady, "last item"}, {Moving, "moving"}, {Overloaded, "too heavy"}, {BelowZero, "below zero"}}) {
                scale.show(state, "00.520");
                QVERIFY2(window.text("liveWeight").contains(words), qPrintable(window.text("liveWeight")));
                window.press(Qt::Key_Return);
            }
            scale.show(Steady, "00.150");
            QTRY_SHOWS(window, "liveWeight", "1.5 × 100 g");
            window.press(Qt::Key_Return);
            QTRY_SHOWS(window, "total", "£8.00");

            scale.show(Moving);
            window.scan("OLIVES");
            scale.show(Steady, "00.368");
            if (protocol == u"cas")
                window.photograph("weighing");
            scale.show(Silent);
            QTRY_MENTIONS(window, "liveWeight", "does not answer");
            window.enter("0.1");
            QTRY_SHOWS(window, "total", "£9.00");
            window.click("pay");
            window.click("exactCash");
            window.await("outcomeAmount");
            if (protocol == u"cas")
                window.photograph("weighed");
        }
        till.reopen();
        QCOMPARE(till.count("sale_lines WHERE weight_source = 'scale' AND (tare = 20 OR sku = 'HAM')"), 2);
        QCOMPARE(till.count("sale_lines WHERE weight_source = 'typed' AND qty = 100 AND tare IS NULL"), 1);

        Checkout checkout(*till.replica);
        BasketLine line = till.basket({"OLIVES"}).lines.first();
        line.weightSource = WeightSource::Scale;
        checkout.add(line);
        line.quantity.units *= 2;
        checkout.changeLine(0, line, till.owner);
        QCOMPARE(Checkout(*till.replica).basket().lines.first().weightSource, WeightSource::Typed);
    }
};

EVERTILL_TEST(ScaleWindowTest)

} // namespace evertill

#include "ScaleWindowTest.moc"
