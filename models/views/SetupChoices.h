#pragma once

#include <QObject>
#include <QStringList>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// What the form for a new shop offers, with first guesses from this computer's settings.
class SetupChoices : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QList<QString> currencies READ currencies CONSTANT)
    Q_PROPERTY(QList<QString> timezones READ timezones CONSTANT)
    Q_PROPERTY(QString likelyTimezone READ likelyTimezone CONSTANT)

public:
    using QObject::QObject;

    static QStringList currencies();
    static QStringList timezones();
    static QString likelyTimezone();
    Q_INVOKABLE static QString likelyCurrency(const QString &timezone);
    /// False in the countries that add tax at the till.
    Q_INVOKABLE static bool likelyIncludesTax(const QString &timezone);
};

} // namespace evertill
