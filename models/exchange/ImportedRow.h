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
    /// Empty unless it is renamed.
    QString formerName;
    /// Only if the row changes it.
    std::optional<UnitPrice> formerPrice;
    /// The taxes that it is given; or if there are none, the ids of those that it has.
    QList<DraftTax> draftTaxes;
    std::optional<QStringList> taxIds;
    /// Those in words, for a sample: "VAT 20%".
    QString tax;
    /// See ImportReport::untaxed.
    bool lacksTax = false;
};

} // namespace evertill
