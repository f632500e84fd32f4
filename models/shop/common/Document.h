#pragma once

#include "models/shop/common/Figures.h"

#include <QJsonObject>

namespace evertill {

/// A letter with a table, all in words, for A4 or letter paper.
struct Document
{
    /// A line each. The first is a name.
    QStringList sender;
    QStringList recipient;
    /// Its `coverage` stands under its title. The second column takes what width the others leave.
    Figures table;
    QStringList closing;
    bool isOnLetterPaper = false;
    /// Lines under its title and coverage.
    QStringList references;

    /// For another program to draw.
    QJsonObject toJson() const;
    static Document fromJson(const QJsonObject &json);
};

} // namespace evertill
