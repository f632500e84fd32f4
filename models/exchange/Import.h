#pragma once

#include "models/exchange/ImportChoices.h"
#include "models/exchange/ImportFile.h"
#include "models/exchange/ImportedRow.h"
#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

struct ImportReport
{
    /// Enough to see that the columns are right.
    static constexpr qsizetype mostSamples = 200;
    /// More than anyone mends one by one. Each takes memory.
    static constexpr qsizetype mostProblems = 10'000;

    int created = 0;
    int updated = 0;
    int unchanged = 0;
    /// Of those that were updated.
    int renamed = 0;
    /// Products that bear no tax, although neither the file nor anyone else said that they should not.
    int untaxed = 0;
    /// The first that were made, the first that were updated, and the first that were renamed.
    QList<ImportedRow> samples;
    /// The first ones, by row.
    QList<ImportProblem> problems;
    qint64 moreProblems = 0;
    QStringList notes;
    /// Why it ended early. The counts say what was imported before, and importing the file again finishes the job.
    std::optional<Error> stopped;

    int imported() const { return created + updated + unchanged; }
    /// "12 new, 3 updated, 0 unchanged."
    QString describe() const;
    // These two are empty unless someone should decide; see ImportChoices.
    QString renamingWarning() const;
    QString taxWarning() const;
};

/// With what the shop knows about itself filled in.
ImportOptions importOptionsFor(const ShopProfile &shop, ImportKind kind);

/// Makes and updates products, customers or gift cards, and gives way to sales meanwhile. `proceed` is told
/// how many rows are done, and stops the import by returning false. For managers.
ImportReport importFile(Replica &replica, const Staff &staff, const ImportFile &file, ImportMode mode,
                        const std::function<bool(int rowsDone)> &proceed = {}, const ImportChoices &choices = {});

} // namespace evertill
