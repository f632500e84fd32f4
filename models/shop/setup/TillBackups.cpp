#include "models/shop/setup/TillBackups.h"

#include <QObject>

namespace evertill {

Result<> chooseBackupFolder(Replica &replica, const Staff &staff, const QString &folder)
{
    return attempt([&] {
        must(replica.read([&](Transaction &transaction) {
            staff.mustBe(Role::Owner, transaction, QObject::tr("choose where backups go"));
        }));
        must(Backups(replica.source()).chooseFolder(folder));
    });
}

} // namespace evertill
