#pragma once

#include "models/exchange/ImportRow.h"
#include "models/shop/catalogue/Modifiers.h"
#include "models/shop/staff/Staff.h"

#include <QHash>
#include <QList>
#include <QStringList>
#include <optional>

namespace evertill {

/// What a file of products says of modifiers. Square and Loyverse only name each product's sets. Toast's list of items
/// has the choices and no sets, and its menu template has both.
class ModifierRows
{
public:
    explicit ModifierRows(const ImportFile &file);

    /// The row is a modifier, or a set of them, and so no product.
    static bool holds(const ImportRow &row);
    /// The names of the sets of the product in that row. Nothing if the file does not say.
    std::optional<QStringList> setsOf(int number, const ImportRow &row) const;
    /// Makes the sets that the shop lacks, and adds or reprices their choices. It takes none away.
    void save(Transaction &transaction, const Staff &staff) const;
    QStringList notes() const;

private:
    void readItemList();
    void readTemplate();
    void addChoice(ModifierSet &set, const ImportRow &row, UnitPrice unpriced = {});

    const ImportFile &m_file;
    QList<ModifierSet> m_sets;
    QHash<int, QStringList> m_setsOfRow;
    QStringList m_flagged;
    QStringList m_notes;
    int m_leftOut = 0;
};

} // namespace evertill
