#include "models/shop/common/Document.h"

#include <QJsonArray>

namespace evertill {

namespace {

QJsonArray rowsToJson(const QList<QStringList> &rows)
{
    QJsonArray json;
    for (const QStringList &row : rows)
        json.append(QJsonArray::fromStringList(row));
    return json;
}

/// Each gets exactly that many cells.
QList<QStringList> rowsFromJson(const QJsonValue &json, qsizetype width)
{
    QList<QStringList> rows;
    for (const auto &row : json.toArray())
        rows.emplaceBack(row.toVariant().toStringList()).resize(width);
    return rows;
}

} // namespace

QJsonObject Document::toJson() const
{
    QJsonArray columns;
    for (const FigureColumn &column : table.columns)
        columns.append(QJsonObject{{"heading", column.heading}, {"is_text", column.kind == FigureColumn::Kind::Text}});
    return {{"sender", QJsonArray::fromStringList(sender)},
            {"recipient", QJsonArray::fromStringList(recipient)},
            {"title", table.title},
            {"coverage", table.coverage},
            {"references", QJsonArray::fromStringList(references)},
            {"columns", columns},
            {"rows", rowsToJson(table.rows)},
            {"totals", rowsToJson({table.totals})},
            {"after_totals", rowsToJson(table.afterTotals)},
            {"closing", QJsonArray::fromStringList(closing)},
            {"letter_paper", isOnLetterPaper}};
}

Document Document::fromJson(const QJsonObject &json)
{
    const auto lines = [&](QStringView name) { return json.value(name).toVariant().toStringList(); };
    Figures figures{json.value(u"title").toString(), json.value(u"coverage").toString()};
    for (const auto &column : json.value(u"columns").toArray())
        figures.columns << FigureColumn{{},
                                        column[u"heading"].toString(),
                                        column[u"is_text"].toBool() ? FigureColumn::Kind::Text
                                                                    : FigureColumn::Kind::Number};
    figures.rows = rowsFromJson(json.value(u"rows"), figures.columns.size());
    figures.totals = rowsFromJson(json.value(u"totals"), figures.columns.size()).value(0);
    figures.afterTotals = rowsFromJson(json.value(u"after_totals"), figures.columns.size());
    return {lines(u"sender"),    lines(u"recipient"), figures, lines(u"closing"), json.value(u"letter_paper").toBool(),
            lines(u"references")};
}

} // namespace evertill
