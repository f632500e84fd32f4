#pragma once

#include "sync/server/api/Api.h"

#include <array>
#include <atomic>
#include <map>

namespace evertill {

/// What one server process has done, for Prometheus. It names no tenant and no device. For the sockets' thread.
class Metrics
{
public:
    /// `taken` is how long the reply was in the making, apart from any wait for news.
    void add(const ApiReply &reply, std::chrono::duration<double> taken);
    /// In Prometheus's text format.
    QByteArray text() const;

    qint64 connections = 0;
    qint64 waitingPulls = 0;
    /// With a worker, or waiting for one.
    qint64 requestsInHand = 0;
    /// Of the replies that have been made and not yet sent. Any thread may use it.
    std::atomic<qint64> replyBytes = 0;

private:
    static constexpr std::array bounds{0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10.0};

    struct Durations
    {
        std::array<qint64, bounds.size()> within{};
        qint64 count = 0;
        double sum = 0;
    };

    std::map<std::pair<QString, int>, qint64> m_requests;
    std::map<QString, Durations> m_durations;
    std::map<Verdict::Outcome, qint64> m_verdicts;
};

} // namespace evertill
