#pragma once

#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

struct ImportProblem
{
    /// As a spreadsheet numbers it.
    int row = 0;
    QString message;

    QString describe() const { return QObject::tr("Row %1: %2").arg(row).arg(message); }
    bool operator==(const ImportProblem &) const = default;
};

/// What became of a row, or would.
struct ImportedRow
{
    using Effect = CatalogueEditor::Outcome::Effect;

    int row = 0;
    /// Nothing if it was left out.
    std::optional<Effect> effect;
    QString name;
    QString detail;
    QString category;
    /// Undefined if the row does not say, and null if it is asked for.
    QJsonValue price = QJsonValue::Undefined;
    std::optional<Quantity> stock;
    QStringList problems;
};

} // namespace evertill
