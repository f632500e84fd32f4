#pragma once

#include <QDate>
#include <QMap>
#include <QString>

#include <optional>

// GS1's richer codes, which carry data under numbered application identifiers (AIs).

namespace evertill {

/// Each AI with its value: "01" is the GTIN, "17" the expiry, "3103" the weight in grams.
using Gs1Fields = QMap<QString, QString>;

/// Reads an element string, raw or with its AIs in brackets, or a Digital Link address. The address is only ever
/// read, never opened.
std::optional<Gs1Fields> parseGs1(const QString &text);

/// For a family of AIs whose fourth digit counts the decimals, such as "310": the value as a decimal string.
std::optional<QString> gs1Decimal(const Gs1Fields &fields, const QString &family);

/// YYMMDD, where day 00 is the month's last. The year is the one at most 49 years before `today` or 50 after.
QDate gs1Date(const QString &value, QDate today);

} // namespace evertill
