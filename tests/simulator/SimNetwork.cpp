#include "tests/simulator/SimNetwork.h"

#include <QScopeGuard>

namespace evertill {

namespace {

QByteArray keyOf(const HttpRequest &request)
{
    return request.token.toLatin1() + request.url.toEncoded() + request.body;
}

} // namespace

Result<HttpReply> SimNetwork::exchange(const HttpRequest &request)
{
    if (inFlight)
        inFlight();
    if (faultPercent > 0 && hasNarrowProxy && request.body.count("\"outbox_id\":") > 2) {
        ++m_faults["push too large for a proxy"];
        return HttpReply{413};
    }
    Result<HttpReply> reply = m_dice.bounded(100) < faultPercent ? misdeliver(request) : deliver(request);
    if (inFlight)
        inFlight();
    return reply;
}

Result<HttpReply> SimNetwork::misdeliver(const HttpRequest &request)
{
    const auto silence = failure(ErrorCode::Unreachable, "No answer.");
    const auto disarm = qScopeGuard([&] { m_server.meanwhile = nullptr; });
    const auto note = [&](const char *fault) { ++m_faults[fault]; };
    switch (m_dice.bounded(12)) {
    case 0:
        note("lost request");
        return silence;
    case 1:
        note("lost reply");
        deliver(request);
        return silence;
    case 2:
        note("repeated request");
        deliver(request);
        return deliver(request);
    case 3:
        note("late request");
        m_late << request;
        return silence;
    case 4: {
        if (request.body.isEmpty())
            return deliver(request);
        note("cut-off request");
        HttpRequest cut = request;
        cut.body.truncate(1 + m_dice.bounded(cut.body.size() - 1));
        deliver(cut);
        return silence;
    }
    case 5: {
        note("cut-off reply");
        HttpReply reply = deliver(request);
        reply.body.truncate(m_dice.bounded(reply.body.size()));
        return reply;
    }
    case 6:
        if (!m_replies.contains(keyOf(request)))
            return deliver(request);
        note("late or repeated reply");
        return m_replies.value(keyOf(request));
    case 7:
        note("till crash");
        if (m_dice.bounded(2) == 0)
            deliver(request);
        throw Crash();
    case 8:
        m_server.meanwhile = [&] {
            note("server crash");
            refuse(ErrorCode::Unavailable, "The server died.");
        };
        return deliver(request);
    default:
        m_server.meanwhile = overlap;
        return deliver(request);
    }
}

bool SimNetwork::deliverOneLate()
{
    if (m_late.isEmpty())
        return false;
    deliver(m_late.takeAt(m_dice.bounded(m_late.size())));
    return true;
}

HttpReply SimNetwork::deliver(const HttpRequest &request)
{
    const ApiReply served = m_server.handle(
        {.method = request.body.isEmpty() ? "GET" : "POST",
         .target = request.url.toString(QUrl::RemoveScheme | QUrl::RemoveAuthority | QUrl::FullyEncoded),
         .token = request.token,
         .peer = "127.0.0.1",
         .body = request.body});
    HttpReply reply{served.status, served.body};
    if (!m_replies.contains(keyOf(request)))
        m_replies.insert(keyOf(request), reply);
    return reply;
}

} // namespace evertill
