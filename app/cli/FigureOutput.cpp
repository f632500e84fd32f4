#include "app/cli/FigureOutput.h"

#include "sync/protocol/Schema.h"

namespace evertill {

void printFigures(const Invocation &call, const Figures &figures)
{
    QStringList headings;
    for (const FigureColumn &column : figures.columns)
        headings << column.heading;
    const auto laidOut = [&](const QStringList &cells) {
        QString line;
        for (qsizetype index = 0; index < cells.size(); ++index)
            line += figures.columns.at(index).kind == FigureColumn::Kind::Text
                        ? cells.at(index).leftJustified(26) + u' '
                        : cells.at(index).rightJustified(std::max<qsizetype>(12, headings.at(index).size() + 2));
        return line;
    };
    if (!call.terminal.wantsJson())
        call.terminal.result({}, laidOut(headings));
    for (const QStringList &row : figures.rows) {
        QJsonObject fields;
        for (qsizetype index = 0; index < row.size(); ++index)
            fields.insert(figures.columns.at(index).name, textOrNull(row.at(index)));
        call.terminal.result(fields, laidOut(row));
    }
    if (call.terminal.wantsJson())
        return;
    for (const QStringList &row : QList<QStringList>{figures.totals} + figures.afterTotals)
        call.terminal.result({}, laidOut(row));
}

QDate dayOption(const Invocation &call, const QString &option)
{
    const QDate day = QDate::fromString(call.options.value(option), "yyyy-MM-dd");
    if (call.options.isSet(option) && !day.isValid())
        throw UsageMistake(QObject::tr("--%1 takes a date such as 2026-03-14.").arg(option));
    return day;
}

QList<QCommandLineOption> scopeOptions()
{
    return {{"from", QObject::tr("The first business day (default: all history)."), "DAY"},
            {"to", QObject::tr("The last business day (default: today)."), "DAY"},
            {"server", QObject::tr("Ask the server, for all stores.")},
            {"store", QObject::tr("Ask the server, for this store."), "CODE"}};
}

QCommandLineOption localeOption()
{
    return {"shop-locale",
            QObject::tr("Write a CSV's numbers and days as the shop does, with semicolons if it has a decimal comma.")};
}

std::optional<QLocale> localeAsked(const Invocation &call, const QLocale &shops)
{
    return call.options.isSet(localeOption()) ? std::optional(shops) : std::nullopt;
}

QCommandLineOption anyStoreOption()
{
    return {"any-store", QObject::tr("Ask the server for a receipt that this till lacks.")};
}

} // namespace evertill
