#include "tests/window/WindowDriver.h"

#include "models/system/Language.h"
#include "tests/window/ScreenAudit.h"

#include <QQmlEngine>
#include <QtTest/qtest_gui.h>

namespace evertill {

namespace {

QQuickItem *findVisible(QQuickItem *item, const QString &name)
{
    if (!item->isVisible())
        return nullptr;
    if (item->objectName() == name)
        return item;
    // Last first, so that a dialog comes before what lies under it.
    QList<QQuickItem *> children = item->childItems();
    std::ranges::reverse(children);
    for (QQuickItem *child : std::as_const(children)) {
        if (QQuickItem *found = findVisible(child, name))
            return found;
    }
    return nullptr;
}

const QString &failingOnQmlWarnings(const QString &folder)
{
    QTest::failOnWarning(QRegularExpression("qrc:|QQml|QQuick"));
    return folder;
}

QString takeOver(TestTill &till)
{
    till.close();
    return till.folderPath();
}

} // namespace

WindowDriver::WindowDriver(const QString &folder, const QString &keyFile, Environment environment)
    : m_till(failingOnQmlWarnings(folder), keyFile, environment)
{
    if (!m_till.window())
        refuse(ErrorCode::Invalid, "The window did not load.");
    resize(1024, 768);
    m_till.window()->requestActivate();
    if (!QTest::qWaitForWindowActive(m_till.window(), patienceMs))
        refuse(ErrorCode::Invalid, "The window did not get the keyboard.");
}

WindowDriver::WindowDriver(TestTill &till) : WindowDriver(takeOver(till), till.keyFile(), till.environment)
{
    // It opens on PINs if anyone has one, and comes back to a payment that was under way.
    if (awaitEither("signIn", "otherWay") == u"otherWay") {
        click("otherWay");
        fill("email", ownerEmail);
        click("password");
    }
    type(ownerPassword);
    press(Qt::Key_Return);
    awaitEither("search", "due");
}

QString WindowDriver::awaitEither(const QString &one, const QString &other) const
{
    if (!QTest::qWaitFor([&] { return shows(one) || shows(other); }, patienceMs))
        refuse(ErrorCode::NotFound, "The window never showed " + one + " or " + other);
    return shows(one) ? one : other;
}

WindowDriver::~WindowDriver()
{
    for (const QString &fault : std::as_const(m_faults))
        QTest::qFail(qPrintable(fault), __FILE__, __LINE__);
}

QQuickItem *WindowDriver::find(const QString &name) const
{
    for (QWindow *each : QGuiApplication::allWindows()) {
        const auto *window = qobject_cast<QQuickWindow *>(each);
        if (!window || !window->isVisible()
            || (window != m_till.window() && window->transientParent() != m_till.window()))
            continue;
        if (QQuickItem *item = findVisible(window->contentItem(), name))
            return item;
    }
    return nullptr;
}

QString WindowDriver::text(const QString &name) const
{
    return property(name, "text").toString();
}

QVariant WindowDriver::property(const QString &name, const char *property) const
{
    const QQuickItem *item = find(name);
    return item ? item->property(property) : QVariant();
}

QQuickItem *WindowDriver::await(const QString &name) const
{
    if (!QTest::qWaitFor([&] { return shows(name); }, patienceMs))
        refuse(ErrorCode::NotFound, "The window never showed " + name + ". " + text("error") + text("problem"));
    return find(name);
}

/// As a finger would, in a form that is longer than its room.
void WindowDriver::scrollIntoView(const QQuickItem &item) const
{
    for (QQuickItem *view = item.parentItem(); view; view = view->parentItem()) {
        if (!view->inherits("QQuickFlickable") || view->inherits("QQuickItemView"))
            continue;
        const QRectF place = item.mapRectToItem(view, item.boundingRect());
        const qreal shift = place.top() < 0 ? place.top() : std::max(0.0, place.bottom() - view->height());
        const qreal most = std::max(0.0, view->property("contentHeight").toReal() - view->height());
        if (shift != 0) {
            view->setProperty("contentY", std::clamp(view->property("contentY").toReal() + shift, 0.0, most));
            m_till.window()->grabWindow();
        }
    }
}

void WindowDriver::click(const QString &name, int times)
{
    // The scanner's filter holds the last character typed until a pause, which a hand on its way to the screen makes.
    sendKey(Qt::Key_unknown, {}, 120ms);
    std::ignore = QTest::qWaitFor([&] { return await(name)->isEnabled() && !shows("doubleTapGuard"); }, patienceMs);
    // Drawing a frame settles the layout.
    m_till.window()->grabWindow();
    const QQuickItem *item = await(name);
    scrollIntoView(*item);
    const QPoint centre = item->mapToScene(item->boundingRect().center()).toPoint();
    if (!QRect(QPoint(), m_till.window()->size()).contains(centre))
        refuse(ErrorCode::Invalid, name + " is outside the window.");
    QTest::mouseClick(m_till.window(), Qt::LeftButton, {}, centre);
    for (int count = 1; count < times; ++count) {
        m_till.window()->grabWindow();
        QTest::mouseClick(m_till.window(), Qt::LeftButton, {}, centre);
    }
}

void WindowDriver::openOffice(const QString &section)
{
    click("menu");
    click("showOffice");
    if (awaitEither("confirmPassword", "section Home") == u"confirmPassword")
        enter(ownerPassword);
    click("section " + section);
}

void WindowDriver::typeInCell(const QString &cell, const QString &text)
{
    click(cell);
    await("cellEditor");
    press(Qt::Key_Backspace);
    enter(text);
    if (shows("cellEditor") && this->text("cellEditor") != text)
        press(Qt::Key_Escape);
}

void WindowDriver::fill(const QString &name, const QString &text)
{
    click(name);
    press(Qt::Key_A, Qt::ControlModifier);
    if (text.isEmpty())
        press(Qt::Key_Backspace);
    type(text);
    // The scanner's filter holds the last character until a pause or another key.
    press(Qt::Key_End);
}

void WindowDriver::pick(const QString &picker, const QString &choice)
{
    click(picker);
    const QString entry = "pick " + choice;
    QQuickItem *list = await(entry);
    const qreal bottom = list->y() + list->height();
    while (!list->inherits("QQuickItemView"))
        list = list->parentItem();
    // A long list scrolls.
    if (bottom > list->height())
        list->setProperty("contentY", bottom - list->height());
    click(entry);
}

void WindowDriver::chooseFile(const QString &button, const QString &path) const
{
    QMetaObject::invokeMethod(await(button), "chosen", Q_ARG(QString, path));
}

void WindowDriver::type(const QString &text)
{
    for (const QChar character : text)
        sendKey(character.toUpper().unicode(), character, 120ms);
}

void WindowDriver::enter(const QString &text)
{
    type(text);
    press(Qt::Key_Return);
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    m_till.window()->grabWindow();
    // Shortcuts are only seen on the way in from the window system.
    if ((key >= Qt::Key_F1 && key <= Qt::Key_F12) || key == Qt::Key_Insert
        || (modifiers != Qt::NoModifier && key != Qt::Key_A))
        QTest::keyClick(m_till.window(), key, modifiers);
    else
        sendKey(key, key == Qt::Key_Space ? " " : "", 120ms, modifiers);
}

void WindowDriver::scan(const QString &code, const QString &ending)
{
    m_keyTime += 1000;
    for (const QChar character : code)
        sendKey(character.toUpper().unicode(), character, 4ms);
    for (const QChar character : ending)
        sendKey(character == u'\t' ? Qt::Key_Tab : Qt::Key_Return, character, 4ms);
}

void WindowDriver::scanOnLayout(const QString &code, const QString &usSigns, const QString &ownSigns)
{
    // By the kernel's codes, from 2. X11 adds 8.
    const QString keys = "1234567890-=  QWERTYUIOP[\x1d  ASDFGHJKL;'` \\ZXCVBNM";
    m_keyTime += 1000;
    for (const QChar character : code) {
        const QChar typed = usSigns.contains(character) ? ownSigns.at(usSigns.indexOf(character)) : character;
        const Qt::KeyboardModifiers modifiers = character == u'\x1d'   ? Qt::ControlModifier
                                                : character.isLetter() ? Qt::ShiftModifier
                                                                       : Qt::NoModifier;
        QKeyEvent key(QEvent::KeyPress, typed.toUpper().unicode(), modifiers, quint32(keys.indexOf(character) + 10), 0,
                      0, typed);
        key.setTimestamp(m_keyTime += 4);
        QCoreApplication::sendEvent(m_till.window(), &key);
    }
    sendKey(Qt::Key_Return, "\r", 4ms);
}

/// The key carries its own time, so a slow machine cannot turn a scanner into a typist.
void WindowDriver::sendKey(int key, const QString &text, std::chrono::milliseconds after,
                           Qt::KeyboardModifiers modifiers)
{
    m_keyTime += quint64(after.count());
    for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease}) {
        QKeyEvent event(type, key, modifiers, text);
        event.setTimestamp(m_keyTime);
        QCoreApplication::sendEvent(m_till.window(), &event);
    }
}

