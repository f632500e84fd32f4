#pragma once

#include "models/exchange/ProductFile.h"

namespace evertill {

struct ImportReport
{
    int created = 0;
    int updated = 0;
    int unchanged = 0;
    QList<ImportProblem> problems;
    /// Why it ended early. The counts say what was imported before, and importing the file again finishes the job.
    std::optional<Error> stopped;

    int imported() const { return created + updated + unchanged; }
    /// "12 new, 3 updated, 0 unchanged."
    QString describe() const;
};

enum class ImportMode { Save, DryRun };

/// Makes and updates products by SKU, in short transactions between which the till can sell. `proceed` is told how
/// many rows are done, and stops the import by returning false.
ImportReport importProducts(Replica &replica, const Staff &staff, const ProductFile &file, ImportMode mode,
                            const std::function<bool(int rowsDone)> &proceed = {});

} // namespace evertill
