#include "app/devices/printer/PdfFile.h"

#include "sync/protocol/Result.h"
#include "sync/replica/database/TillFiles.h"

#include <QSaveFile>

namespace evertill {

void writePdfFile(const QString &path, QPageSize::PageSizeId paper,
                  const std::function<void(QPdfWriter &, QPainter &)> &draw)
{
    constexpr int tenthsOfMillimetrePerInch = 254;
    checkIsNoTillFile(path);
    QSaveFile file(path);
    const auto refuseFile = [&] {
        refuse(ErrorCode::Storage, QObject::tr("%1 cannot be written (%2).").arg(path, file.errorString()));
    };
    if (!file.open(QIODevice::WriteOnly))
        refuseFile();
    {
        QPdfWriter pdf(&file);
        pdf.setCreator("Evertill");
        pdf.setResolution(tenthsOfMillimetrePerInch);
        pdf.setPageLayout(QPageLayout(QPageSize(paper), QPageLayout::Portrait, {}));
        QPainter painter(&pdf);
        draw(pdf, painter);
    }
    if (!file.commit())
        refuseFile();
}

} // namespace evertill
