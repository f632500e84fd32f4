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
    /// As "Deutsch, Schweiz (de_CH)".
    Q_PROPERTY(QList<QString> locales READ locales CONSTANT)
    Q_PROPERTY(QString likelyTimezone READ likelyTimezone CONSTANT)

public:
    using QObject::QObject;

    static QStringList currencies();
    static QStringList timezones();
    static QStringList locales();
    static QString likelyTimezone();
    Q_INVOKABLE static QString likelyLocale(const QString &timezone);
    /// Of one of locales(). Anything else stays as it is.
    Q_INVOKABLE static QString localeCode(const QString &choice);
    Q_INVOKABLE static QString likelyCurrency(const QString &timezone);
    /// False in the countries that add tax at the till.
    Q_INVOKABLE static bool likelyIncludesTax(const QString &timezone);
};

} // namespace evertill
