#include "sync/replica/database/Reserve.h"

#include "sync/platform/Files.h"
#include "sync/protocol/Limits.h"

#include <QFile>
#include <QFileInfo>

namespace evertill {

Reserve::Reserve(const QString &databasePath) : m_path(QFileInfo(databasePath).path() + "/reserve") {}

void Reserve::fill() const
{
    constexpr qint64 smallestPiece = 65'536;
    QFile file(m_path);
    if (!file.open(QIODevice::ReadWrite))
        return;
    for (qint64 piece = limits::reserveBytes; piece >= smallestPiece; piece /= 2) {
        if (file.size() + piece <= limits::reserveBytes)
            platform::extend(file, piece);
    }
}

bool Reserve::release() const
{
    return QFileInfo(m_path).size() > 0 && QFile::resize(m_path, 0);
}

} // namespace evertill
