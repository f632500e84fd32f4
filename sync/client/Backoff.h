#pragma once

#include "sync/protocol/Environment.h"
#include "sync/protocol/Result.h"

namespace evertill {

/// How long to wait after each failed cycle. It never gives up.
class Backoff
{
public:
    explicit Backoff(Random &random) : m_random(random) {}

    /// Doubles up to limits::longestRetry. Each wait is drawn from the upper half of its range, so that devices that
    /// lost a server together do not return together. A server's Retry-After is a floor, even above the cap.
    std::chrono::milliseconds afterFailure(const Error &error);
    void reset() { m_range = {}; }

private:
    Random &m_random;
    std::chrono::milliseconds m_range{0};
};

} // namespace evertill
