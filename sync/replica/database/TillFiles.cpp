#include "sync/replica/database/TillFiles.h"

#include "sync/replica/database/DatabaseKey.h"

#include <QFileInfo>
#include <QObject>

namespace evertill {

namespace {

/// It need not exist: a stray `till.db-wal` or backup does harm too. Case is ignored, as on a memory stick.
bool isNamedAsTillFile(const QFileInfo &file)
{
    static const QStringList signs{"till.db", "till.db-wal", "key.json", "till.lock"};
    static const QStringList others{"seat", "reserve", "backups.json"};
    const QString name = file.fileName().toLower();
    if (name.startsWith(u"evertill-") && name.endsWith(u".backup"))
        return true;
    return (name.startsWith(u"till.db") || signs.contains(name) || others.contains(name))
           && std::ranges::any_of(signs,
                                  [&](const QString &sign) { return QFileInfo::exists(file.path() + u'/' + sign); });
}

} // namespace

void checkIsNoTillFile(const QString &path)
{
    // A link whose target is missing has no canonical path, and writing to it makes that target.
    constexpr int mostLinks = 128;
    QFileInfo file(path);
    QList<QFileInfo> names{file, QFileInfo(file.canonicalFilePath())};
    for (int link = 0; link < mostLinks && file.isSymLink(); ++link) {
        file.setFile(file.symLinkTarget());
        names << file;
    }
    for (const QFileInfo &name : std::as_const(names)) {
        if (isNamedAsTillFile(name))
            refuse(
                ErrorCode::Invalid,
                QObject::tr("%1 is one of a till's own files, and was left as it is. Choose another name.").arg(path));
        if (name.isFile() && DatabaseKey::fromFile(name.filePath()))
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 holds a key, and was left as it is. Choose another name.").arg(path));
    }
}

} // namespace evertill
