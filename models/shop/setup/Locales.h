#pragma once

#include "sync/protocol/Result.h"

#include <QLocale>
#include <QStringList>

namespace evertill {

/// "Deutsch, Schweiz (de_CH)"
QString localeInWords(const QLocale &locale);
/// Every locale in words: those of `country` first, then each language's main one, then the rest.
QStringList localeChoices(const QString &country);
/// Gives the name to store, from a name such as "de_CH" or from localeInWords().
Result<QString> parseLocale(const QString &typed);
/// The locale that a shop in that country most likely wants: this computer's, if it is of the same country or there is
/// none.
QLocale likelyLocale(const QString &country);

} // namespace evertill
