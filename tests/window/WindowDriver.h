#pragma once

#include "app/till/TillWindow.h"
#include "tests/support/TestTill.h"

#include <QQuickItem>

/// Waits for the visible item of that name to show that text.
#define QTRY_SHOWS(driver, name, wanted) QTRY_COMPARE_WITH_TIMEOUT((driver).text(name), wanted, patienceMs)
#define QTRY_HAS(driver, name, which, wanted)                                                                          \
    QTRY_COMPARE_WITH_TIMEOUT((driver).property(name, which), wanted, patienceMs)
#define QTRY_MENTIONS(driver, name, words)                                                                             \
    QTRY_VERIFY2_WITH_TIMEOUT((driver).text(name).contains(words), qPrintable((driver).text(name)), patienceMs)

namespace evertill {

constexpr auto teaCode = "4006381333931";
constexpr auto jamCode = "036000291452";

/// The real window, worked only by mouse and key events. Items are named by their objectName, and only visible ones
/// count. Any QML warning fails the test.
class WindowDriver
{
public:
    WindowDriver(const QString &folder, const QString &keyFile, Environment environment = Environment::system());
    /// On a TestTill's folder, which it takes over, with the owner signed in.
    explicit WindowDriver(TestTill &till);
    ~WindowDriver();
    Q_DISABLE_COPY_MOVE(WindowDriver)

    bool shows(const QString &name) const { return find(name) != nullptr; }
    /// Empty if it is not showing. The window may be a frame or a timer behind, so compare with the QTRY_ macros.
    QString text(const QString &name) const;
    QVariant property(const QString &name, const char *property) const;

    /// Each waits for its item, and throws if that never comes.
    QQuickItem *await(const QString &name) const;
    void click(const QString &name, int times = 1);
    /// By the menu. If a password is asked for, it gives the owner's.
    void openOffice(const QString &section);
    /// Types over a cell of a DataTable that is there to be typed in, and leaves it.
    void typeInCell(const QString &cell, const QString &text);
    /// Clicks a field and types over what it holds.
    void fill(const QString &name, const QString &text);

    /// Opens a Picker, and clicks that choice.
    void pick(const QString &picker, const QString &choice);
    /// As if that file had been chosen in the dialog of a FileButton.
    void chooseFile(const QString &button, const QString &path) const;

    /// At a person's speed.
    void type(const QString &text);
    /// Types, and presses Enter.
    void enter(const QString &text);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// At a scanner's speed.
    void scan(const QString &code, const QString &ending = "\r");

    /// From a scanner that types as a US keyboard, on a computer whose layout turns each sign of `usSigns` into the one
    /// at its place in `ownSigns`. It takes digits, capitals, "-" and GS.
    void scanOnLayout(const QString &code, const QString &usSigns, const QString &ownSigns);

    /// Fails the test for any of faultsOnScreen(), light or dark, in the till's window or the one that holds `item`. If
    /// EVERTILL_SCREENSHOTS names a folder, it also tries the largest size and each language, and saves them all.
    void photograph(const QString &name, const QString &item = {});
    /// As by the title bar's button.
    void close() { m_till.window()->close(); }
    void resize(int width, int height);
    QQuickWindow &window() const { return *m_till.window(); }

private:
    QQuickItem *find(const QString &name) const;
    void scrollIntoView(const QQuickItem &item) const;
    QString awaitEither(const QString &one, const QString &other) const;
    void inspect(QQuickWindow &window, const QString &name);
    void sendKey(int key, const QString &text, std::chrono::milliseconds after, Qt::KeyboardModifiers modifiers = {});

    TillWindow m_till;
    quint64 m_keyTime = 0;
    /// Told at the end, since a test that has failed waits for nothing more.
    QStringList m_faults;
};

} // namespace evertill
