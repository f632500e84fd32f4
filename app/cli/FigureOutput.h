#pragma once

#include "app/console/CommandLine.h"
#include "models/shop/common/Figures.h"

#include <QDate>
#include <QLocale>
#include <optional>

namespace evertill {

/// A JSON object for each row; or for people, a table with its totals.
void printFigures(const Invocation &call, const Figures &figures);

/// Not valid if the option is not given.
QDate dayOption(const Invocation &call, const QString &option);

/// Those that OpenTill::reader() reads.
QList<QCommandLineOption> scopeOptions();
QCommandLineOption localeOption();
/// The shop's, if that option is given.
std::optional<QLocale> localeAsked(const Invocation &call, const QLocale &shops);
QCommandLineOption anyStoreOption();

} // namespace evertill