void WindowDriver::photograph(const QString &name, const QString &item)
{
    QQuickWindow &shown = item.isEmpty() ? window() : *await(item)->window();
    Preferences &preferences = *m_till.flow().preferences();
    const bool isThorough = qEnvironmentVariableIsSet("EVERTILL_SCREENSHOTS");
    const auto inspectBoth = [&](const QString &suffix) {
        for (int turn = 0; turn < 2; ++turn) {
            inspect(shown, name + suffix + (preferences.dark() ? ".dark" : ""));
            preferences.setDark(!preferences.dark());
        }
    };
    inspectBoth({});
    if (!isThorough || &shown != &window())
        return;

    const QSize size = shown.size();
    resize(1920, 1080);
    inspectBoth(".large");
    resize(size.width(), size.height());
    // Not through the preferences, which would close what is open. So words that C++ has made already stay as they are.
    for (const QString &language : {u"de"_qs, u"es"_qs, preferences.language()}) {
        useLanguage(language);
        qmlEngine(&shown)->retranslate();
        if (language != preferences.language())
            inspect(shown, name + u'.' + language);
    }
}

void WindowDriver::inspect(QQuickWindow &window, const QString &name)
{
    // Each frame settles one more level of the layout.
    for (int frame = 0; frame < 2; ++frame) {
        QCoreApplication::processEvents();
        window.grabWindow();
    }
    if (const QString folder = qEnvironmentVariable("EVERTILL_SCREENSHOTS"); !folder.isEmpty()) {
        QTest::qWait(50);
        window.grabWindow().save(folder + u'/' + name + ".png", nullptr, 60);
    }
    for (const QString &fault : faultsOnScreen(window))
        m_faults << name + ": " + fault;
}

void WindowDriver::resize(int width, int height)
{
    m_till.window()->setGeometry(0, 0, width, height);
    std::ignore =
        QTest::qWaitFor([&] { return m_till.window()->contentItem()->size() == QSizeF(width, height); }, patienceMs);
}

} // namespace evertill
