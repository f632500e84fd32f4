#pragma once

#include "sync/server/postgres/ServerContext.h"

namespace evertill {

// Whether the server still has the history that a device knows. For use inside a transaction.

/// The mark of that log entry. Refuses with CursorExpired if the log no longer goes back to it; and with HistoryLost if
/// there is no such entry, or it has another mark than one `claimed`.
QString markAt(const ServerContext &context, const Device &device, qint64 cursor, const QString &claimed);

/// Refuses with CursorExpired if entries after `cursor` have been removed.
void checkRetained(const ServerContext &context, const Device &device, qint64 cursor);

/// Refuses with HistoryLost unless that entry has a verdict, and in it `changeId` unless that is 0. An empty `outboxId`
/// passes.
void checkSettled(const ServerContext &context, const Device &device, const QString &outboxId, qint64 changeId);

/// Both, for the "last_settled_id", "last_settled_change", "cursor" and "mark" that come with entries. A cursor that
/// has expired passes.
void checkPushTerms(const ServerContext &context, const Device &device, const QJsonObject &terms);

[[noreturn]] void refuseClone();

/// What the server holds of a device's last settled entry and of its cursor. Every request asks, so they come in one
/// look-up. Either may be left out, as an empty id or a 0.
class SharedHistory
{
public:
    SharedHistory(const ServerContext &context, const Device &device, QString settledId, qint64 cursor);

    /// As checkSettled() and markAt().
    void checkSettled(qint64 changeId) const;
    QString mark(const QString &claimed) const;

private:
    const ServerContext &m_context;
    const Device &m_device;
    QString m_settledId;
    qint64 m_cursor;
    /// 0 for an entry that was rejected.
    std::optional<qint64> m_settledChange;
    std::optional<QString> m_mark;
};

} // namespace evertill
