#include "tests/window/ScreenAudit.h"
#include "tests/window/WindowDriver.h"

#include <QQmlComponent>
#include <QQmlEngine>
#include <QtTest/qtest_gui.h>

namespace evertill {

/// The till for someone with no keyboard, no pointer, or poor sight.
class AccessTest : public QObject
{
    Q_OBJECT

    static void turnOnKeyboard(WindowDriver &window)
    {
        window.click("showPreferences");
        window.click("switchKeyboard");
        window.click("closeSheet");
    }

    static void tapOut(WindowDriver &window, const QString &text)
    {
        for (const QChar character : text) {
            if (character.isUpper())
                window.click("touchShift");
            window.await("touchKeyboard");
            if (character != u' ' && !window.shows(QString("touch ") + character))
                window.click("touchSigns");
            window.click(character == u' ' ? QString("touchSpace") : QString("touch ") + character);
        }
    }

    static qreal bottomOf(const QQuickItem &item) { return item.mapToScene({0, item.height()}).y(); }

    static bool isScrolledTo(const QQuickItem &item)
    {
        for (const QQuickItem *frame = item.parentItem(); frame; frame = frame->parentItem()) {
            if (frame->clip() && !frame->contains(item.mapToItem(frame, item.boundingRect().center())))
                return false;
        }
        return true;
    }

private slots:
    void theAuditFindsEachKindOfFault()
    {
        QCOMPARE(contrastOf(Qt::black, Qt::white), 21);
        QCOMPARE(qRound(100 * contrastOf(QColor(0x76, 0x76, 0x76), Qt::white)), 454);
        QQmlEngine engine;
        QQmlComponent component(&engine);
        component.setData("import QtQuick; import QtQuick.Controls.Basic\n"
                          "Window { width: 200; height: 200; color: 'white'; visible: true\n"
                          "  AbstractButton { width: 48; height: 40; x: 180 }\n"
                          "  Text { y: 60; width: 30; elide: Text.ElideRight; color: '#999'; text: 'Receipts' } }",
                          {});
        const std::unique_ptr<QObject> made(component.create());
        const QString faults = faultsOnScreen(*qobject_cast<QQuickWindow *>(made.get())).join('\n');
        for (const char *fault :
             {"no accessible name", "only 48 by 40", "out of view", "cut short", "contrast of 2.85"})
            QVERIFY2(faults.contains(fault), qPrintable(faults));
    }

    void aTillWithNoKeyboardSignsInSearchesAndTakesNotes()
    {
        TestTill till;
        till.found();
        till.close();
        WindowDriver window(till.folderPath(), till.keyFile(), till.environment);
        window.click("password");
        QVERIFY(!window.shows("touchKeyboard"));
        turnOnKeyboard(window);
        window.click("password");
        tapOut(window, ownerPassword + QString("x"));
        window.click("touchDelete");
        QVERIFY(bottomOf(*window.await("password")) < window.await("touchKeyboard")->mapToScene({0, 0}).y());
        window.photograph("keyboard-sign-in");
        window.click("touchEnter");

        window.await("search");
        QVERIFY(!window.shows("touchKeyboard"));
        window.click("search");
        tapOut(window, "Crè");
        QTRY_SHOWS(window, "search", "Crè");
        window.photograph("keyboard-signs");
        window.click("tile Crème bun");
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("touchKeyboard"), patienceMs);
        QTRY_SHOWS(window, "total", "£0.95");

        // In a dialog, with a scan in the middle of it.
        window.press(Qt::Key_3, Qt::ControlModifier);
        window.click("newCustomer");
        window.click("phone");
        tapOut(window, "+44");
        window.scan(teaCode);
        window.click("name");
        tapOut(window, "Inn");
        window.photograph("keyboard-dialog");
        window.click("touchHide");
        QTRY_SHOWS(window, "phone", "+44");
        QTRY_SHOWS(window, "name", "Inn");
        window.click("closeSheet");
        window.click("showSell");
        QTRY_SHOWS(window, "total", "£4.05");
    }

