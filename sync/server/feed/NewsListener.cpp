#include "sync/server/feed/NewsListener.h"

namespace evertill {

namespace {
constexpr auto newsChannel = "evertill_news";
constexpr QStringView routineSuffix = u" routine";
} // namespace

void announceNews(Postgres &database, const QString &tenantId, News news)
{
    std::ignore = attempt([&] {
        database.lookUp("SELECT pg_notify($1, $2)",
                        {newsChannel, news == News::Routine ? tenantId + routineSuffix.toString() : tenantId});
    });
}

NewsListener::NewsListener(const QString &databaseUrl, const std::function<void(const QString &, News)> &heard)
    : m_thread([databaseUrl, heard](const std::stop_token &stop) {
          using namespace std::chrono_literals;
          // How soon it notices that it should stop; and, in such beats, that its connection has died in silence.
          constexpr auto beat = 200ms;
          constexpr int beatsPerCheck = 50;
          while (!stop.stop_requested()) {
              const Result<> outcome = attempt([&] {
                  Postgres database(databaseUrl);
                  must(database.transact([&] { database.script(QString("LISTEN ") + newsChannel); }));
                  heard({}, News::Urgent);
                  for (int quiet = 0; !stop.stop_requested();) {
                      const QStringList tenants = database.notifications(beat);
                      for (const QString &each : tenants)
                          heard(each.section(u' ', 0, 0), each.endsWith(routineSuffix) ? News::Routine : News::Urgent);
                      quiet = tenants.isEmpty() ? (quiet + 1) % beatsPerCheck : 1;
                      if (quiet == 0)
                          database.script("SELECT");
                  }
              });
              if (!outcome)
                  std::this_thread::sleep_for(beat);
          }
      })
{}

} // namespace evertill
