#include "sync/replica/database/RunningTime.h"

#include "sync/protocol/Entry.h"

namespace evertill {

namespace {

struct KeptTime
{
    RunningTime time;
    Instant latest;
    Uptime uptime;

    static KeptTime asOfNow(Transaction &transaction)
    {
        using namespace std::chrono;
        // Time servers correct a clock by less than this.
        constexpr auto ordinaryStepBack = 2min;
        const Instant now = transaction.environment.clock.now();
        const Uptime up = transaction.environment.clock.uptime();
        const QJsonArray kept = fromJsonText(transaction.meta.text(LocalMeta::TimeKept).toUtf8()).toArray();
        if (kept.isEmpty())
            return {{}, now, up};
        const auto span = [&](int place) { return milliseconds(kept.at(place).toInteger()); };
        const Instant shown(span(2));
        const bool isSameBoot = !up.bootId.isEmpty() && kept.at(4) == up.bootId && up.length >= span(3);
        RunningTime running{span(0) + std::max({0ms, now - shown, isSameBoot ? up.length - span(3) : 0ms}), span(1)};
        if (!isSameBoot && now < shown - ordinaryStepBack)
            running.lostAt = ++running.elapsed;
        // Uptime has vouched for the time so far. A clock that was set back must still count the time that follows.
        return {running, isSameBoot ? now : std::max(now, shown), up};
    }

    RunningTime save(Transaction &transaction) const
    {
        const QJsonArray kept{qint64(time.elapsed.count()), qint64(time.lostAt.count()),
                              qint64(latest.time_since_epoch().count()), qint64(uptime.length.count()), uptime.bootId};
        transaction.meta.set(LocalMeta::TimeKept, QString::fromUtf8(toJsonText(kept)));
        return time;
    }
};

} // namespace

RunningTime RunningTime::read(Transaction &transaction)
{
    return KeptTime::asOfNow(transaction).time;
}

RunningTime RunningTime::note(Transaction &transaction)
{
    return KeptTime::asOfNow(transaction).save(transaction);
}

RunningTime RunningTime::noteAfresh(Transaction &transaction)
{
    KeptTime kept = KeptTime::asOfNow(transaction);
    kept.latest = transaction.environment.clock.now();
    return kept.save(transaction);
}

} // namespace evertill
