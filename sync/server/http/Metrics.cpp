#include "sync/server/http/Metrics.h"

#include <QTextStream>

namespace evertill {

void Metrics::add(const ApiReply &reply, std::chrono::duration<double> taken)
{
    const QString route = reply.route.isEmpty() ? QStringLiteral("other") : reply.route;
    ++m_requests[{route, reply.status}];
    Durations &durations = m_durations[route];
    ++durations.count;
    durations.sum += taken.count();
    for (size_t place = 0; place < bounds.size(); ++place)
        durations.within.at(place) += taken.count() <= bounds.at(place) ? 1 : 0;
    for (auto each = reply.verdicts.begin(); each != reply.verdicts.end(); ++each)
        m_verdicts[each.key()] += *each;
}

QByteArray Metrics::text() const
{
    QByteArray whole;
    QTextStream out(&whole);
    out.setRealNumberPrecision(12);
    const char *family = "";
    const auto begin = [&](const char *name, const char *type, const char *help) {
        family = name;
        out << "# HELP evertill_" << name << ' ' << help << "\n# TYPE evertill_" << name << ' ' << type << '\n';
    };
    const auto sample = [&](const QString &labels, auto value) {
        out << "evertill_" << family << labels << ' ' << value << '\n';
    };

    begin("connections", "gauge", "Open connections.");
    sample({}, connections);
    begin("waiting_pulls", "gauge", "Requests that wait for news.");
    sample({}, waitingPulls);
    begin("requests_in_hand", "gauge", "Requests that have a worker or wait for one.");
    sample({}, requestsInHand);
    begin("unsent_reply_bytes", "gauge", "Of the replies that their callers have still to read.");
    sample({}, replyBytes.load());
    begin("requests_total", "counter", "Requests that have ended.");
    for (const auto &[key, count] : m_requests)
        sample(QString(R"({route="%1",status="%2"})").arg(key.first).arg(key.second), count);
    begin("verdicts_total", "counter", "Verdicts given, repeats included.");
    for (const auto &[outcome, count] : m_verdicts)
        sample(QString(R"({verdict="%1"})").arg(outcomeName(outcome)), count);
    begin("request_duration_seconds", "histogram", "From a whole request to its reply, apart from waiting for news.");
    for (const auto &[route, durations] : m_durations) {
        for (size_t place = 0; place < bounds.size(); ++place)
            sample(QString(R"(_bucket{route="%1",le="%2"})").arg(route).arg(bounds.at(place)),
                   durations.within.at(place));
        sample(QString(R"(_bucket{route="%1",le="+Inf"})").arg(route), durations.count);
        sample(QString(R"(_sum{route="%1"})").arg(route), durations.sum);
        sample(QString(R"(_count{route="%1"})").arg(route), durations.count);
    }
    out.flush();
    return whole;
}

} // namespace evertill
