#include "sync/client/Backoff.h"

#include "sync/protocol/Limits.h"

namespace evertill {

std::chrono::milliseconds Backoff::afterFailure(const Error &error)
{
    using std::chrono::milliseconds;
    m_range = std::clamp<milliseconds>(m_range * 2, limits::firstRetry, limits::longestRetry);
    const milliseconds half = m_range / 2;
    const milliseconds jitter(qint64(m_random.next() % quint64(half.count() + 1)));
    return std::max<milliseconds>(half, error.retryAfter) + jitter;
}

} // namespace evertill
