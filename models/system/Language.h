#pragma once

#include <QLocale>
#include <QStringList>

/// The language of the program's own words. Amounts and dates follow the shop's locale instead.
namespace evertill {

/// "en", and each that has a translation.
QStringList languageCodes();
/// Of the language that is in use.
QLocale localeOfLanguage();
/// As it calls itself.
QString languageName(const QString &code);

/// For the whole process. An empty or unknown code stands for the first of the system's languages that there is,
/// or else English. Gives the code that it took.
QString useLanguage(const QString &code = {});

} // namespace evertill
