#pragma once

#include <QByteArray>

#include <chrono>
#include <functional>
#include <memory>

namespace evertill {

/// One thread that tends the connections of a whole fleet.
class FleetNetwork
{
public:
    using Time = std::chrono::steady_clock::time_point;

    FleetNetwork(quint16 loopbackPort, bool usesTls);
    ~FleetNetwork();
    Q_DISABLE_COPY_MOVE(FleetNetwork)

    void at(Time time, const std::function<void()> &work);
    /// Until stop().
    void run();
    void stop();

    /// One till's two connections, each made when it is needed.
    class Line
    {
    public:
        /// The status is 0 if no reply came.
        using Answer = std::function<void(int status, const QByteArray &body)>;

        explicit Line(FleetNetwork &network) : m_network(network) {}
        ~Line();
        Q_DISABLE_COPY_MOVE(Line)

        /// With a body it is a POST.
        void send(const QByteArray &target, const QByteArray &token, const QByteArray &body, const Answer &answer);
        /// What has been sent gets no answer.
        void hangUp();
        /// The same, but its reply is still read, and the next request takes the other connection.
        void leaveBehind();

    private:
        struct Call;

        FleetNetwork &m_network;
        std::shared_ptr<Call> m_call;
        std::shared_ptr<Call> m_other;
    };

private:
    struct Shared;
    std::unique_ptr<Shared> m_shared;
};

} // namespace evertill
