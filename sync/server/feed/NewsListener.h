#pragma once

#include "sync/server/postgres/Postgres.h"

#include <functional>
#include <thread>

namespace evertill {

enum class News {
    Urgent,
    Routine, ///< It may wait a moment for more.
};

/// Tells every server process that the tenant's log has grown. Call it after the commit: a NOTIFY inside a transaction
/// takes a lock on the whole database until that is on disk. If it fails, waiting devices learn when their wait ends.
void announceNews(Postgres &database, const QString &tenantId, News news = News::Urgent);

/// Hears those announcements, on one thread and one connection however many devices wait.
class NewsListener
{
public:
    /// `heard` runs on that thread. It gets an empty id after connecting, when any tenant may have had news.
    NewsListener(const QString &databaseUrl, const std::function<void(const QString &tenantId, News)> &heard);

private:
    std::jthread m_thread;
};

} // namespace evertill
