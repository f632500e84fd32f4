#pragma once

#include "sync/server/api/Api.h"

#include <memory>

namespace evertill {

/// One line on standard error for each request. It is written on a thread of its own, so that a reader who has stopped
/// reading never stops the server.
class RequestLog
{
public:
    RequestLog();
    ~RequestLog();
    Q_DISABLE_COPY_MOVE(RequestLog)

    void add(const ApiReply &reply, std::chrono::milliseconds taken);

private:
    struct Queue;
    std::shared_ptr<Queue> m_queue;
};

} // namespace evertill
