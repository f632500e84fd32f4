#include "sync/server/feed/History.h"

#include <QObject>

namespace evertill {

SharedHistory::SharedHistory(const ServerContext &context, const Device &device, QString settledId, qint64 cursor)
    : m_context(context), m_device(device), m_settledId(std::move(settledId)), m_cursor(cursor)
{
    if (m_settledId.isEmpty() && cursor == 0)
        return;
    if (!m_settledId.isEmpty() && !isId(m_settledId))
        refuse(ErrorCode::Invalid, QObject::tr("\"last_settled_id\" must be a UUID."));
    const PgRows held = context.database.lookUp(
        QStringLiteral(
            "SELECT (SELECT coalesce(change_id, 0) FROM sync_verdicts WHERE tenant_id = $1 AND outbox_id = $2"
            " AND carried_by IS NULL),"
            " (SELECT mark FROM sync_change_log WHERE tenant_id = $1 AND change_id = $3)"),
        {device.tenantId, m_settledId.isEmpty() ? QVariant() : m_settledId, cursor});
    if (!held.isNull(0, 0))
        m_settledChange = held.number(0, 0);
    if (!held.isNull(0, 1))
        m_mark = held.text(0, 1);
}

void SharedHistory::checkSettled(qint64 changeId) const
{
    if (!m_settledId.isEmpty() && (!m_settledChange || (changeId != 0 && m_settledChange != changeId)))
        refuse(ErrorCode::HistoryLost,
               QObject::tr("The server no longer has work that this till sent. It may have been restored from a "
                           "backup. The till has kept everything and goes on selling."));
}

QString SharedHistory::mark(const QString &claimed) const
{
    // A mark may go on with a horizon: the id and the mark of a later entry, whose changes a snapshot has shown.
    if (const qint64 horizon = claimed.section(u'.', 1, 1).toLongLong(); horizon > m_cursor)
        markAt(m_context, m_device, horizon, claimed.section(u'.', 2, 2));
    if (m_cursor == 0)
        return {};
    if (!m_mark)
        checkRetained(m_context, m_device, m_cursor);
    if (!m_mark || (!claimed.isEmpty() && m_mark != claimed.section(u'.', 0, 0)))
        refuse(ErrorCode::HistoryLost,
               QObject::tr("The server no longer has changes that this till has read. It may have been restored from "
                           "a backup. The till has kept everything and goes on selling."));
    return *m_mark;
}

QString markAt(const ServerContext &context, const Device &device, qint64 cursor, const QString &claimed)
{
    return SharedHistory(context, device, {}, cursor).mark(claimed);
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
    SharedHistory(context, device, outboxId, 0).checkSettled(changeId);
}

void checkPushTerms(const ServerContext &context, const Device &device, const QJsonObject &terms)
{
    const SharedHistory history(context, device, terms.value(u"last_settled_id").toString(),
                                terms.value(u"cursor").toInteger());
    history.checkSettled(terms.value(u"last_settled_change").toInteger());
    const auto read = attempt([&] { history.mark(terms.value(u"mark").toString()); });
    if (!read && read.error().code != ErrorCode::CursorExpired)
        throw Refusal(read.error());
}

void refuseClone()
{
    refuse(ErrorCode::Cloned, QObject::tr("The server has work from this till that the till does not have. It is a "
                                          "copy, or was restored from a backup, and needs a number of its own."));
}

} // namespace evertill
