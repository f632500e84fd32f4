#pragma once

#include "models/exchange/ImportRow.h"
#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

/// Reads a row's taxes however the file gives them: as rates, as names, as a yes under a heading that has the rate, or
/// as the names of those that another sheet lists.
class TaxCells
{
public:
    explicit TaxCells(const ImportFile &file);

    void read(const ImportRow &row, ProductDraft &draft) const;

private:
    void readTaxSheet();
    QList<DraftTax> taxesOfCell(const QString &cell, const QString &name, int column) const;

    const ImportFile &m_file;
    /// Tax, or else TaxName.
    ImportField m_field;
    /// For each of that field's columns, the tax that its heading names: "MwSt".
    QStringList m_headingNames;
    /// Those of the other sheet, by their case-folded names.
    QHash<QString, DraftTax> m_listed;
    QList<DraftTax> m_usual;
};

/// What someone types as a tax: "20%", "VAT 20%", "5%+7%", a name, or "none", which gives none. Throws a Refusal.
QList<DraftTax> typedTaxes(const QString &text);

} // namespace evertill
