#include "app/cli/PdfOutput.h"

#include "sync/protocol/Entry.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>

namespace evertill {

void writePdf(const Document &document, const QString &path)
{
    constexpr int patienceMs = 120'000;
    QProcess painter;
    painter.start(QCoreApplication::applicationDirPath() + "/evertill",
                  {"-platform", "offscreen", "--draw-pdf", QFileInfo(path).absoluteFilePath()});
    painter.write(toJsonText(document.toJson()));
    painter.closeWriteChannel();
    if (painter.waitForFinished(patienceMs) && painter.exitStatus() == QProcess::NormalExit && painter.exitCode() == 0)
        return;
    const QString said = QString::fromUtf8(painter.readAllStandardOutput()).trimmed();
    refuse(ErrorCode::Storage,
           said.isEmpty() ? QObject::tr("%1 cannot be written (%2).").arg(path, "evertill: " + painter.errorString())
                          : said);
}

} // namespace evertill
