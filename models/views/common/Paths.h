#pragma once

#include <QObject>
#include <QUrl>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Where the files that people open and save are.
class Paths : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON

public:
    Q_INVOKABLE static QUrl homeFolder();
    Q_INVOKABLE static QString pathOf(const QUrl &file) { return file.toLocalFile(); }
    /// In the Documents folder, with today's date unless the name ends in one, and not taken.
    Q_INVOKABLE static QString suggest(const QString &name, const QString &extension, const QString &prefix = {});
    /// In whatever program the system has for it.
    Q_INVOKABLE static void open(const QString &typed);

    /// As someone typed it: "~/" is their home.
    static QString resolved(const QString &typed);
    /// The same, for a file to save. Throws a Refusal if there is one already.
    static QString vacant(const QString &typed);
};

} // namespace evertill