    void aFingerWorksTheKeysAsAMouseDoes()
    {
        TestTill till;
        till.found();
        WindowDriver window(till);
        window.click("menu");
        turnOnKeyboard(window);
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("doubleTapGuard"), patienceMs);
        const std::unique_ptr<QPointingDevice> screen(QTest::createTouchDevice());
        for (const char *name : {"search", "touch j", "touch a", "touch m"}) {
            window.await(name);
            window.window().grabWindow();
            const QPoint place = window.await(name)->mapToScene({24, 24}).toPoint();
            QTest::touchEvent(&window.window(), screen.get()).press(0, place);
            QTest::touchEvent(&window.window(), screen.get()).release(0, place);
        }
        QTRY_SHOWS(window, "search", "jam");
    }

    void everyLayoutCanTypeAllOfAscii()
    {
        TestTill till;
        till.found();
        till.close();
        WindowDriver window(till.folderPath(), till.keyFile(), till.environment);
        turnOnKeyboard(window);
        for (const char *language : {"Deutsch", "Español", "English"}) {
            window.click("showPreferences");
            window.click(QString("choose ") + language);
            window.click("closeSheet");
            window.click("email");
            QSet<QChar> missing;
            for (char16_t code = u'!'; code <= u'~'; ++code)
                missing << QChar(code);
            for (const char *key : {"touchShift", "touchSigns", "touchHide"}) {
                window.await("touchKeyboard");
                missing.removeIf([&](QChar each) { return window.shows(QString("touch ") + each); });
                window.click(key);
            }
            QCOMPARE(missing, QSet<QChar>());
        }
    }

    void theHelpSheetNamesEveryShortcut()
    {
        TestTill till;
        till.found();
        WindowDriver window(till);
        QStringList keys;
        for (const QObject *each : window.window().findChildren<QObject *>()) {
            if (each->inherits("QQuickShortcut"))
                keys << each->property("sequence").toString() << each->property("sequences").toStringList();
        }
        keys.removeAll({});
        QVERIFY(keys.size() > 20);
        window.press(Qt::Key_F1);
        window.await("supportBundle");
        for (const QString &key : std::as_const(keys))
            QVERIFY2(window.shows("shortcut " + key), qPrintable(key));
        window.photograph("help");
        window.press(Qt::Key_Escape);
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("supportBundle"), patienceMs);
        window.enter("jam");
        QTRY_SHOWS(window, "total", "£2.50");
    }

    void theFocusShowsWhereverTabTakesIt_data()
    {
        QTest::addColumn<QString>("page");
        for (const char *page : {"showSell", "showSales", "showCustomers", "showShift", "syncChip"})
            QTest::newRow(page) << page;
        for (const char *page : {"Home", "Products", "Books", "To review", "Audit", "People", "Tills", "Settings"})
            QTest::newRow(page) << page;
    }

    void theFocusShowsWhereverTabTakesIt()
    {
        QFETCH(QString, page);
        TestTill till;
        till.found();
        till.sell({"TEA"});
        WindowDriver window(till);
        window.scan(jamCode);
        if (window.shows(page))
            window.click(page);
        else
            window.openOffice(page);

        QHash<const QQuickItem *, QImage> focused;
        const auto pictureOf = [&](const QQuickItem &item) {
            window.window().grabWindow();
            return window.window().grabWindow().copy(item.mapRectToScene({{}, item.size()}).toRect());
        };
        window.press(Qt::Key_Tab);
        while (!focused.contains(window.window().activeFocusItem())) {
            const QQuickItem &item = *window.window().activeFocusItem();
            QTRY_VERIFY2_WITH_TIMEOUT(isScrolledTo(item), qPrintable(item.objectName()), patienceMs);
            const QImage &with = focused[&item] = pictureOf(item);
            window.press(Qt::Key_Tab);
            QVERIFY2(with != pictureOf(item), qPrintable(item.objectName() + u' ' + item.metaObject()->className()));
        }
        QVERIFY(focused.size() > 6);
    }
};

EVERTILL_TEST(AccessTest)

} // namespace evertill

#include "AccessTest.moc"
