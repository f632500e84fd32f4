#include "models/views/catalogue/LabelFile.h"

#include "models/shop/common/Plural.h"
#include "models/views/common/Paths.h"

namespace evertill {

QString saveLabels(Replica &replica, Printer &printer, const LabelRequest &request, const LabelFile &file,
                   const SlowWork::Progress &progress)
{
    const QList<ShelfLabel> labels =
        must(replica.read([&](Transaction &transaction) { return shelfLabels(transaction, request); }));
    const QString path = Paths::vacant(file.path);
    must(printer.writeLabels(labels, path, file.isOnLetterPaper,
                             [&](qsizetype done) { return progress(done, labels.size()); }));
    return plural(labels.size(), QObject::tr("1 label is in %2. Print it at its actual size."),
                  QObject::tr("%L1 labels are in %2. Print it at its actual size."))
        .arg(path);
}

} // namespace evertill
