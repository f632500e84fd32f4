#pragma once

#include "sync/client/Transport.h"
#include "tests/simulator/SimServer.h"

namespace evertill {

/// What lies between the tills and the server, and all that it can do to a request.
class SimNetwork : public Transport
{
public:
    /// Thrown through the engine in place of a reply: the till dies there.
    struct Crash : std::exception
    {
    };

    SimNetwork(SimServer &server, QRandomGenerator &dice, QMap<QString, qint64> &faults)
        : m_server(server), m_dice(dice), m_faults(faults)
    {}

    Result<HttpReply> exchange(const HttpRequest &request) override;
    /// Of the requests that were held up. False if there is none.
    bool deliverOneLate();

    /// How many requests in a hundred meet a fault.
    int faultPercent = 0;
    /// It makes pushes so small that some are sent ahead.
    bool hasNarrowProxy = false;
    /// Lets the rest of the world move while a request or its reply is on the way.
    std::function<void()> inFlight;
    /// Has another till sync, in the middle of the server's work on a request.
    std::function<void()> overlap;

private:
    Result<HttpReply> misdeliver(const HttpRequest &request);
    HttpReply deliver(const HttpRequest &request);

    SimServer &m_server;
    QRandomGenerator &m_dice;
    QMap<QString, qint64> &m_faults;
    QList<HttpRequest> m_late;
    /// The first reply that each request got.
    QHash<QByteArray, HttpReply> m_replies;
};

} // namespace evertill
