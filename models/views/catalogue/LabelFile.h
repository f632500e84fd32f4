#pragma once

#include "models/shop/pricing/ShelfLabels.h"
#include "models/shop/selling/Printer.h"
#include "models/views/common/SlowWork.h"

namespace evertill {

struct LabelFile
{
    /// As someone typed it.
    QString path;
    bool isOnLetterPaper = false;
};

/// For a job of SlowWork. Gives its outcome in words, or throws a Refusal.
QString saveLabels(Replica &replica, Printer &printer, const LabelRequest &request, const LabelFile &file,
                   const SlowWork::Progress &progress);

} // namespace evertill
