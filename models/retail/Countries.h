#pragma once

#include "sync/protocol/Result.h"

#include <QLocale>
#include <QStringList>

namespace evertill {

// A country is its two-letter code of ISO 3166: "DE".

QStringList countryCodes();
/// From a code of two or three letters, or from a name in English, in the country's own language or in a widely used
/// one.
std::optional<QString> findCountry(const QString &text);
/// Like findCountry(), with an error that says what to type.
Result<QString> parseCountry(const QString &text);
/// In the language of `locale`.
QString countryName(const QString &code, const QLocale &locale);
/// The locale of the country's most used language.
QLocale localeOfCountry(const QString &code);
/// "10115 Berlin" or "London N1 9GU", as that country writes them.
QString placeInWords(const QString &postcode, const QString &city, const QString &country);

} // namespace evertill
