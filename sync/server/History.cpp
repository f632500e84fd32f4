#include "sync/server/History.h"

#include <QObject>

namespace evertill {

QString markAt(const ServerContext &context, const Device &device, qint64 cursor, const QString &claimed)
{
    // A mark may go on with a horizon: the id and the mark of a later entry, whose changes a snapshot has shown.
    if (const qint64 horizon = claimed.section(u'.', 1, 1).toLongLong(); horizon > cursor)
        markAt(context, device, horizon, claimed.section(u'.', 2, 2));
    if (cursor == 0)
        return {};
    const PgRows entry = context.database.lookUp(
        "SELECT mark FROM sync_change_log WHERE tenant_id = $1 AND change_id = $2", {device.tenantId, cursor});
    if (entry.isEmpty())
        checkRetained(context, device, cursor);
    if (entry.isEmpty() || (!claimed.isEmpty() && entry.text(0, 0) != claimed.section(u'.', 0, 0)))
        refuse(ErrorCode::HistoryLost,
               QObject::tr("The server no longer has changes that this till has read. It may have been restored from "
                           "a backup. The till has kept everything and goes on selling."));
    return entry.text(0, 0);
}

void checkRetained(const ServerContext &context, const Device &device, qint64 cursor)
{
    if (!context.database
             .query("SELECT FROM tenants WHERE tenant_id = $1 AND log_floor > $2", {device.tenantId, cursor})
             .isEmpty())
        refuse(ErrorCode::CursorExpired,
               QObject::tr("The log of changes no longer goes back to that cursor. Fetch the tables afresh."));
}

void checkSettled(const ServerContext &context, const Device &device, const QString &outboxId, qint64 changeId)
{
    if (outboxId.isEmpty())
        return;
    if (!isId(outboxId))
        refuse(ErrorCode::Invalid, QObject::tr("\"last_settled_id\" must be a UUID."));
    const PgRows verdict = context.database.lookUp(
        "SELECT change_id FROM sync_verdicts WHERE tenant_id = $1 AND outbox_id = $2", {device.tenantId, outboxId});
    if (verdict.isEmpty() || (changeId != 0 && verdict.number(0, 0) != changeId))
        refuse(ErrorCode::HistoryLost,
               QObject::tr("The server no longer has work that this till sent. It may have been restored from a "
                           "backup. The till has kept everything and goes on selling."));
}

void refuseClone()
{
    refuse(ErrorCode::Cloned, QObject::tr("The server has work from this till that the till does not have. It is a "
                                          "copy, or was restored from a backup, and needs a number of its own."));
}

} // namespace evertill
