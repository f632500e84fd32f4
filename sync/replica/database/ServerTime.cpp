#include "sync/replica/database/ServerTime.h"

#include "sync/protocol/Entry.h"

namespace evertill {

void noteServerTime(Transaction &transaction, Instant serverTime)
{
    const Clock &clock = transaction.environment.clock;
    const Uptime up = clock.uptime();
    const QJsonArray seen{qint64(serverTime.time_since_epoch().count()), qint64(clock.now().time_since_epoch().count()),
                          qint64(up.length.count()), up.bootId};
    transaction.meta.set(LocalMeta::ServerTimeSeen, QString::fromUtf8(toJsonText(seen)));
}

std::optional<Instant> serverTimeNow(Transaction &transaction)
{
    using std::chrono::milliseconds;
    const QJsonArray seen = fromJsonText(transaction.meta.text(LocalMeta::ServerTimeSeen).toUtf8()).toArray();
    if (seen.isEmpty())
        return std::nullopt;
    const auto span = [&](int place) { return milliseconds(seen.at(place).toInteger()); };
    const Uptime up = transaction.environment.clock.uptime();
    const bool isSameBoot = !up.bootId.isEmpty() && seen.at(3) == up.bootId && up.length >= span(2);
    const milliseconds since =
        isSameBoot ? up.length - span(2) : transaction.environment.clock.now() - Instant(span(1));
    return Instant(span(0)) + std::max(since, milliseconds(0));
}

} // namespace evertill
