#include "models/views/common/Paths.h"

#include "sync/protocol/Result.h"

#include <QDate>
#include <QDesktopServices>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace evertill {

QUrl Paths::homeFolder()
{
    return QUrl::fromLocalFile(QDir::homePath());
}

QString Paths::suggest(const QString &name, const QString &extension, const QString &prefix)
{
    static const QRegularExpression unfit(R"([^\p{L}\p{M}\p{N}]+)");
    static const QRegularExpression dated(R"(\d{4}-\d\d-\d\d\z)");
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    const QString stem =
        (documents.exists() ? documents : QDir::home())
            .filePath(prefix + name.right(100).toLower().replace(unfit, "-")
                      + (name.contains(dated) ? QString() : QDate::currentDate().toString("-yyyy-MM-dd")));
    const QString ending = u'.' + extension.left(8).remove(unfit);
    QString path = stem + ending;
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + u'-' + QString::number(number) + ending;
    return path;
}

void Paths::open(const QString &typed)
{
    QDesktopServices::openUrl(QUrl::fromLocalFile(resolved(typed)));
}

QString Paths::resolved(const QString &typed)
{
    const QString path = typed.trimmed();
    return QDir::home().absoluteFilePath(path.startsWith("~/") ? path.mid(2) : path);
}

QString Paths::vacant(const QString &typed)
{
    QString path = resolved(typed);
    if (QFileInfo::exists(path))
        refuse(ErrorCode::Invalid, tr("%1 is there already. Choose another name.").arg(path));
    return path;
}

} // namespace evertill
