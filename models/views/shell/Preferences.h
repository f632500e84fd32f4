#pragma once

#include <QObject>
#include <QSettings>
#include <QSize>
#include <QtQml/qqmlregistration.h>
#include <optional>

namespace evertill {

/// How this till's window looks and speaks. They are in `window.ini` beside the database, not in it, since they are
/// needed to unlock it. One that cannot be saved still holds until the window closes.
class Preferences : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by AppFlow")
    Q_PROPERTY(bool dark READ dark WRITE setDark NOTIFY changed)
    Q_PROPERTY(bool touchKeyboard READ touchKeyboard WRITE setTouchKeyboard NOTIFY changed)
    Q_PROPERTY(QString language READ language WRITE setLanguage NOTIFY languageChanged)
    Q_PROPERTY(QList<QString> languages READ languages CONSTANT)
    Q_PROPERTY(QList<QString> languageNames READ languageNames CONSTANT)

public:
    /// Puts the language into use.
    explicit Preferences(const QString &dataFolder);

    bool dark() const { return m_file.value("dark").toBool(); }
    void setDark(bool dark) { store("dark", dark); }
    /// Until someone chooses, it is on if there is a touch screen.
    bool touchKeyboard() const;
    void setTouchKeyboard(bool wanted) { store("touch_keyboard", wanted); }
    /// As the window was when last it was not maximised. Invalid until it has been closed once.
    QSize windowSize() const { return m_file.value("window_size").toSize(); }
    void setWindowSize(QSize size) { store("window_size", size); }
    /// Nothing until it has been maximised or restored once.
    std::optional<bool> isMaximised() const;
    void setMaximised(bool maximised) { store("maximised", maximised); }
    QString language() const { return m_language; }
    void setLanguage(const QString &code);
    static QStringList languages();
    static QStringList languageNames();

signals:
    void changed();
    void languageChanged();

private:
    void store(const QString &name, const QVariant &value);

    QSettings m_file;
    QString m_language;
};

} // namespace evertill
