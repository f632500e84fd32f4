#include "tests/support/ServiceGuard.h"

#include <csignal>
#include <fcntl.h>

namespace evertill {

void ServiceGuard::kill() const
{
    QFile marks(m_folder + "/service.lock");
    struct flock lock = {};
    lock.l_type = F_WRLCK;
    if (!marks.open(QIODevice::ReadOnly) || ::fcntl(marks.handle(), F_GETLK, &lock) != 0 || lock.l_pid <= 0)
        refuse(ErrorCode::NotFound, "The service is not running.");
    ::kill(lock.l_pid, SIGKILL);
    if (!QTest::qWaitFor([this] { return status("running") == u"false"; }, patienceMs))
        refuse(ErrorCode::Invalid, "The service is still running.");
}

} // namespace evertill
