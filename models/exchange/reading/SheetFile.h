#pragma once

#include "models/exchange/reading/SheetText.h"
#include "models/exchange/reading/ShopRegion.h"

#include <QStringList>

namespace evertill {

/// A file's sheets, whatever kind of file it is.
struct SheetFile
{
    struct Options
    {
        /// Of a file that is not Unicode. Empty to guess.
        QString encoding;
        ShopRegion region;
        qint64 mostUnpacked = 0;
        qint64 mostText = 0;
    };

    /// The visible ones that hold anything. A text file is one sheet with no name.
    QList<SheetText> sheets;
    bool isText = false;
    /// Whether it knows which of its cells are numbers, as a workbook does.
    bool hasNumberCells = false;
    /// What was guessed or passed over.
    QStringList notes;
};

} // namespace evertill
